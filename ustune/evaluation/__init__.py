"""How weights are scored: the measures, the objectives that tuners minimize, and held-out data.

`split.py` divides the sentences, `tuning_set.py` is what a tuner sees of a voice, and
`objectives.py` turns that into one score for each weight vector. `heldout.py` holds a run's final
measures. The papers that are cited by a short name, such as alias2003, are listed in the README.
"""
