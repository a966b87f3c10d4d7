"""Building the four listening tests."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, cycle, islice

import numpy as np

from ustune.corpus.utterance import SILENCE
from ustune.listening.protocol import Question, QuestionKind
from ustune.listening.stimuli.phrase import Phrase, Selection, Stimulus

CHECK = "(check)"
"""The system of a stimulus with a known answer: an identical pair, the recording, or a ruin."""
_RUINED_PHONES = 4


@dataclass(frozen=True, eq=False)
class Item:
    """One sentence, as each system speaks it."""

    phrase: Phrase
    stimuli: Mapping[str, Stimulus]


def questions(
    kind: QuestionKind, items: Sequence[Item], checks: int, low_anchors: bool = False
) -> list[Question]:
    """Every system, or pair of systems, on every sentence; and `checks` with a known answer.

    Without `low_anchors`, that answer is always that nothing is wrong.
    """
    size = 2 if kind in (QuestionKind.PAIR, QuestionKind.CMOS) else 1
    built = [
        _question(kind, item.phrase, [_named(stimulus, name) for name, stimulus in group])
        for item in items
        for group in combinations(item.stimuli.items(), size)
    ]
    for number, item in enumerate(islice(cycle(items), checks)):
        sound = next(iter(item.stimuli.values())) if size == 2 else item.phrase.as_recorded()
        check = _question(kind, item.phrase, [_named(sound, CHECK)] * size)
        is_plain = not low_anchors or (number % 4 == 3 if size == 2 else number % 2 == 1)
        built.append(check if is_plain else _with_a_ruin(check))
    return built


def _with_a_ruin(check: Question) -> Question:
    *others, last = check.stimuli
    if check.kind is not QuestionKind.MARKING:
        return replace(check, stimuli=(*others, check.phrase.low_anchor(last)))
    count = len(check.phones)
    ends = check.phone_ends or np.linspace(0, last.sound().duration, count + 1)[1:].tolist()
    phones = range(first := count // 2, min(first + max(min(count // 8, _RUINED_PHONES), 1), count))
    span = [0, *ends][phones.start], ends[phones[-1]]
    return replace(check, stimuli=(check.phrase.low_anchor(last, phones, span),))


def _named(stimulus: Stimulus, system: str) -> Stimulus:
    return replace(stimulus, facts={"system": system, **stimulus.facts})


def _question(kind: QuestionKind, phrase: Phrase, stimuli: Sequence[Stimulus]) -> Question:
    if kind is not QuestionKind.MARKING:
        return Question(
            kind, phrase, tuple(stimuli), with_recording=kind is QuestionKind.DEGRADATION
        )
    (stimulus,) = stimuli
    # Another engine's phones are unknown, so there the words are marked.
    words = tuple(token.text for token in phrase.tokens)
    phones, ends = _phones(stimulus.selection) if stimulus.selection else (words, ())
    stimulus = replace(stimulus, facts={**stimulus.facts, "phones": len(phones)})
    grouped = _words(stimulus.selection) if stimulus.selection else ()
    return Question(kind, phrase, (stimulus,), phones, ends, False, grouped)


def _words(selection: Selection) -> tuple[tuple[str, tuple[int, ...]], ...]:
    targets, inventory = selection.targets, selection.units.inventory
    labels = inventory.utterances[sentence := int(targets.sentence[0])].labels
    first, last = (
        np.array([targets.first_phone[0], targets.last_phone[-1]]) - inventory.first_phone[sentence]
    )
    middles = np.array([(phone.start + phone.end) / 2 for phone in labels.phones[first : last + 1]])
    inside = (
        (w.label, np.flatnonzero((w.start <= middles) & (middles < w.end))) for w in labels.words
    )
    return tuple((word, tuple(phones.tolist())) for word, phones in inside if len(phones))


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
