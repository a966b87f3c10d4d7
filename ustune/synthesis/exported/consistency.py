"""Checking that the parts of a loaded voice fit each other.

The checksums show that a file is whole, but not that it is right: its `voice.json` may have been
edited and packed again. Without these checks, such a voice would fail only in the middle of a text.
"""

from collections.abc import Iterable

import numpy as np

from ustune.corpus.utterance import SILENCE
from ustune.synthesis.exported.speaker import Speaker

_MAX_CANDIDATES, _MAX_NORM = 500, 8
_LOWEST_RATE, _HIGHEST_RATE = 4_000, 384_000


def check_consistent(speaker: Speaker) -> None:
    """Raise `ValueError`, naming the key of `voice.json`, if the voice could not speak."""
    inventory, front_end = speaker.inventory, speaker.front_end
    symbols = set(inventory.symbols)
    count = len(front_end.prosody.means)
    _require("symbols", len(symbols) == len(inventory.symbols) == count and SILENCE in symbols)
    _require("symbols", _are_texts(symbols))
    _require("phoneset", all(map(_are_texts, inventory.phoneset.phones.values())))
    _require("triphones", all(len(each.split()) == 3 for each in inventory.triphones))
    _require("candidates", 1 <= speaker.candidates <= _MAX_CANDIDATES)

    seconds = inventory.halves.end[2 * inventory.first_phone[1:] - 1].sum()
    samples = sum(map(len, inventory.packed_audio or ()))
    _require("rate", _LOWEST_RATE <= inventory.rate <= _HIGHEST_RATE)
    _require("rate", abs(samples / seconds / inventory.rate - 1) < 0.05)

    rules = front_end.phone_map.rules
    _require("correspondence", _are_lists_of(rules.values(), symbols))
    _require("correspondence", any(labels and "[" not in key for key, labels in rules.items()))
    with_stress = symbols | {f"ˈ{symbol}" for symbol in symbols}
    _require("lexicon", _are_lists_of(front_end.lexicon.entries.values(), with_stress))
    if provenance := front_end.provenance:
        _require("learnt_from", _are_texts([provenance.version, *provenance.sample.values()]))

    weights = speaker.weights
    _require("weights", bool(weights.vectors) and np.isfinite(weights.matrix).all())
    _require("groups", set(weights.assignment.values()) <= set(weights.vectors))
    _require("norm", 1 <= speaker.cost.norm <= _MAX_NORM)


def _require(key: str, is_met: bool | np.bool_) -> None:
    if not is_met:
        raise ValueError(f"'{key}' in voice.json does not fit the rest")


def _are_texts(values: Iterable[object]) -> bool:
    return all(isinstance(each, str) for each in values)


def _are_lists_of(lists: Iterable[object], allowed: set[str]) -> bool:
    return all(isinstance(each, list) and allowed.issuperset(each) for each in lists)
