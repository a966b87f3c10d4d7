"""The tuners that ask listeners, with simulated ones."""

from collections import Counter

import numpy as np
import pytest

from tests.support import BY_EAR, Recorder, problem_for
from ustune.base.parallel import threads
from ustune.listening.protocol import Question, QuestionKind
from ustune.listening.stimuli.carriers import entropy_with
from ustune.listening.traces import PairwiseTraces
from ustune.listening.users.simulated import Listener, Simulated
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Tuner
from ustune.tuners.bayes import CredibleWeights
from ustune.tuners.mos_mapping import opinion_scores
from ustune.tuners.shared.by_ear import NoPatternError

HIDDEN = (0.05, 0.05, 0.05, 0.5, 0.05, 0.05, 0.25)


@pytest.fixture
def tune(selector, split):
    def tune(name, seed=0, user=None, **settings):
        monitor = Recorder()
        problem = problem_for(selector, split, seed=seed, monitor=monitor, user=user)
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


@pytest.fixture
def carriers(selector, split):
    return problem_for(selector, split).tuning_set.phrases(4, 6, np.random.default_rng(0))


@pytest.mark.parametrize("name", BY_EAR)
def test_the_contract(name, tune):
    first = tune(name, comparisons=20)
    assert first.weights.min() >= 0
    assert first.weights.sum() == pytest.approx(1)
    assert 10 <= len(first.entries) <= 20
    with threads(2):
        assert np.array_equal(tune(name, comparisons=20).weights, first.weights)


@pytest.mark.parametrize("name", ["challenger", "iga", "aiga", "bayes"])
def test_a_consistent_listener_gets_far_better_than_a_guess(name, tune):
    assert np.mean([tune(name, seed).curve("final_regret")[0] for seed in range(5)]) < 0.35


def test_a_carrier_is_the_recording_but_for_its_varying_units(carriers):
    for carrier in carriers:
        selection = carrier.select(np.random.default_rng(0).dirichlet(np.ones(7), 20))
        is_own = selection.units.sentence == carrier.targets.sentence[0]
        assert (~is_own).sum(axis=1).tolist() == [6] * 20
        assert (selection.units.first == selection.targets.first)[is_own].all()
        assert 0 < sum(token.varies for token in carrier.tokens) < len(carrier.tokens)


def test_greedy_entropy_spreads_over_unit_types(carriers):
    assert entropy_with(Counter("aa"), 2, 2, Counter("bc")) == 1.5
    assert len({t for each in carriers for t in each.targets[each.varying].types}) >= 22


def test_rounds_are_knock_outs_of_half_old_and_half_new(tune):
    (test,) = tune("aiga").pairwise_tests
    rounds = [test.played[first : first + 15] for first in (0, 15, 30)]
    heard = [{side.vertex for match, _ in each for side in match[1:]} for each in rounds]
    assert [len(each) for each in heard] == [16, 16, 16]
    assert (len(heard[1] - heard[0]), len(heard[2] - heard[1] - heard[0])) == (8, 8)
    for each in rounds:
        losers = [
            (match.first if preference < 0 else match.second).vertex for match, preference in each
        ]
        assert len(set(losers)) == 15


def test_kappa_tells_a_random_answerer_from_an_exact_one(tune):
    exact = [tune("aiga", seed, phrases_per_test=1).curve("kappa") for seed in range(8)]
    assert np.min(exact) == 1
    random = [tune("aiga", seed, Simulated(noise=100), kappa_filter=True) for seed in range(8)]
    assert all(min(each.curve("kappa")[:15]) == 1 for each in random)
    assert sum(each.curve("kappa")[-1] < 1 for each in random) >= 4
    assert all((each.weights is None) == (each.curve("kappa")[-1] < 1) for each in random)


def test_certainty_is_the_share_of_answers_that_were_not_draws(tune):
    found = tune("iga", user=Simulated(tie=0.5), kappa_filter=False)
    decided = np.array([entry.answer != 0 for entry in found.entries])
    assert 0 < decided.mean() < 1
    assert found.curve("certainty") == pytest.approx(decided.cumsum() / np.arange(1, 46))
    assert found.curve("last_informative") == [np.flatnonzero(decided)[-1] + 1]


def test_only_draws_give_no_weights(tune):
    assert [tune(name, user=Simulated(tie=1e9), comparisons=12).weights for name in BY_EAR] == [
        None
    ] * 5


def test_the_pattern_is_the_real_vector_nearest_the_median():
    vectors = np.array(
        [[0.9, 0.1, 0], [0.5, 0.4, 0.1], [0.4, 0.3, 0.3], [0, 0, 1], [0.6, 0.2, 0.2]]
    )
    assert Space(("a", "b", "c")).most_typical(vectors).tolist() == [0.6, 0.2, 0.2]


def test_listeners_of_one_taste_correlate(tune):
    found = tune("aiga", user=Simulated(count=4, weights=HIDDEN), sentences=3)
    assert len(found.entries) == 4 * 3 * 45
    assert found.curve("user_correlation")[0] > 0.2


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


def answers(user, carrier, count=300):
    rng, listener = np.random.default_rng(0), Listener(user, 0, 0)
    pairs = rng.dirichlet(np.ones(7), (count, 2))
    return np.array(
        [
            listener.answer(Question(QuestionKind.PAIR, carrier, tuple(map(carrier.stimulus, p))))
            for p in pairs
        ]
    )


@pytest.mark.parametrize("taste", ["weights", "worst_spot", "acoustic"])
def test_regret_runs_from_best_to_guess(taste, carriers):
    listener = Listener(Simulated(taste=taste), 0, 0)
    regrets = listener.regret(carriers[0], np.random.default_rng(5).dirichlet(np.ones(7), 3000))
    assert regrets.min() == pytest.approx(0, abs=0.1)
    assert regrets.mean() == pytest.approx(1, abs=0.1)


def test_the_five_faults(carriers):
    carrier = carriers[0]
    exact = answers(Simulated(), carrier)
    assert 0.03 < np.mean(answers(Simulated(noise=0.5), carrier) != exact) < 0.4
    assert np.mean(answers(Simulated(tie=1), carrier) == 0) > np.mean(exact == 0) + 0.2
    assert answers(Simulated(position_bias=1), carrier).mean() > exact.mean() + 0.2
    for fault in ({"fatigue": 0.3}, {"drift": 0.2}):
        changed = answers(Simulated(**fault), carrier) != exact
        assert changed[:50].mean() < changed[-100:].mean()


def test_the_same_units_are_always_a_draw(carriers):
    listener, stimulus = (
        Listener(Simulated(noise=5, position_bias=5), 0, 0),
        carriers[0].stimulus(np.ones(7)),
    )
    assert (
        listener.answer(
            Question(
                QuestionKind.PAIR, carriers[0], (stimulus, carriers[0].stimulus(2 * np.ones(7)))
            )
        )
        == 0
    )
