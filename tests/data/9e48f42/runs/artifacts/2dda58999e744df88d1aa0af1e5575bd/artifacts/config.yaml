task:
  name: sweep
overrides:
- tuner.population='20'
- tuner.generations='3','300'
- threads='1024'
- hydra.sweep.dir='halted'
- evaluation.tuning_sentences='8'
- evaluation.heldout_sentences='6'
- evaluation.audio_sentences='0'
- hydra.run.dir='halted'
runs_dir: /home/user/voices/runs
mlflow_experiment: ustune
