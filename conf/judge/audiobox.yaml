# Audiobox Aesthetics, from the extra ustune[judge].
name: audiobox
