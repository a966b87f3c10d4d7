"""The text-processing front end: from text to the phones and prosody that selection aims at.

`text` cuts the text into sentences. `phonemizer` has espeak-ng or Festival pronounce the words, and
`phone_map` translates their phones into the corpus's own. `prosody` predicts pauses, durations, F0
and energy. `front_end` chains these steps, and `training` learns them from a corpus.
"""
