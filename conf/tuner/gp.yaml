# A Gaussian process, for engines and judges whose calls are costly.
name: gp
