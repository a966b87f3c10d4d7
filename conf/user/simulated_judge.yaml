# A simulated listener who goes by a judge's score, with people's noise. Add judge=nisqa or another.
defaults:
  - simulated_realistic
  - _self_

name: simulated_judge
count: 1
cache: ${oc.select:runs_dir,runs}/cache
