# One weight vector per well-populated unit type.
name: unit
