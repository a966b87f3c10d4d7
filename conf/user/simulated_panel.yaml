# Five careful simulated listeners whose hidden weights differ a little, and depend on the kind of phone.
defaults:
  - simulated
  - _self_

count: 5
noise: 0.05
disagreement: 0.2
phonetic_spread: 0.3
