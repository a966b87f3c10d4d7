"""`tuner=contrast`, with judges whose weights are planted."""

from dataclasses import replace

import numpy as np
import pytest

import ustune
from ustune.base.checkpoint import Checkpoint
from ustune.base.monitor import Monitor
from ustune.base.parallel import threads
from ustune.corpus.audio import Waveform
from ustune.evaluation.measures import relative
from ustune.evaluation.objectives import ResynthesisObjective
from ustune.evaluation.tuning_set import UnitTuningSet
from ustune.statistics.contrasts import fit_contrasts
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem
from ustune.tuners.contrast import Contrast

PLANTED = np.array([0.02, 0.03, 0.2, 0.05, 0.1, 0.15, 0.45])
SMALL = Contrast(rounds=2, phrases=30, renderings=6, prosody_limit=None)
EQUAL = np.full(4, 0.25)


@pytest.fixture
def problem(selector, split):
    """Its "sound" is the path's mean sub-costs, which the judge weighs with a little noise."""

    def join(targets, units):
        joins = selector.cost.join_costs(units[:-1], units[1:]).sum(axis=0)
        totals = np.append(selector.cost.target_costs(targets, units).sum(axis=0), joins)
        return Waveform(totals / len(targets), len(targets))

    def judge(sound):
        return sound.rate - sound.samples @ PLANTED + 0.003 * np.sin(1e6 * sound.samples.sum())

    tuning_set, rng = UnitTuningSet(selector, split.tuning, join), np.random.default_rng(0)
    space = Space(selector.names)
    return Problem(space, tuning_set, ResynthesisObjective(), rng, Monitor(), None, judge=judge)


def test_the_regression_finds_planted_coefficients_whatever_sets_the_groups_apart():
    rng, planted = np.random.default_rng(0), np.array([0, 0.7, 0.1, 0.3])
    of_groups = rng.normal(size=(200, 1, 4))
    x = rng.normal(size=(200, 4, 4)) + 3 * of_groups
    y = x @ planted - 9 * of_groups.sum(axis=2) + rng.normal(0, 0.3, (200, 4))
    fit = fit_contrasts(x, y, EQUAL)
    assert fit.coefficients == pytest.approx(planted, abs=0.04)
    assert fit.is_significant
    assert fit.correlation == pytest.approx(np.sqrt(0.59 / 0.68), abs=0.02)


def test_noise_hardly_ever_passes_for_a_fit():
    rng = np.random.default_rng(0)
    fits = [
        fit_contrasts(rng.normal(size=(50, 4, 4)), rng.normal(size=(50, 4)), EQUAL)
        for _ in range(100)
    ]
    assert sum(fit.is_significant for fit in fits) <= 2


@pytest.mark.slow
def test_it_finds_a_planted_judges_weights(problem):
    assert SMALL.tune(problem) == pytest.approx(PLANTED, abs=0.03)


@pytest.mark.slow
def test_a_seed_gives_the_same_weights_at_any_thread_count(problem):
    def tune(count):
        with threads(count):
            return SMALL.changed(phrases=10).tune(replace(problem, rng=np.random.default_rng(3)))

    assert tune(1).tolist() == tune(3).tolist() != problem.prior.tolist()


@pytest.mark.slow
def test_it_holds_the_prosody_that_the_judge_lets_go(problem):
    def errors(limit):
        weights = SMALL.changed(rounds=1, prosody_limit=limit).tune(problem)
        tuning_set = problem.tuning_set
        return relative(tuning_set.measure(weights[None])[0], tuning_set.baseline).mean(axis=0)[1:3]

    assert errors(1.05).max() <= 1.05 < errors(None).min()


@pytest.mark.slow
def test_the_weight_of_context_stays_up_though_the_judge_ignores_it(problem):
    renamed = replace(problem, space=Space(("Adj.T", *problem.space.names[1:])))
    weights = SMALL.changed(rounds=1, context_floor=0.25).tune(renamed)
    raised = np.append(0.25, PLANTED[1:])
    assert weights == pytest.approx(raised / raised.sum(), abs=0.03)


@pytest.mark.slow
def test_a_resumed_search_judges_nothing_twice_and_ends_the_same(problem, tmp_path):
    tuner, calls = SMALL.changed(phrases=10), []

    def tune(file, stop_at=None):
        def judge(sound):
            if len(calls) == stop_at:
                raise KeyboardInterrupt
            calls.append(sound)
            return problem.judge(sound)

        rng = np.random.default_rng(0)
        return tuner.tune(replace(problem, rng=rng, judge=judge, checkpoint=Checkpoint(file)))

    with pytest.raises(KeyboardInterrupt):
        tune(tmp_path / "checkpoint", stop_at=78)
    resumed = tune(tmp_path / "checkpoint")
    assert len(calls) == 120
    assert np.array_equal(resumed, tune(None))


def test_with_a_command_that_returns_noise_it_claims_no_gain(run, capsys):
    noise = ["sh", "-c", 'cksum < "$0" | cut -c 3-5', "{audio}"]
    few = "tuner.rounds=1", "tuner.phrases=12", "engine.candidates=10"
    result = run(
        "tuner=contrast", "cost=naturalness", "judge=command", {"judge.command": noise}, *few
    )
    assert list(result.weights["all"].values()) == pytest.approx([1 / 20] * 20)
    assert result.metrics["heldout/mos_vs_untuned"] == result.metrics["contrast/significant"] == 0
    assert "No gain is claimed" in capsys.readouterr().err
    assert (result.folder / "plots" / "judge_fit.png").exists()


@pytest.mark.parametrize(
    ("overrides", "message"),
    [([], "judge: tuner=contrast needs one"), (["objective=judge"], "asks the judge itself")],
)
def test_a_set_up_that_cannot_work_is_refused(overrides, message, tmp_path):
    with pytest.raises(ustune.UstuneError, match=message):
        ustune.run("tuner=contrast", f"runs_dir={tmp_path}", *overrides)
