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
  name: aiga
  weigh_listeners: true
  comparisons: 4
  sentences: 1
  varying: 6
  start: null
  population: 16
  phrases_per_test: 15
  triads: true
  omega: 1
  alpha: 1
  kappa_filter: false
  weigh_tests: true
  pattern: ideal
  certainty_stop: true
  top: 0.9
  svr:
    enabled: true
    kernel: rbf
    features: roots
    c: 1
    epsilon: 0.05
    gamma: 0.1
    caution: 0.15
  pbil:
    enabled: true
    steps: 8
    samples: 64
    rate: 0.2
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
  name: crowd
  count: 2
  host: 127.0.0.1
  port: 0
  url: null
  break_every: 15
  language: en
  wording: null
  spare_places: 10
  id_parameter: PROLIFIC_PID
  consent: Agreed?
  completion_code: C0DE
  return_url: null
  stays_open: 0.0
  headphone_check: false
  abandoned_after: 30
  arrivals_per_minute: 60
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
run_name: null
mlflow_experiment: ustune
