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
  - override hydra/launcher: forked
  # Hydra's logging would print every library's INFO messages.
  - override hydra/hydra_logging: none
  - override hydra/job_logging: none

hydra:
  run:
    dir: ${runs_dir}/outputs/${now:%Y-%m-%d}/${now:%H-%M-%S-%f}
  sweep:
    dir: ${runs_dir}/sweeps/${now:%Y-%m-%d}/${now:%H-%M-%S-%f}
  output_subdir: null  # a run writes its own config.yaml, without secrets
  job:
    name: ustune
