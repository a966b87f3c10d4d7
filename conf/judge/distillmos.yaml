# Distill-MOS, from the extra ustune[judge].
name: distillmos
