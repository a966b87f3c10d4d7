"""The statistics and the screening of listening tests, on simulated studies."""

from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
import scipy.stats

from ustune.listening.journal import Entry
from ustune.listening.opinions import (
    SHARES,
    as_ratings,
    detectable_difference,
    differences,
    preferences,
    score,
    screen,
)
from ustune.listening.protocol import SCALES, QuestionKind
from ustune.ratings.table import CHECK
from ustune.statistics.crossed import crossed_mean

PAIRED = (QuestionKind.PAIR, QuestionKind.CMOS, QuestionKind.CCR)
PHONES = 30


def impressions(rng, shape, by_listener=0.3, by_sentence=0.5):
    effects = rng.normal(0, by_listener, (shape[0], 1)) + rng.normal(0, by_sentence, shape[1])
    return effects + rng.normal(0, 1, shape)


def as_answers(kind, heard):
    steps = np.round(heard).astype(int)
    return {
        QuestionKind.PAIR: steps.clip(-1, 1),
        QuestionKind.CMOS: steps.clip(-2, 2),
        QuestionKind.CCR: steps.clip(-3, 3),
        QuestionKind.DEGRADATION: 3 + steps.clip(-2, 2),
        QuestionKind.MARKING: (3 - steps).clip(0),
    }[kind]


def study(kind, rng, shape, missing):
    """The two systems are equal on average, but differ by sentence and by listener."""
    entries = []
    for systems in ["xy"] if kind in PAIRED else "xy":
        shown = tuple({"key": each, "system": each, "phones": PHONES} for each in systems)
        for (listener, sentence), x in np.ndenumerate(as_answers(kind, impressions(rng, shape))):
            answer = tuple(range(x)) if kind is QuestionKind.MARKING else int(x)
            if rng.random() >= missing:
                entries.append(Entry(str(listener), "", kind, str(sentence), shown, answer))
    return entries


@pytest.mark.parametrize("kind", QuestionKind)
def test_a_complete_test_gives_the_plain_mean_and_wilcoxons_greater_p_value(kind):
    entries = study(kind, np.random.default_rng(0), (16, 15), missing=0)
    answers = np.array([score(each) for each in entries]).reshape(-1, 16, 15)
    table = answers[0] if kind in PAIRED else answers[0] - answers[1]
    (row,) = (preferences if kind in PAIRED else differences)(as_ratings(entries, "xy"))
    assert row["A - B"].mean == pytest.approx(table.mean())
    margins = [scipy.stats.wilcoxon(table.mean(axis).round(12)).pvalue for axis in (0, 1)]
    assert row["p, Wilcoxon"] == pytest.approx(max(margins))


def test_the_shares_of_an_incomplete_test_agree_with_its_mean():
    entries = study(QuestionKind.PAIR, np.random.default_rng(0), (16, 15), missing=0.5)
    (row,) = preferences(as_ratings(entries, "xy"))
    for_a, for_neither, for_b = (row[share].mean for share in SHARES)
    assert (for_a + for_neither + for_b, for_a - for_b) == pytest.approx((1, row["A - B"].mean))


def test_without_answers_there_are_no_rows():
    assert preferences(as_ratings([], "xy")) == differences(as_ratings([], "xy")) == []


def test_one_odd_sentence_fools_neither_test():
    shown = ({"key": "x", "system": "x"}, {"key": "y", "system": "y"})
    entries = [
        Entry(str(n), "", QuestionKind.CMOS, str(s), shown, 2 * (s == 0))
        for n in range(30)
        for s in range(8)
    ]
    (row,) = preferences(as_ratings(entries, "xy"))
    assert min(row["p, t-test"], row["p, Wilcoxon"]) > 0.3


@pytest.mark.slow
def test_the_announced_difference_is_found_four_times_in_five():
    rng, difference = np.random.default_rng(0), detectable_difference(QuestionKind.CMOS, 10, 20)
    cells = np.indices((10, 20)).reshape(2, -1)
    tables = (difference + impressions(rng, (10, 20)) for _ in range(200))
    found = [crossed_mean(table.ravel(), *cells).estimate.p_value < 0.05 for table in tables]
    assert np.mean(found) == pytest.approx(0.8, abs=0.07)


def session(kind, habit, name, rng, seconds=8):
    """Twenty questions and the eight checks, on random sides."""
    entries, start = [], datetime(2026, 1, 1, tzinfo=UTC)
    for number in range(28):
        is_check = number >= 20
        has_anchor = is_check and (number % 4 != 3 if kind in PAIRED else number % 2 == 0)
        stimulus = {"key": f"{number}", "system": CHECK if is_check else "x", "phones": PHONES}
        other = stimulus | {"key": f"{number}b"} | ({"ruined": [15, 18]} if has_anchor else {})
        side = int(rng.choice([1, -1]))
        shown = (stimulus, other)[::side] if kind in PAIRED else (other,)
        answer = habit(kind, rng, side, is_check, has_anchor)
        time = (start + timedelta(seconds=seconds * number)).isoformat()
        entries.append(Entry(name, "", kind, str(number), shown, answer, time))
    return entries


def guessing(kind, rng, *_):
    if kind is QuestionKind.MARKING:
        return tuple(np.flatnonzero(rng.random(PHONES) < 0.15).tolist())
    return int(rng.choice(SCALES[kind]))


def careful(kind, rng, side, is_check, has_anchor):
    """It lapses as people do, and often hears a difference between identical sounds."""
    if rng.random() < 0.04:
        return guessing(kind, rng)
    if kind is QuestionKind.MARKING:
        return (
            (14, 15, 16, 17) if has_anchor else tuple(rng.choice(PHONES, rng.integers(3)).tolist())
        )
    if kind is QuestionKind.DEGRADATION:
        return int(rng.choice([1, 2] if has_anchor else [4, 5] if is_check else [2, 3, 4]))
    return side * int(as_answers(kind, rng.normal(4 if has_anchor else 0, 0.5 if is_check else 1)))


HABITS = {
    "guessing": guessing,
    "same": lambda kind, *_: {QuestionKind.MARKING: (), QuestionKind.DEGRADATION: 5}.get(kind, 0),
    "one side": lambda kind, *_: tuple(range(PHONES)) if kind is QuestionKind.MARKING else 1,
    **{f"careful {n}": careful for n in range(5)},
}


@pytest.mark.slow
@pytest.mark.parametrize("kind", [each for each in QuestionKind if each is not QuestionKind.CCR])
def test_the_inattentive_are_left_out_and_the_careful_are_not(kind):
    rng = np.random.default_rng(0)
    studies = [
        screen({n: session(kind, habit, n, rng) for n, habit in HABITS.items()}) for _ in range(100)
    ]
    left_out = np.mean([[bool(each.left_out_for) for each in found] for found in studies], axis=0)
    assert left_out[:3].min() >= 0.9
    assert left_out[3:].mean() <= 0.05


def test_one_who_hurries_is_left_out():
    rng = np.random.default_rng(1)
    found = screen(
        {str(s): session(QuestionKind.CMOS, careful, str(s), rng, s) for s in (2, 8, 9, 30)}
    )
    assert ["faster" in each.left_out_for for each in found] == [True, False, False, False]
