task:
  name: tune
corpus:
  name: catalan
  phoneset: catalan
  triphones:
  - '* semivowel vowel'
  language: ca
  festival_voice: null
  lexicon: null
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
  half_phones: false
normalization:
  name: sigmoid
  scale: rms
targets:
  name: recorded
level:
  name: corpus
tuner:
  name: ga
  population: 20
  generations: 30
  tournament: 2
  crossover: 0.3
  mutation: 0.003
  mutation_sigma: 0.2
objective:
  name: resynthesis
  parts:
    mcd_db: 1
    f0_rmse_cents: 1
    duration_rmse_ms: 1
    join_f0_cents: 1
    join_mcd_db: 1
    join_energy_db: 0.3
    energy_rmse_db: 0.3
    joins: 0.1
  limits: {}
  ceiling: null
  judge_fit: {}
  judge_fit_share: 10
user:
  name: simulated
  count: 1
  taste: weights
  weights: null
  disagreement: 0.0
  phonetic_spread: 0.0
  cohort: 0
  noise: 0.0
  tie: 0.0
  lapse: 0.0
  noise_spread: 0.0
  guessers: 0.0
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
  joins: long_fade
judge:
  name: none
  version: ''
  level_db: -26
  phrases: false
  shifts: 1
seed: 0
runs_dir: /home/user/voices/runs
threads: null
run_name: ga
mlflow_experiment: ustune
