# Tune the weights, and measure them on held-out sentences.
name: tune
