"""`judge=nisqa`: the naturalness of synthetic speech, as NISQA-TTS predicts it.

`judge` has the settings, `checkpoint` reads the weights, `spectrum` makes the network's input, and
`network` runs it, with the help of `winograd` and `lstm`.
"""
