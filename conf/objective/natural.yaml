# The loss that NISQA-TTS would see in a selection counts most. The measures keep the words clear,
# and the limits hold the prosody.
name: resynthesis
parts:
  mcd_db: 3
  f0_rmse_cents: 0.16
  duration_rmse_ms: 0.31
  join_f0_cents: 0.14
  join_mcd_db: 0.31
  join_energy_db: 0.08
  energy_rmse_db: 0.2
  joins: 0.3
limits:
  f0_rmse_cents: 1.12
  duration_rmse_ms: 1.12
# From tuner=contrast cost=naturalness judge=nisqa: the mean of the fits on russian and on ARCTIC SLT,
# and at least 0.02. Exp.T, Lex.T and Adj.T are set by a recogniser, on training sentences.
# NISQA-TTS's weights are for non-commercial use (CC BY-NC-SA 4.0).
judge_fit:
  Dur.T: 0.13
  Pit.T: 0.14
  Ene.T: 0.04
  Exp.T: 0.35
  Lex.T: 0.5
  Adj.T: 0.7
  Lft.T: 0.02
  Rgt.T: 0.02
  Stp.C: 0.24
  Voi.C: 0.32
  VowCut.C: 0.15
  VowEne.C: 0.34
  VowEuc.C: 0.46
  VowPit.C: 0.35
  SonCut.C: 0.05
  SonEne.C: 0.22
  SonEuc.C: 0.12
  SonPit.C: 0.39
  ObsCut.C: 0.02
  ObsEne.C: 0.03
  ObsEuc.C: 0.16
  ObsPit.C: 0.07
