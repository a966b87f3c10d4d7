# The measures by how much Distill-MOS minds them, with the prosody held near the baseline's.
name: resynthesis
parts:
  mcd_db: 0
  f0_rmse_cents: 0.16
  duration_rmse_ms: 0.31
  join_f0_cents: 0.14
  join_mcd_db: 0.31
  join_energy_db: 0.08
  energy_rmse_db: 0
  joins: 0
limits:
  f0_rmse_cents: 1.12
  duration_rmse_ms: 1.12
