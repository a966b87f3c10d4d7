"""The tuners that ask listeners, with simulated ones."""

from dataclasses import replace

import numpy as np
import pytest

from tests.support import BY_EAR, Recorder, problem_for
from ustune.base.parallel import threads
from ustune.listening.traces import PairwiseTraces
from ustune.listening.users.simulated import Simulated
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Tuner
from ustune.tuners.bayes import CredibleWeights
from ustune.tuners.mos_mapping import opinion_scores
from ustune.tuners.shared.by_ear import NoPatternError, Trust

HIDDEN = (0.05, 0.05, 0.05, 0.5, 0.05, 0.05, 0.25)
SMALL = {"bayes": {"sentences": 12, "repertoire": 500}}


@pytest.fixture(scope="module")
def tune(selector, split):
    tuning_set = problem_for(selector, split).tuning_set  # shared, as it keeps its phrases

    def tune(name, seed=0, user=None, **settings):
        monitor = Recorder()
        problem = problem_for(selector, split, seed=seed, monitor=monitor, user=user)
        problem = replace(problem, tuning_set=tuning_set)
        settings = SMALL.get(name, {}) | settings
        try:
            monitor.weights = Tuner.model_validate({"name": name, **settings}).tune(problem)
        except NoPatternError:
            monitor.weights = None
        monitor.entries = problem.panel.journal.transcript.entries
        monitor.pairwise_tests = [
            t.test for f in monitor.findings if isinstance(f, PairwiseTraces) for t in f.traces
        ]
        return monitor

    return tune


@pytest.mark.slow
@pytest.mark.parametrize("name", BY_EAR)
def test_the_contract(name, tune):
    first = tune(name, comparisons=20)
    assert first.weights.min() >= 0
    assert first.weights.sum() == pytest.approx(1)
    assert 10 <= len(first.entries) <= 20
    with threads(2):
        assert np.array_equal(tune(name, comparisons=20).weights, first.weights)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["challenger", "iga", "aiga", "bayes"])
def test_a_consistent_listener_gets_far_better_than_a_guess(name, tune):
    assert np.mean([tune(name, seed).curve("final_regret")[0] for seed in range(5)]) < 0.35


def test_rounds_are_knock_outs_of_half_old_and_half_new(tune):
    (test,) = tune("aiga", triads=False).pairwise_tests
    rounds = [test.answered[first : first + 15] for first in (0, 15, 30)]
    heard = [{side.vertex for match, _ in each for side in match[1:]} for each in rounds]
    assert [len(each) for each in heard] == [16, 16, 16]
    assert (len(heard[1] - heard[0]), len(heard[2] - heard[1] - heard[0])) == (8, 8)
    for each in rounds:
        losers = [
            (match.first if preference < 0 else match.second).vertex for match, preference in each
        ]
        assert len(set(losers)) == 15


@pytest.mark.slow
def test_the_papers_kappa_tells_a_random_answerer_from_an_exact_one(tune):
    published = {"triads": False, "phrases_per_test": 1, "kappa_filter": True}
    exact = [tune("aiga", seed, **published).curve("kappa") for seed in range(8)]
    assert np.min(exact) == 1
    random = [tune("aiga", seed, Simulated(noise=100), **published) for seed in range(8)]
    assert all(min(each.curve("kappa")[:15]) == 1 for each in random)
    assert sum(each.curve("kappa")[-1] < 1 for each in random) >= 4
    assert all((each.weights is None) == (each.curve("kappa")[-1] < 1) for each in random)


@pytest.mark.parametrize(("answers", "flagged"), [(2, []), (45, ["simulated_2"])])
def test_a_guesser_is_named_only_after_enough_answers(answers, flagged, tune):
    found = tune("aiga", user=Simulated(count=2, guessers=0.5), comparisons=answers)
    (trust,) = (each for each in found.findings if isinstance(each, Trust))
    assert trust.listeners["simulated_2"] < 0.6
    assert trust.flagged == flagged
    assert found.curve("listeners/flagged") == [len(flagged)]


def test_certainty_is_the_share_of_answers_that_were_not_ties(tune):
    found = tune("iga", user=Simulated(tie=0.5), kappa_filter=False)
    decided = np.array([entry.answer != 0 for entry in found.entries])
    assert 0 < decided.mean() < 1
    assert found.curve("certainty") == pytest.approx(decided.cumsum() / np.arange(1, 46))
    assert found.curve("last_informative") == [np.flatnonzero(decided)[-1] + 1]


@pytest.mark.parametrize("name", BY_EAR)
def test_only_ties_give_no_weights(name, tune):
    assert tune(name, user=Simulated(tie=1e6), comparisons=12).weights is None


def test_the_pattern_is_the_real_vector_nearest_the_median():
    vectors = np.array(
        [[0.9, 0.1, 0], [0.5, 0.4, 0.1], [0.4, 0.3, 0.3], [0, 0, 1], [0.6, 0.2, 0.2]]
    )
    assert Space(("a", "b", "c")).most_typical(vectors).tolist() == [0.6, 0.2, 0.2]


@pytest.mark.slow
def test_listeners_of_one_utility_correlate(tune):
    found = tune("aiga", user=Simulated(count=4, weights=HIDDEN), sentences=3)
    assert len(found.entries) == 4 * 3 * 45
    assert found.curve("user_correlation")[0] > 0.2


@pytest.mark.slow
def test_bayes_recovers_hidden_weights_within_its_intervals(tune):
    found = tune("bayes", user=Simulated(count=3, noise=0.2, weights=HIDDEN))
    (credible,) = (each for each in found.findings if isinstance(each, CredibleWeights))
    assert np.corrcoef(found.weights, HIDDEN)[0, 1] > 0.8
    assert np.sum((credible.low <= HIDDEN) & (credible.high >= HIDDEN)) >= 5
    assert all(len(set(entry.keys)) == 2 for entry in found.entries)


def test_bayes_stops_once_answers_would_not_help(tune):
    found = tune("bayes", sentences=1, comparisons=300, tolerance=0.05)
    assert len(found.entries) < 100
    assert found.curve("final_regret")[0] < 0.2


def test_cmos_becomes_mos_on_a_worked_example():
    a, b, c = ({"key": key, "subcosts": {"x": x}} for key, x in zip("abc", (1, 2, 3), strict=True))
    subcosts, scores = opinion_scores([((a, b), 1), ((a, c), 2), ((c, b), 0)], ["x"])
    assert subcosts.ravel().tolist() == [1, 2, 3]
    assert scores == pytest.approx([5, 1.8, 1])


def test_mos_mapping_leans_towards_the_hidden_weights(tune):
    found = tune(
        "mos_mapping", user=Simulated(weights=HIDDEN), systems=6, sentences=8, comparisons=120
    )
    assert found.weights.argmax() in (3, 6)
    assert found.curve("mos/correlation")[0] < -0.2
