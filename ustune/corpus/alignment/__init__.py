"""Forced alignment: phone labels for recordings that have only a transcript.

`cached` is the way in, and calls `aligner.align` once for each corpus. That takes pronunciations
from `espeak`, and trains the phone models of `hmm` on the recordings themselves, decoding with
`viterbi`.
"""
