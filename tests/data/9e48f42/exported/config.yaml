task:
  name: export
  run: tiny
  output: /home/user/voices/tiny.ustune
  credit: null
corpus:
  name: folder
  phoneset: auto
  triphones:
  - '* semivowel vowel'
  language: ca
  festival_voice: null
  lexicon: /home/user/voices/words.txt
  path: /home/user/voices/corpus
  tier: null
  labels: null
  audio: null
  label_rate: null
  transcripts: null
  text_column: null
  encoding: null
analysis:
  f0_min: null
  f0_max: null
cost:
  name: naturalness
  subcosts:
  - name: Dur.T
  - name: Pit.T
  - name: Ene.T
  - name: Adj.T
  - name: Lft.T
    graded: false
  - name: Rgt.T
    graded: false
  - name: Stp.C
  - name: Voi.C
  - name: VowCut.C
  - name: VowEne.C
  - name: VowEuc.C
  - name: VowPit.C
  - name: SonCut.C
  - name: SonEne.C
  - name: SonEuc.C
  - name: SonPit.C
  - name: ObsCut.C
  - name: ObsEne.C
  - name: ObsEuc.C
  - name: ObsPit.C
  norm: 1
  preselection:
    name: context
  half_phones: true
normalization:
  name: power
  target_power: 2.0
  join_power: 1.0
targets:
  name: recorded
level:
  name: corpus
tuner:
  name: ga
  population: 200
  generations: 100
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
  tuning_sentences: 40
  audio_sentences: 0
  heldout_sentences: null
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
run_name: exported
mlflow_experiment: ustune
