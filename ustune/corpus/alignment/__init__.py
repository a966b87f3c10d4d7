"""Forced alignment: phone labels for recordings that have only a transcript.

`aligner.align` is the way in. It takes pronunciations from `espeak`, and trains the phone models of
`hmm` on the recordings themselves, decoding with `viterbi`.
"""
