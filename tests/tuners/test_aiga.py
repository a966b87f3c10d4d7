"""Each ingredient of aiGA against a planted answer, and the measure that finds guessers."""

import networkx
import numpy as np
import pytest

from tests.support import problem_for
from ustune.listening.protocol import Contender, Match
from ustune.listening.users.simulated import Simulated
from ustune.synthesis.selection.space import ParameterSpace, Space
from ustune.tasks.shared.trials import Trial
from ustune.tuners.aiga import Aiga, Pbil, Svr
from ustune.tuners.bayes import Bayes
from ustune.tuners.shared.plausible_utilities import is_flagged
from ustune.tuners.shared.tournaments import expected_ideal, log_likelihoods

SPACE = Space(tuple("abcd"))
PLANTED = np.array([0.55, 0.25, 0.15, 0.05])
REALISTIC = Simulated(noise=0.8, tie=0.54, lapse=0.04)


def away(weights):
    return np.linalg.norm(weights - PLANTED, axis=-1)


def ranked(seed):
    heard = SPACE.sample(np.random.default_rng(seed), 24)
    return heard, away(heard).argsort().argsort() + 1.0


@pytest.fixture(scope="module")
def problem(selector, split):
    return problem_for(selector, split)


@pytest.mark.parametrize("kernel", ["rbf", "linear", "poly"])
def test_the_svr_predicts_as_scikit_learn_does(kernel):
    from sklearn.svm import SVR

    (heard, ranks), unheard = ranked(0), SPACE.sample(np.random.default_rng(1), 20)
    found = Svr(kernel=kernel, features="weights", caution=0).fit(heard, ranks, SPACE)(unheard)
    model = SVR(kernel=kernel, epsilon=0.05, gamma=0.1, coef0=1)
    model.fit(heard, 1 - (ranks - 1) / (len(ranks) - 1))
    assert found == pytest.approx(model.predict(unheard), abs=1e-9)


def test_the_svr_ranks_unheard_weights_as_the_listener_would():
    unheard = SPACE.sample(np.random.default_rng(1), 300)
    fitness = Svr().fit(*ranked(0), SPACE)(unheard)
    assert np.corrcoef(fitness, away(unheard))[0, 1] < -0.8


def test_pbil_climbs_to_a_planted_peak():
    rng, mean, sigma = np.random.default_rng(0), np.full(4, 0.5), np.full(4, 0.3)
    for _ in range(30):
        genes = rng.normal(mean, sigma, (64, 4))
        mean, sigma = Pbil().update(mean, sigma, genes[away(genes).argsort()])
    assert away(mean) < 0.15
    assert sigma.max() < 0.1


def test_newcomers_lie_near_the_peak_and_not_in_a_corner():
    for seed in range(5):
        heard, ranks = ranked(seed)
        bred = Aiga().breed(heard, ranks, SPACE, np.random.default_rng(seed))
        assert away(bred).mean() < 0.5 * away(heard).mean()


@pytest.mark.slow
def test_newcomers_beat_random_weights_for_a_listener(problem):
    trials = [Trial(Aiga(), problem, Simulated(noise=0.5), seed) for seed in range(4)]
    assert np.mean([each.regret_of_newcomers for each in trials]) < 0.6


@pytest.mark.parametrize(
    "space",
    [SPACE, ParameterSpace(SPACE.names, np.zeros(4), np.ones(4), np.zeros(4, bool), np.ones(4))],
)
def test_the_ideal_is_found_from_choices_alone(space):
    pairs = space.sample(np.random.default_rng(0), 400).reshape(-1, 2, 4)
    answered = [
        (Match(None, Contender(0, a), Contender(1, b)), 1 if away(a) < away(b) else -1)
        for a, b in pairs
    ]
    found = expected_ideal(log_likelihoods(answered, space), space)
    assert away(found) < 0.6 * away(space.weights(np.full(4, 0.5)))


@pytest.fixture(scope="module")
def trials_by_liked_subcost(problem):
    """The pattern does not change the questions, so these serve every pattern."""
    users = {n: Simulated(count=3, weights=tuple(0.02 + np.eye(7)[n])) for n in (0, 5)}
    return {liked: Trial(Aiga(), problem, user, 0) for liked, user in users.items()}


