# One weight vector for every unit.
name: corpus
