"""The text-processing front end: from text to the phones and prosody that selection aims at.

`text` normalizes the text and cuts it into sentences. `phonemizer` has espeak-ng or Festival
pronounce the words, and `phone_map` translates their phones into the corpus's own, unless the
user's `lexicon` has them. `prosody` predicts pauses, durations, F0 and energy. `front_end` chains
these steps, and `training` learns them from a corpus.
"""
