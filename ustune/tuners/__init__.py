"""Tuners: the methods that search for a cost function's weights, one method a file.

Start at `base.py`, which states what every tuner is given and must return. `shared/` holds what
several methods use. `levels/` runs a tuner once for the corpus, or for each group of units.
"""