@pytest.mark.parametrize("pattern", ["ideal", "mean", "typical"])
def test_each_pattern_leans_to_what_was_preferred(pattern, trials_by_liked_subcost):
    for liked, trial in trials_by_liked_subcost.items():
        assert trial.weights(Aiga(pattern=pattern), 45)[liked] > 1.4 / 7


def test_the_papers_pattern_from_one_faultless_test_never_lost(problem):
    tuner = Aiga(pattern="typical", top=1, phrases_per_test=1, certainty_stop=False)
    for seed in range(4):
        trial = Trial(tuner, problem, Simulated(), seed)
        ((test,),) = trial.tests.values()
        losers = [match.second if won > 0 else match.first for match, won in test.answered if won]
        returned = trial.weights(tuner, 45)
        assert losers
        assert not any(np.allclose(returned, each.weights) for each in losers)


@pytest.mark.parametrize("tie", [0, 0.5])
def test_a_listener_who_never_errs_has_a_kappa_of_one_over_many_phrases(tie, problem):
    trial = Trial(Aiga(), problem, Simulated(count=4, disagreement=1, tie=tie), 0)
    for (test,) in trial.tests.values():
        assert len({match.phrase for match, _ in test.answered}) == 12
        assert {step.kappa for step in test.trace} == {1}
        assert not test.contradictions()


def test_kappa_is_the_share_of_stimuli_on_no_cycle_within_their_phrase(problem):
    trial = Trial(Aiga(phrases_per_test=3), problem, Simulated(count=3, noise=3, tie=1), 0)
    for (test,) in trial.tests.values():
        wins = networkx.DiGraph()
        for (phrase, *sides), preference in test.answered:
            pair = [(phrase, side.vertex) for side in sides]
            wins.add_nodes_from(pair)
            wins.add_edges_from([pair[::preference]] if preference else [])
        cycles = list(networkx.simple_cycles(wins))
        assert test.trace[-1].kappa == pytest.approx(1 - len(set().union(*cycles)) / len(wins))
        number = test.graph.vertices
        on_cycles = {
            (number[winner], number[loser])
            for cycle in cycles
            for (_, winner), (_, loser) in networkx.utils.pairwise(cycle, cyclic=True)
        }
        assert {(edge.winner, edge.loser) for edge in test.contradictions()} == on_cycles != set()


@pytest.mark.slow
def test_kappa_falls_as_the_noise_rises(problem):
    panels = [Simulated(count=8, noise=noise) for noise in (0.5, 100)]
    careful, guessing = (Trial(Aiga(), problem, each, 0).kappa([45])[0] for each in panels)
    assert 1 > careful > 0.85 > guessing > 0.5


def test_the_strict_filter_keeps_exactly_the_tests_without_a_cycle(problem):
    strict = Aiga(kappa_filter=True, pattern="mean", weigh_listeners=False, certainty_stop=False)
    trial = Trial(strict, problem, Simulated(count=6, noise=0.15, disagreement=1), 0)
    tests = [own[0] for own in trial.tests.values()]
    consistent = [each.trace[-1].best for each in tests if each.trace[-1].kappa == 1]
    assert 0 < len(consistent) < len(tests)
    assert trial.weights(strict, 45) == pytest.approx(np.mean(consistent, axis=0))


def test_a_listener_as_noisy_as_people_always_gets_weights(problem):
    trials = [Trial(Aiga(), problem, Simulated(noise=0.87, tie=0.4), seed) for seed in range(3)]
    assert all(each.weights(Aiga(), 45) is not None for each in trials)
    assert min(each.kappa([45])[0] for each in trials) < 1


@pytest.mark.slow
@pytest.mark.parametrize("tuner", [Aiga(), Bayes(sentences=12, repertoire=200, expects="anything")])
def test_guessers_are_flagged_and_careful_listeners_are_not(tuner, problem):
    trial = Trial(tuner, problem, REALISTIC.changed(count=12, guessers=0.5), 0)
    flagged = [is_flagged(each) for each in trial.listeners(45).values()]
    assert sum(flagged[:6]) <= 1
    assert sum(flagged[6:]) >= 4


def test_a_guesser_counts_for_less(problem):
    trial = Trial(Aiga(), problem, Simulated(count=2, guessers=0.5), 0)
    careful, guesser = Aiga().shares(trial.listeners(45)).values()
    assert careful == 1 > 0.6 > guesser
