"""The mathematics of paired comparisons. It works on arrays, and reads no files.

`graph` ranks what was compared, and measures a listener's consistency. `model` learns a listener's
utility, with `propagation` as its kernel and `peak_utilities` as one of its priors. `reliability`
tells careful listeners from guessers.
"""
