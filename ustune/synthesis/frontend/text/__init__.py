"""Text normalization: from text as people write it to sentences that a phonemizer reads right.

It is one stage, which comes before espeak-ng and Festival alike. `cleaning` undoes what copying and
Markdown leave behind, `sentences` finds where sentences end, and `expansion` turns numbers, signs
and abbreviations into words. All that depends on the language is data, which `language` loads.
"""
