"""The questions of a listening test that compares systems: A/B, CMOS, degradation or marking.

A task synthesizes some sentences with each system, and `questions` turns those stimuli into the
list that every listener gets. The list includes *checks*, whose answers are known, so that
inattentive listeners can be screened out. A check holds either nothing wrong, or a *low anchor*:
a stimulus that is plainly degraded on purpose.

A stimulus's `facts` are what the journal records of it. Its `selection` holds the target units and
those selected for them, unless the engine hides its units.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, cycle, islice

import numpy as np

from ustune.corpus.utterance import SILENCE
from ustune.listening.protocol import Question, QuestionKind
from ustune.listening.stimuli.phrase import Phrase, Selection, Stimulus
from ustune.ratings.table import CHECK

_MOST_ANCHOR_PHONES = 4
"""In a marking test, a low anchor degrades an eighth of the phones, up to so many."""


@dataclass(frozen=True, eq=False)
class Item:
    """One sentence, as each system speaks it."""

    phrase: Phrase
    stimuli: Mapping[str, Stimulus]


def questions(
    kind: QuestionKind, items: Sequence[Item], checks: int, low_anchors: bool = False
) -> list[Question]:
    """Return a question for each system, or pair of systems, on each sentence, and the checks.

    Args:
        kind: What is asked.
        items: The sentences.
        checks: How many checks to add. They hold an identical pair, or the recording.
        low_anchors: Whether some checks get a low anchor: three in four pairs, or every other
            single stimulus.
    """
    size = 2 if kind.is_paired else 1
    built = [
        _question(kind, item.phrase, [_named(stimulus, name) for name, stimulus in group])
        for item in items
        for group in combinations(item.stimuli.items(), size)
    ]
    for number, item in enumerate(islice(cycle(items), checks)):
        sound = next(iter(item.stimuli.values())) if size == 2 else item.phrase.as_recorded()
        check = _question(kind, item.phrase, [_named(sound, CHECK)] * size)
        is_plain = number % 4 == 3 if size == 2 else number % 2 == 1
        built.append(_with_low_anchor(check) if low_anchors and not is_plain else check)
    return built


def _with_low_anchor(check: Question) -> Question:
    """Degrade the check's last stimulus: all of it or, for marking, a few phones in the middle."""
    *others, last = check.stimuli
    if check.kind is not QuestionKind.MARKING:
        return replace(check, stimuli=(*others, check.phrase.low_anchor(last)))
    count = len(check.phones)
    ends = check.phone_ends or np.linspace(0, last.sound().duration, count + 1)[1:].tolist()
    length = max(min(count // 8, _MOST_ANCHOR_PHONES), 1)
    phones = range(count)[count // 2 :][:length]
    span = [0, *ends][phones[0]], ends[phones[-1]]
    return replace(check, stimuli=(check.phrase.low_anchor(last, phones, span),))


def _named(stimulus: Stimulus, system: str) -> Stimulus:
    return replace(stimulus, facts={"system": system, **stimulus.facts})


def _question(kind: QuestionKind, phrase: Phrase, stimuli: Sequence[Stimulus]) -> Question:
    if kind is not QuestionKind.MARKING:
        with_recording = kind is QuestionKind.DEGRADATION
        return Question(kind, phrase, tuple(stimuli), with_recording=with_recording)
    (stimulus,) = stimuli
    if selection := stimulus.selection:
        (phones, ends), words = _phones(selection), _words(selection)
    else:  # another engine's phones are unknown, so its words take their place
        phones, ends, words = tuple(token.text for token in phrase.tokens), (), ()
    stimulus = replace(stimulus, facts={**stimulus.facts, "phones": len(phones)})
    return Question(kind, phrase, (stimulus,), phones, ends, with_recording=False, words=words)


def _words(selection: Selection) -> tuple[tuple[str, tuple[int, ...]], ...]:
    """Return each word of the phrase, with the indices of the phones whose middle lies in it."""
    targets, inventory = selection.targets, selection.units.inventory
    sentence = int(targets.sentence[0])
    labels, offset = inventory.utterances[sentence].labels, inventory.first_phone[sentence]
    phones = labels.phones[targets.first_phone[0] - offset : targets.last_phone[-1] - offset + 1]
    middles = np.array([(phone.start + phone.end) / 2 for phone in phones])
    words = []
    for word in labels.words:
        inside = np.flatnonzero((word.start <= middles) & (middles < word.end))
        words.append((word.label, tuple(inside.tolist())))
    return tuple((label, indices) for label, indices in words if indices)


def _phones(selection: Selection) -> tuple[tuple[str, ...], tuple[float, ...]]:
    """Return the target's phones, with a pause as '', and about when each ends, in seconds."""
    targets, units, inventory = selection.targets, selection.units[0], selection.units.inventory
    # These index half-phones, of which phone n has 2n and 2n + 1. Units begin and end in
    # mid-phone, so one more half at each end completes the first and the last phone.
    wanted = np.arange(targets.first[0] - 1, targets.stop[-1] + 1)
    taken = np.concatenate([np.arange(*span) for span in zip(units.first, units.stop, strict=True)])
    taken = np.concatenate([taken[:1] - 1, taken, taken[-1:] + 1])
    heard = np.where(inventory.phone_is_silent[wanted // 2], wanted, taken)
    ends = np.cumsum(inventory.halves.end[heard] - inventory.halves.start[heard])[1::2]
    symbols = (inventory.symbols[symbol] for symbol in inventory.phone_symbol[wanted[::2] // 2])
    return tuple("" if each == SILENCE else each for each in symbols), tuple(ends.round(3).tolist())
