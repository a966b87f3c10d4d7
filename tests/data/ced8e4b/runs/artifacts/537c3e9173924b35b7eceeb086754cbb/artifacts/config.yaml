task:
  name: tune
corpus:
  name: catalan
  phoneset: catalan
  triphones:
  - '* semivowel vowel'
analysis:
  f0_min: null
  f0_max: null
cost:
  name: alias2011
  subcosts:
  - name: DurL.T
  - name: DurR.T
  - name: Ene.T
  - name: Pit.T
  - name: Ene.C
  - name: Mel.C
  - name: Pit.C
  norm: 1
  preselection:
    name: context
normalization:
  name: sigmoid
  scale: rms
level:
  name: corpus
tuner:
  name: bayes
  comparisons: 12
  sentences: 6
  varying: 6
  repertoire: 4000
  sensitivity: 1.5
  expects:
  - means
  - peaks
  - recording
  - anything
  lapse: 0.02
  tolerance: 0.01
objective:
  name: resynthesis
  parts:
    mcd_db: 1
    f0_rmse_cents: 1
    duration_rmse_ms: 1
    join_f0_cents: 1
    join_mcd_db: 1
  ceiling: null
user:
  name: simulated
  count: 1
  taste: weights
  weights: null
  disagreement: 0.0
  phonetic_spread: 0.0
  cohort: 0
  noise: 0.5
  tie: 0.0
  position_bias: 0.0
  fatigue: 0.0
  drift: 0.0
evaluation:
  name: heldout
  seed: 0
  tuning_sentences: 8
  audio_sentences: 0
  heldout_sentences: 6
engine:
  name: builtin
  candidates: 50
  blocklist: null
seed: 0
runs_dir: /home/user/voices/runs
threads: null
run_name: bayes
mlflow_experiment: ustune
