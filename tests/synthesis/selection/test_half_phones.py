"""Selection of half-phones, and the sub-costs that know where a join falls."""

from dataclasses import replace

import numpy as np
import pytest

from tests.support import configure
from ustune.base.kernels import without_kernels
from ustune.corpus.phoneset import PhoneSet
from ustune.corpus.sonority import PhoneClass
from ustune.evaluation.excerpts import Background, GroupTuningSet
from ustune.evaluation.measures import PARTS, Errors
from ustune.evaluation.tuning_set import UnitTuningSet
from ustune.synthesis.exported.stored_cost import describe_cost, restore_cost
from ustune.synthesis.selection.lattice import Lattice, cheapest_path
from ustune.synthesis.selection.pool import Candidates, Pool
from ustune.synthesis.selection.selector import Selector
from ustune.synthesis.selection.weights import WeightTable


@pytest.fixture(scope="module")
def halves(corpus_units, split):
    config = configure("cost=naturalness")
    return Selector(corpus_units, split.training, config.cost, config.normalization, 12)


@pytest.fixture(scope="module")
def lattice(halves, split):
    return halves.lattices(split.tuning[:1])[0]


def random_weights(selector, count):
    return np.random.default_rng(0).dirichlet(np.ones(len(selector.names)), count)


def test_the_cost_chooses_its_normalization_unless_another_is_typed():
    assert configure("cost=naturalness").normalization.name == "power"
    assert configure("cost=naturalness", "normalization=zscore").normalization.name == "zscore"


def test_candidates_hold_the_best_diphones_and_whole_phones(halves, lattice, split):
    first, sentence = lattice.candidates.units.first, split.tuning[0]
    diphones = halves.pool.candidates(halves.target(sentence), 6)
    for target, starts in zip(diphones.target.units, diphones.units.first, strict=True):
        if target.stop - target.first == 2:
            position = target.first - lattice.targets.first[0]
            assert set(starts) <= set(first[position]) & set(first[position + 1] - 1)
    assert np.array_equal(first[1:-1:2] + 1, first[2::2])  # both halves of each instance
    assert set(lattice.candidates.units.sentence.ravel()) <= set(split.training) - {sentence}


def test_no_blocked_half_phone_is_a_candidate(halves, corpus_units, split):
    blocked = np.random.default_rng(0).random(len(halves.blocked)) < 0.3
    pool = Pool(corpus_units, split.training, blocked)
    assert not blocked[pool.half_phone_candidates(halves.target(0), 12).units.first].any()


def test_a_join_is_charged_to_the_classes_of_its_two_sides(halves, lattice):
    units = lattice.units(np.random.default_rng(0).integers(2, size=len(lattice.targets)))
    left, right = units[:-1], units[1:]
    costs = halves.cost.join_costs(left, right)
    column = [term.name for term in halves.cost.join_terms].index
    is_vowel = np.array([units.inventory.phoneset[x].type == "vowel" for (x,) in units.types])
    expected = (is_vowel[:-1] / 2 + is_vowel[1:] / 2) * ~left.precedes(right)
    assert set(expected) == {0, 0.5, 1}
    assert costs[:, column("VowCut.C")] == pytest.approx(expected)
    jumps = sum(costs[:, column(f"{each}Ene.C")] for each in ("Vow", "Son", "Obs"))
    assert np.corrcoef(jumps, np.abs(left.end.energy - right.start.energy))[0, 1] > 0.9999


