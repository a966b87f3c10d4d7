# Five simulated listeners as noisy as people, who differ in hidden weights and noise. One of them guesses.
# scripts/calibrate_listeners.py gives the first four values, from studies that are not of speech.
defaults:
  - simulated
  - _self_

noise: 0.8
tie: 0.54
lapse: 0.04
noise_spread: 0.44

count: 5
disagreement: 0.2
guessers: 0.2
