# Simulated listeners with a hidden utility function.
name: simulated
