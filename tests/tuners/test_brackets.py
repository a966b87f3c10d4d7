"""The order of a round's comparisons, with listeners whose preferences are planted."""

from collections import Counter
from itertools import permutations

import numpy as np
import pytest

from ustune.tuners.shared.brackets import Bracket, TriadBracket


def play(bracket, answer):
    """Return a round's questions, each as (turn, first, second, preference)."""
    asked = []
    while not bracket.has_winner:
        asked.append((bracket.turn, *bracket.pair(), answer(*bracket.pair())))
        bracket.record(asked[-1][-1])
    return asked


def fits_some_order(asked):
    """Brute force: whether any ranking of the players agrees with every choice."""
    players = {player for _, *pair, _ in asked for player in pair}
    return any(
        all((order.index(a) - order.index(b)) * preference <= 0 for _, a, b, preference in asked)
        for order in permutations(players)
    )


@pytest.mark.parametrize("population", [4, 8, 16, 32, 64])
@pytest.mark.parametrize("kind", [Bracket, TriadBracket])
def test_the_best_player_wins_a_round_of_the_stated_length(kind, population):
    utility = np.random.default_rng(population).permutation(population)
    bracket = kind(range(population))
    asked = play(bracket, lambda a, b: np.sign(utility[a] - utility[b]))
    assert len(asked) == kind.round_length(population)
    assert list(bracket.players) == [utility.argmax()]


def test_four_players_share_a_phrase_for_four_questions():
    asked = play(TriadBracket(range(16)), lambda a, b: 1)
    assert Counter(turn for turn, *_ in asked) == dict.fromkeys(range(5), 4)
    assert [(a, b) for _, a, b, _ in asked[:4]] == [(0, 1), (2, 3), (0, 2), (0, 3)]
    assert [(a, b) for _, a, b, _ in asked[-4:]] == [(0, 4), (8, 12), (0, 8), (0, 12)]


@pytest.mark.parametrize("matches", list(np.ndindex(3, 3, 3)))
def test_exactly_one_choice_in_the_fourth_question_contradicts_the_others(matches):
    consistent, winners = [], set()
    for last in (1, -1):
        answers, bracket = iter([*np.subtract(matches, 1), last]), TriadBracket(range(4))
        consistent.append(fits_some_order(play(bracket, lambda *_, given=answers: next(given))))
        winners |= set(bracket.players)
    only_ties = matches == (1, 1, 1)
    assert consistent == [True, only_ties]
    assert len(winners) == 1
