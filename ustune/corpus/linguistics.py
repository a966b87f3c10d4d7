"""The linguistic features of each phone of a corpus, which symbolic target costs compare.

They come from whatever the labels hold. Words come from a word tier or HTS full-context labels, and
phrases from the pauses. Stress comes from HTS contexts, ARPAbet digits, IPA or SAMPA marks, or the
phone set. `Inventory.linguistics` computes them on first use.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.phoneset import STRESS_MARKS, PhoneSet
from ustune.corpus.utterance import SILENCE, Segment, Utterance

# The phone's place in its syllable, then that syllable's stress and place in its word.
_HTS_SYLLABLE = re.compile(r"@(\d+)_\d+/A:.*?/B:(\d)-\d-\d+@(\d+)-")
_STRESS = {"stressed": 1.0, "unstressed": 0.0}
_SENTENCE_ENDS = ".?!"
_INSIDE, _WORD, _PHRASE, _UTTERANCE = range(4)


@dataclass(frozen=True, eq=False)
class Linguistics:
    """Features by name, each with one value for every phone of the corpus, NaN where unknown.

    A phrase is the speech between two pauses. The features are:

    - `word_position`, `phrase_position`, `utterance_position`: from 0 to 1, counted in phones.
    - `phrase_length`: in phones.
    - `boundary_before`, `boundary_after`: 0 inside a word, then 1, 2 and 3 at the edge of a word, a
      phrase and the utterance.
    - `stress`: 1 if stressed, otherwise 0.
    - `prosodeme`: the phrase's intonation type. It is 0 if the sentence goes on, and 1, 2 or 3 if
      the phrase ends a statement, a question or an exclamation.
    """

    features: Mapping[str, Floats]

    @staticmethod
    def of(utterances: Sequence[Utterance], phoneset: PhoneSet) -> "Linguistics":
        parts = [_features(utterance, phoneset) for utterance in utterances]
        columns = {name: np.concatenate([each[name] for each in parts]) for name in parts[0]}
        return Linguistics({name: column.astype(np.float32) for name, column in columns.items()})

    @property
    def lacking(self) -> list[str]:
        """The names of the features that no phone has, because the labels do not hold them."""
        return [name for name, column in self.features.items() if np.isnan(column).all()]


def _features(utterance: Utterance, phoneset: PhoneSet) -> dict[str, Floats]:
    phones = utterance.labels.phones
    silent = np.array([phone.label == SILENCE for phone in phones])
    phrase, word = np.cumsum(silent), _word_numbers(utterance)
    spoken = np.flatnonzero(~silent)
    boundaries = np.full(len(phones) + 1, _INSIDE, float)
    if word is not None:
        boundaries[1:-1][np.diff(word) != 0] = _WORD
    boundaries[1:-1][silent[:-1] | silent[1:]] = _PHRASE
    boundaries[[0, -1, *spoken[:1], *spoken[-1:] + 1]] = _UTTERANCE
    ending = next((mark for mark in reversed(utterance.labels.text) if mark in _SENTENCE_ENDS), ".")
    is_final = phrase >= phrase[spoken].max(initial=0)

    def of_speech(values: Floats | Ints) -> Floats:
        return np.where(silent, np.nan, values)

    marks_stress = any(phone.context.startswith(tuple(STRESS_MARKS)) for phone in phones)
    unknown = np.full(len(phones), np.nan)
    return {
        "word_position": unknown if word is None else of_speech(_positions(word, spoken)),
        "phrase_position": of_speech(_positions(phrase, spoken)),
        "utterance_position": of_speech(_positions(np.zeros_like(phrase), spoken)),
        "phrase_length": of_speech(np.bincount(phrase, ~silent)[phrase]),
        "boundary_before": boundaries[:-1],
        "boundary_after": boundaries[1:],
        "stress": np.array([_stress(phone, phoneset, marks_stress) for phone in phones]),
        "prosodeme": of_speech(np.where(is_final, 1 + _SENTENCE_ENDS.index(ending), 0)),
    }


def _word_numbers(utterance: Utterance) -> Ints | None:
    """Return a number for each phone that rises with each word, or None if words are unknown."""
    phones, words = utterance.labels.phones, utterance.labels.words
    if words:
        middles = [(phone.start + phone.end) / 2 for phone in phones]
        return np.searchsorted(sorted(word.start for word in words), middles)
    places = [_HTS_SYLLABLE.search(phone.context) for phone in phones]
    if any(places):
        return np.cumsum([bool(place and place[1] == place[3] == "1") for place in places])
    return None


def _positions(groups: Ints, spoken: Ints) -> Floats:
    """Return where the middle of each `spoken` phone lies in its group, from 0 to 1.

    `groups` gives each phone's word or phrase number, in ascending order.
    """
    own = groups[spoken]
    first, stop = np.searchsorted(own, own), np.searchsorted(own, own, "right")
    positions = np.zeros(len(groups))
    positions[spoken] = (np.arange(len(own)) - first + 0.5) / (stop - first)
    return positions


def _stress(phone: Segment, phoneset: PhoneSet, marks_stress: bool) -> float:
    """Return 1, 0 or NaN. A vowel without a mark is unstressed only if its utterance has marks."""
    if place := _HTS_SYLLABLE.search(phone.context):
        return float(place[2] != "0")
    if phoneset.name == "arpabet" and phone.context[-1:].isdigit() and len(phone.context) <= 4:
        return float(phone.context[-1] != "0")
    if phoneset.name in ("ipa", "sampa") and marks_stress and phoneset[phone.label].type == "vowel":
        return float(phone.context[0] in STRESS_MARKS)
    return _STRESS.get(phoneset[phone.label].stress, np.nan)
