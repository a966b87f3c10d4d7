# 1 - exp(-(x / sigma)^2).
name: sigmoid
