"""The config of a run, and the options of the `task` group: one recipe a file.

Start at `config.py`, then read `tune.py`.
"""