def test_shared_columns_select_as_the_sub_costs_written_out_do(halves, lattice):
    units, before = lattice.candidates.units, np.arange(len(lattice.targets)) - 1
    joins = halves.cost.join_costs(units[before, None, :], units[:, :, None])
    joins[0] = 0
    written_out = Lattice(lattice.candidates, lattice.target_costs, joins)
    assert (lattice.join_costs.shape[3], joins.shape[3]) == (6, 14)
    assert np.allclose(lattice.join_subcosts(), joins)
    population = random_weights(halves, 3)
    for weights, path in zip(population, lattice.best_paths(population), strict=True):
        costs = joins @ weights[6:] + lattice.target_costs @ weights[:6, None]
        cheapest = written_out.subcosts(cheapest_path(costs, lattice.candidates.counts))
        with without_kernels():
            in_numpy = lattice.path(WeightTable.single(halves.names, weights))
        found = lattice.subcosts(np.array([path, in_numpy])).sum(axis=1) @ weights
        assert found == pytest.approx(cheapest.sum(axis=0) @ weights, rel=1e-4)


def test_diphones_cut_in_half_get_the_measures_of_the_diphones(selector, split):
    whole = selector.lattices(split.tuning[:1])[0]
    path, target = whole.path(WeightTable.equal(selector.names)), whole.candidates.target
    chosen = whole.units(path)
    starts = [np.array([half]) for unit in chosen for half in range(unit.first, unit.stop)]
    stay = np.zeros(len(starts), np.int32)
    cut = Errors.of(Candidates.of(target.halved(), chosen.inventory, starts, stay, 1))
    expected, found = Errors.of(whole.candidates).parts_along(path), cut.parts_along(stay)
    exact = [n for n, part in enumerate(PARTS) if part.startswith(("duration", "join"))]
    assert found[exact] == pytest.approx(expected[exact], rel=1e-4)
    assert found[:2] == pytest.approx(expected[:2], rel=0.1)  # frames are aligned in each half


def test_a_groups_excerpts_with_the_backgrounds_weights_measure_as_the_whole(halves, split):
    tuning_set, weights = UnitTuningSet(halves, split.tuning[:3]), random_weights(halves, 2)
    group = GroupTuningSet(
        Background(tuning_set, weights[0]), tuning_set.resynthesis.lattices[0].types[9:30]
    )
    same, other = group.measure(weights)
    assert same == pytest.approx(tuning_set.measure(weights[:1])[0], rel=1e-4)
    assert other[0] != pytest.approx(same[0], rel=1e-4)


def test_an_exported_cost_selects_the_same_units(halves, lattice, split):
    table = WeightTable.single(halves.names, random_weights(halves, 1)[0])
    cost, weights = restore_cost(describe_cost(halves.cost, table))
    restored = Lattice.of(cost.candidates(halves.pool, halves.target(split.tuning[0]), 12), cost)
    assert np.array_equal(restored.path(weights), lattice.path(table))


def test_without_a_phone_set_phones_are_classed_by_their_sound(inventory):
    heard = replace(inventory, phoneset=PhoneSet("unknown", {})).symbol_class
    by_symbol = dict(zip(inventory.symbols, heard, strict=True))
    assert {by_symbol[each] for each in ("a1", "e1", "o1", "ax")} == {PhoneClass.VOWEL}
    assert {by_symbol[each] for each in ("p", "t", "k", "s", "pau")} == {PhoneClass.OBSTRUENT}
    assert inventory.symbol_class[inventory.symbols.index("m")] == PhoneClass.SONORANT


def test_a_judges_fit_is_a_part_of_the_objective_that_its_own_weights_minimize(
    halves, selector, split
):
    objective = configure("experiment=natural").objective
    fitted, tuning_set = objective.start(halves.names), UnitTuningSet(halves, split.tuning[:3])
    fitness = objective.bind(tuning_set, np.random.default_rng(0))
    population = np.vstack([fitted, np.full(20, 0.05), random_weights(halves, 8)])
    predicted_loss = fitness.parts(population)[:, -1]
    assert (predicted_loss.argmin(), predicted_loss[1]) == (0, pytest.approx(1))
    assert fitness.shares["judge_fit"] == pytest.approx(10 / 14.5)
    assert sum(fitness.shares.values()) == pytest.approx(1)
    assert objective.start(selector.names) is None  # another cost is tuned on the measures alone
