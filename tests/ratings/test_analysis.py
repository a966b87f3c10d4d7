"""Scores, differences and screening, on simulated studies."""

from dataclasses import replace

import numpy as np
import pytest

from scripts.simulate_ratings import error_rates, simulate
from ustune.ratings.analysis import pair_preferences, score_differences, system_scores
from ustune.ratings.screening import screen_ratings
from ustune.ratings.table import Ratings


@pytest.mark.slow
@pytest.mark.parametrize("is_shared", [True, False])
def test_chance_alone_is_significant_about_one_time_in_twenty(is_shared):
    rng = np.random.default_rng(0)
    rates = error_rates([simulate(rng, "a random quarter", is_shared, 0.25) for _ in range(40)])
    assert 0.02 <= rates["pairs differ"] <= 0.09
    assert rates["scores covered"] >= 0.9


def test_a_planted_difference_is_found_though_the_systems_share_no_cell():
    study = simulate(np.random.default_rng(0), "Latin square", is_shared=True, interaction=0)
    study = replace(study, score=study.score + (study.system == 2))
    found = [x for x in score_differences(system_scores(study)) if x.corrected_p_value < 0.05]
    assert ["2" in (each.a, each.b) for each in found] == [True] * 5
    assert all(each.corrected_p_value > each.p_value for each in found)


def comparisons(answer):
    """Six listeners compare x with y on 20 sentences, on alternating sides."""
    cells = [(n, s, ("xy", "yx")[s % 2]) for n in range(6) for s in range(20)]
    listeners, sentences, pairs = zip(*cells, strict=True)
    scores = [answer(listener, pair) for listener, _, pair in cells]
    return Ratings.from_names(
        [*map(str, listeners)], sentences, [*zip(*pairs, strict=True)], scores
    )


def test_comparisons_count_for_the_system_on_either_side():
    ratings = comparisons(lambda _, pair: 2 if pair == "yx" else -1)
    (found,) = pair_preferences(ratings)
    assert (found.a, found.b, found.interval.mean) == ("x", "y", pytest.approx(-1.5))
    assert pair_preferences(ratings.in_order("yx"))[0][:2] == ("y", "x")
    assert pair_preferences(ratings.in_order("yx"))[0].interval.mean == pytest.approx(1.5)
    assert [share.mean for share in found.shares] == pytest.approx([0, 0, 1])
    assert [each.mean for each in system_scores(ratings).values()] == pytest.approx([-1.5, 1.5])


def reasons(ratings, paces=()):
    verdicts = screen_ratings(ratings, dict(paces))
    return {each.listener: each.flagged_for for each in verdicts if each.flagged_for}


def test_careless_raters_are_flagged_and_no_others():
    rng = np.random.default_rng(0)
    study = simulate(rng, "complete", is_shared=True, interaction=0.25)
    assert not reasons(study)  # where systems do not differ, nobody can agree
    score = study.score + 0.5 * study.system
    score[study.listener == 3] = 4
    score[study.listener == 5] = rng.integers(1, 6, (study.listener == 5).sum())
    found = reasons(replace(study, score=score), {"0": 8, "1": 9, "7": 1})
    assert found.keys() == {"3", "5", "7"}
    assert "same rating" in found["3"]
    assert "do not follow" in found["5"]
    assert "faster" in found["7"]


def test_one_side_is_a_fault_only_where_the_sides_change():
    ratings = comparisons(lambda listener, pair: 1 if listener == 4 or pair == "xy" else -1)
    assert reasons(ratings) == {"4": "nearly always choosing the same side"}
    assert not reasons(
        replace(
            ratings,
            system=ratings.system * 0,
            system_b=ratings.system * 0 + 1,
            score=ratings.score**2,
        )
    )


def test_mushras_hidden_reference_must_get_90_in_all_but_15_percent():
    listeners, sentences = np.indices((3, 10)).reshape(2, -1)
    scores = np.where(sentences < listeners, 89, 100)
    ratings = Ratings.from_names([*map(str, listeners)], sentences, [["Reference"] * 30], scores)
    assert reasons(ratings) == {"2": "rating the hidden reference below 90"}
