import numpy as np
import pytest
from sklearn.linear_model import LinearRegression

from tests.support import table
from ustune import UstuneError
from ustune.evaluation import function_fitting as fitting
from ustune.extend import Simulated
from ustune.listening.substitutions import a_set
from ustune.synthesis.selection.mappings import load_mappings


@pytest.fixture
def rng():
    return np.random.default_rng(0)


class HearsPitchThroughASigmoid(Simulated):
    def faults(self, selection, cost):
        distance = cost.terms[0].distance(
            selection.targets[selection.judged], selection.units[:, selection.judged]
        )
        return np.nan_to_num(1 / (1 + np.exp(-0.02 * (distance - 300))))[..., None]


def test_a_listeners_hidden_sigmoid_is_recovered(run):
    user = [f"user._target_={__name__}.HearsPitchThroughASigmoid", "user.count=8", "user.noise=0.5"]
    result = run("task=fit_subcosts", "cost.subcosts=[F0.T,Time.T]", "task.a_size=60", *user)
    pitch, _ = load_mappings(result.folder)
    assert pitch.form == "sigmoid"
    assert pitch.d == pytest.approx(300, rel=0.15)
    assert pitch.c == pytest.approx(0.02, rel=0.5)
    assert result.weights["all"]["F0.T"] > 0.8
    assert (
        result.metrics["correlation/after_cross_validated"]
        > result.metrics["correlation/before_cross_validated"]
    )
    with pytest.raises(UstuneError, match=r"none for DurL\.T"):
        run("normalization=fitted", f"normalization.path={result.folder}")


def test_an_a_set_varies_one_distance_and_holds_the_rest(rng):
    distances = rng.exponential(size=(5000, 4))
    chosen = distances[a_set(distances, 2, 30)]
    assert chosen[:, 2].std() > 1
    assert np.delete(chosen, 2, axis=1).std(axis=0).max() < 0.35


def test_correlations_equal_a_regressions(rng):
    costs = rng.normal(size=(80, 3))
    scores = costs @ [1, 0.5, 0] + rng.normal(size=80)
    assert fitting.multiple_correlation(costs, scores) ** 2 == pytest.approx(
        LinearRegression().fit(costs, scores).score(costs, scores)
    )
    left = [
        y - LinearRegression().fit(costs[:, 1:], y).predict(costs[:, 1:])
        for y in (costs[:, 0], scores)
    ]
    assert fitting.partial_correlations(costs, scores)[0] == pytest.approx(np.corrcoef(left)[0, 1])


@pytest.mark.parametrize("limit", [10**5, 1])
def test_the_planted_combination_is_chosen(limit, rng, monkeypatch):
    monkeypatch.setattr(fitting, "MAX_COMBINATIONS", limit)
    options = list(rng.normal(size=(3, 100, 4)))
    assert fitting.best_combination(
        options, options[0][:, 2] + options[1][:, 0] + options[2][:, 3]
    ) == [2, 0, 3]


def test_cross_validation_sees_through_a_choice_among_noise(rng):
    options, scores = list(rng.normal(size=(6, 105, 6))), rng.normal(size=105)
    chosen = np.column_stack(
        [o[:, n] for o, n in zip(options, fitting.best_combination(options, scores), strict=True)]
    )
    assert (
        fitting.multiple_correlation(chosen, scores)
        > 0.3
        > fitting.cross_validated_correlation(options, scores)
    )


def test_the_2004_study(run):
    result = run(
        "experiment=toda2004",
        "user.count=3",
        "engine.candidates=15",
        "evaluation.heldout_sentences=3",
        "evaluation.audio_sentences=0",
        "task.fit.carriers=30",
        "task.fit.a_size=12",
        "task.fit.b_size=40",
    )
    assert result.children == ("fit_subcosts", "after", "before", "listen")
    assert len(table(result.folder / "fit_subcosts" / "table_6_partial_correlations_in_b.csv")) == 6
    assert result.metrics["correlation/after"] >= result.metrics["correlation/before"]
