"""From a command line to validated configs. Hydra and OmegaConf go no further than this package.

`main.py` parses the flags, `overrides.py` reads each `key=value`, `composition.py` makes a `Config`
of them, and `launching.py` has Hydra run it. `schema.py` shows Hydra the schemas' defaults.

`plan.py` lists a sweep's jobs, and `sweep.py` runs them as a `grid.py` or as Optuna's `trials.py`.
Both hand them to Hydra's launcher through `jobs.py`.
"""
