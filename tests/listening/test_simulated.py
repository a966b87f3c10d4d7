"""Simulated listeners, and the carrier phrases that they hear."""

from collections import Counter

import numpy as np
import pytest
from scipy.stats import entropy

from tests.support import problem_for
from ustune.listening.protocol import Question, QuestionKind
from ustune.listening.stimuli.carriers import choose_balanced
from ustune.listening.users.judging import SimulatedJudge
from ustune.listening.users.simulated import Simulated, SimulatedListener


@pytest.fixture(scope="module")
def carriers(selector, split):
    return problem_for(selector, split).tuning_set.phrases(4, 6, np.random.default_rng(0))


def test_a_carrier_is_the_recording_but_for_its_varying_units(carriers):
    for carrier in carriers:
        selection = carrier.select(np.random.default_rng(0).dirichlet(np.ones(7), 20))
        is_own = selection.units.sentence == carrier.targets.sentence[0]
        assert (~is_own).sum(axis=1).tolist() == [6] * 20
        assert (selection.units.first == selection.targets.first)[is_own].all()
        assert 0 < sum(token.varies for token in carrier.tokens) < len(carrier.tokens)


def test_greedy_entropy_spreads_over_unit_types(carriers):
    assert len({t for each in carriers for t in each.targets[each.varying].types}) >= 22


def test_each_chosen_phrase_adds_most_entropy(selector, split):
    offered = problem_for(selector, split).tuning_set.phrases(99, 6, np.random.default_rng(0))
    left, heard = list(offered), []
    for chosen in choose_balanced(offered, len(offered), np.random.default_rng(1)):
        types = {each: heard + each.targets[each.varying].types for each in left}
        entropies = {each: entropy(list(Counter(own).values())) for each, own in types.items()}
        assert entropies[chosen] == pytest.approx(max(entropies.values()))
        left.remove(chosen)
        heard = types[chosen]
    assert not left


def answers(user, carrier, count=300):
    rng, listener = np.random.default_rng(0), SimulatedListener(user, 0, 0)
    pairs = rng.dirichlet(np.ones(7), (count, 2))
    questions = [Question(QuestionKind.PAIR, carrier, tuple(carrier.stimuli(p))) for p in pairs]
    return np.array([listener.answer(question) for question in questions])


@pytest.mark.parametrize("taste", ["weights", "worst_spot", "acoustic"])
def test_regret_runs_from_best_to_guess(taste, carriers):
    listener = SimulatedListener(Simulated(taste=taste), 0, 0)
    regrets = listener.regret(carriers[0], np.random.default_rng(5).dirichlet(np.ones(7), 3000))
    assert regrets.min() == pytest.approx(0, abs=0.1)
    assert regrets.mean() == pytest.approx(1, abs=0.1)


def test_noise_ties_bias_fatigue_and_drift_change_the_answers(carriers):
    carrier = carriers[0]
    exact = answers(Simulated(), carrier)
    assert 0.03 < np.mean(answers(Simulated(noise=0.5), carrier) != exact) < 0.4
    assert np.mean(answers(Simulated(tie=1), carrier) == 0) > np.mean(exact == 0) + 0.2
    assert answers(Simulated(position_bias=1), carrier).mean() > exact.mean() + 0.2
    for fault in ({"fatigue": 0.3}, {"drift": 0.2}):
        changed = answers(Simulated(**fault), carrier) != exact
        assert changed[:50].mean() < changed[-100:].mean()


def test_the_same_units_are_always_a_tie(carriers):
    listener = SimulatedListener(Simulated(noise=5, position_bias=5), 0, 0)
    pair = tuple(carriers[0].stimuli([np.ones(7), 2 * np.ones(7)]))
    assert listener.answer(Question(QuestionKind.PAIR, carriers[0], pair)) == 0


def test_a_listener_of_ones_own_may_have_a_list_among_its_keys(carriers):
    class Picky(Simulated):
        minded: list[int] = [0]

        def faults(self, selection, cost):
            return selection.subcosts(cost)[..., self.minded]

    first, last = (answers(Picky(minded=[kind]), carriers[0], 30) for kind in (0, 6))
    assert (first != last).any()


def test_the_hidden_weights_are_those_by_which_the_careful_listeners_judge(carriers):
    names = carriers[0].selector.names
    planted = Simulated(count=3, guessers=0.3, weights=(4, 0, 0, 1, 0, 0, 3)).listener_pool(0, None)
    assert list(planted.hidden_weights(names).values()) == [0.5, 0, 0, 0.125, 0, 0, 0.375]
    pool = Simulated(count=2, guessers=0.5, disagreement=1).listener_pool(3, None)
    drawn = np.array([[pool.hidden_weights(names)[name] for name in names]])
    assert pool.mean_regret(carriers, drawn) == pytest.approx(0, abs=1e-4)


def test_listeners_who_do_not_weigh_the_subcosts_have_no_hidden_weights():
    class MindsOnlyJoins(Simulated):
        def faults(self, selection, cost):
            return selection.subcosts(cost)[..., -3:]

    users = Simulated(taste="acoustic"), Simulated(guessers=1), MindsOnlyJoins(), SimulatedJudge()
    for user in users:
        assert user.listener_pool(0, None).hidden_weights(("a", "b", "c")) is None
