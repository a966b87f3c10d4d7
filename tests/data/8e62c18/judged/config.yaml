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
normalization:
  name: sigmoid
  scale: rms
targets:
  name: recorded
level:
  name: corpus
tuner:
  name: gp
  calls: 40
  minutes: null
  batch: 4
objective:
  name: judge
  check_sentences: 0
  length: 0.12
  level_db: 3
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
  joins: smooth
judge:
  name: command
  version: ''
  command:
  - stat
  - -c
  - '%s'
  - '{audio}'
  timeout: 300
seed: 0
runs_dir: /home/user/voices/runs
threads: null
run_name: judged
mlflow_experiment: ustune
