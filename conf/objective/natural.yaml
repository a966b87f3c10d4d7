# The measures by how much Distill-MOS minds them, with the prosody held near the baseline's.
name: resynthesis
parts:
  mcd_db: 0
  f0_rmse_cents: 0
  duration_rmse_ms: 0
  join_f0_cents: 1
  join_mcd_db: 1
  join_energy_db: 1
  energy_rmse_db: 0
  joins: 1
limits:
  f0_rmse_cents: 1.12
  duration_rmse_ms: 1.12
