# A simulated listener who goes by a judge's score, with people's noise. It needs ustune[judge].
defaults:
  - simulated_realistic
  - _self_

name: simulated_judge
count: 1
cache: ${oc.select:runs_dir,runs}/cache
