"""The headline by which MLflow's table is read and sorted."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ustune.runs.tracking.notes import headline_tag

BY_EAR = {"listeners": "simulated"}


def interval(key, mean, low, high):
    return {key: mean, f"{key}_low": low, f"{key}_high": high}


def error(mean, margin=0.02):
    return interval("heldout/vs_untuned", mean, mean - margin, mean + margin)


def headline(metrics, tags=None):
    return headline_tag("tune", metrics, tags or {}).get("result")


@pytest.mark.parametrize(
    ("metrics", "expected"),
    [
        (error(0.9), "Error 0.900 [0.880, 0.920] of untuned: better"),
        (error(0.99), "Error 0.990 [0.970, 1.010] of untuned: no clear change"),
        (error(1, 0), "Error 1.000 [1.000, 1.000] of untuned: no clear change"),
        (error(1.1), "Error 1.100 [1.080, 1.120] of untuned: worse"),
        ({"heldout/vs_untuned": 0.5}, "Error 0.500 of untuned: no clear change"),
        (
            interval("heldout/mos_vs_untuned", 0.2, 0.1, 0.3),
            "Predicted MOS 0.200 [0.100, 0.300] over untuned: better",
        ),
        ({"corpus/units": 9}, None),
    ],
)
def test_a_change_is_claimed_only_where_the_interval_shows_one(metrics, expected):
    assert headline(metrics) == expected


def test_tuning_by_ear_is_not_judged_by_its_error():
    regrets = {"heldout/regret": 0.2, "baseline/regret": 0.7}
    assert headline(error(1.1) | regrets, BY_EAR).startswith("Regret 0.200")
    assert "1.1" not in headline(error(1.1), {"listeners": "live"})


@given(*[st.lists(st.integers(0, 5000).map(lambda n: n / 1000), unique=True, max_size=5)] * 2)
def test_headlines_sort_by_error_and_then_by_regret(errors, regrets):
    ranked = [headline(error(each)) for each in sorted(errors)]
    ranked += [headline(error(0.1) | {"heldout/regret": x}, BY_EAR) for x in sorted(regrets)]
    assert sorted(ranked) == ranked
