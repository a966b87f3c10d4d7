# The F0, duration and jumps count as Distill-MOS minds them. The distortion, the energy error and
# the joins keep the words clear to a recogniser, and the limits hold the prosody.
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
