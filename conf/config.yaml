# Each group's options are the files in the folder of its name. The keys of an option and their
# defaults are in its schema: `python -m ustune tuner=ga --cfg job` prints them all.
defaults:
  - _self_
  - task: tune
  - corpus: catalan
  - normalization: sigmoid  # before the cost, which may choose another
  - cost: alias2011
  - targets: recorded
  - level: corpus
  - tuner: ga
  - objective: resynthesis
  - user: simulated
  - evaluation: heldout
  - engine: builtin
  - judge: none
  - experiment: null
  # Hydra's logging would print every library's INFO messages.
  - override hydra/hydra_logging: none
  - override hydra/job_logging: none

# What `hydra/sweeper=optuna` searches for the best of. It is no setting of any one run.
sweep_metric: fitness/best

hydra:
  job:
    name: ustune
    chdir: false
