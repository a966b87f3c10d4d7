# Predicted targets where text can be spoken, and else recorded ones.
name: auto
