"""Building the four listening tests."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, cycle, islice

import numpy as np

from ustune.corpus.utterance import SILENCE
from ustune.listening.dialogue import Kind, Question
from ustune.stimuli.phrase import Phrase, Selection, Stimulus

CHECK = "(check)"
"""The system of a stimulus whose right answer is known: an identical pair, or the recording."""


@dataclass(frozen=True, eq=False)
class Item:
    """One sentence, as each system speaks it."""

    phrase: Phrase
    stimuli: Mapping[str, Stimulus]


def questions(kind: Kind, items: Sequence[Item], checks: int) -> list[Question]:
    """Every system, or pair of systems, on every sentence; and `checks` with a known answer."""
    size = 2 if kind in (Kind.PAIR, Kind.CMOS) else 1
    asked = [
        (item.phrase, dict(group))
        for item in items
        for group in combinations(item.stimuli.items(), size)
    ]
    built = [
        _question(kind, phrase, [_named(s, n) for n, s in group.items()]) for phrase, group in asked
    ]
    for item in islice(cycle(items), checks):
        known = next(iter(item.stimuli.values())) if size == 2 else item.phrase.as_recorded()
        built.append(_question(kind, item.phrase, [_named(known, CHECK)] * size))
    return built


def _named(stimulus: Stimulus, system: str) -> Stimulus:
    return replace(stimulus, facts={"system": system, **stimulus.facts})


def _question(kind: Kind, phrase: Phrase, stimuli: Sequence[Stimulus]) -> Question:
    if kind is not Kind.MARKING:
        return Question(kind, phrase, tuple(stimuli), with_recording=kind is Kind.DEGRADATION)
    (stimulus,) = stimuli
    # Another engine's phones are unknown, so there the words are marked.
    words = tuple(token.text for token in phrase.tokens)
    phones, ends = _phones(stimulus.selection) if stimulus.selection else (words, ())
    stimulus = replace(stimulus, facts={**stimulus.facts, "phones": len(phones)})
    return Question(kind, phrase, (stimulus,), phones, ends, with_recording=False)


def _phones(selection: Selection) -> tuple[tuple[str, ...], tuple[float, ...]]:
    """The target's phones, with a pause as '', and about when each ends in the stimulus."""
    targets, units, inventory = selection.targets, selection.units[0], selection.units.inventory
    wanted = np.arange(targets.first[0] - 1, targets.stop[-1] + 1)
    taken = np.concatenate([np.arange(*span) for span in zip(units.first, units.stop, strict=True)])
    taken = np.concatenate([taken[:1] - 1, taken, taken[-1:] + 1])
    heard = np.where(inventory.phone_is_silent[wanted // 2], wanted, taken)
    ends = np.cumsum(inventory.halves.end[heard] - inventory.halves.start[heard])[1::2]
    symbols = (inventory.symbols[symbol] for symbol in inventory.phone_symbol[wanted[::2] // 2])
    return tuple("" if each == SILENCE else each for each in symbols), tuple(ends.round(3).tolist())
