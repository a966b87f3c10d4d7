"""From a command line to validated configs. Hydra and OmegaConf go no further than this package.

`main.py` parses the flags, `overrides.py` puts each `key=value` into Hydra's grammar,
`composition.py` makes a `Config` of them, and `jobs.py` or `sweep.py` has Hydra launch the work.
`schema.py` shows the schemas' defaults to interpolation, help and `completion.py`.

A sweep's jobs are listed by `sweep_plan.py`, or chosen by Optuna (`trials.py`). `launching.py`
hands them to a launcher or to `workers.py`, and `job_logs.py` keeps their output off the terminal.
"""
