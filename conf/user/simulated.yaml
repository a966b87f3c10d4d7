# Simulated listeners with a hidden taste.
name: simulated
