"""The options of the `judge` group: predictors of what listeners would say of a sound."""
