"""From a command line to validated configs. Hydra and OmegaConf go no further than this package.

`main.py` parses the flags, `overrides.py` puts each `key=value` into Hydra's grammar,
`composition.py` makes a `Config` of them, and `jobs.py` or `sweep.py` has Hydra launch the work.
`job_logs.py` keeps the output of a sweep's jobs off the terminal.
"""
