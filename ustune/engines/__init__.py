"""The synthesisers that can be tuned: the options of the `engine` config group.

Start at `base.py`, which says what every engine must do. `builtin.py` is ustune's own unit
selection. All the others are black boxes (`blackbox.py`), which take parameters and return audio.
"""
