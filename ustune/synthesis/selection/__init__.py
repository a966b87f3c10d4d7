"""Unit selection: from a target to the sequence of recorded units that costs least.

`selector.Selector` is the way in. For one sentence:

1. `target` says what should be said: phones and their prosody, cut into units.
2. `pool` finds each unit's candidates in the corpus, which a `preselection` may prune.
3. `cost` gives each candidate and join its `subcosts`, on one scale by a `normalization`.
4. `lattice` keeps those sub-costs, and `viterbi` finds the cheapest path under given `weights`.

Only the last step depends on the weights, so a tuner can try many vectors from its `space` on one
lattice. The sound is made by `ustune.synthesis.waveform`.
"""
