# From the smallest distance (0) to the largest (1).
name: minmax
