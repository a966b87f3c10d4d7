task:
  name: sweep
overrides:
- tuner=equal,mlr
- hydra.sweep.dir='swept'
- evaluation.tuning_sentences='8'
- evaluation.heldout_sentences='6'
- evaluation.audio_sentences='0'
- run_name='swept'
- hydra.run.dir='swept'
runs_dir: /home/user/voices/runs
mlflow_experiment: ustune
