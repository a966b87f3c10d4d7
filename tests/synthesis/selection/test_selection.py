"""From a target to its candidates, their sub-costs and the selected units."""

import numpy as np
import pytest

from tests.support import configure
from ustune.corpus.units import Units
from ustune.synthesis.selection.cost import Cost, fit_cost
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.normalization import MinMax, Sigmoid
from ustune.synthesis.selection.pool import BackOff, Pool
from ustune.synthesis.selection.target import Target
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.joins import concatenate
from ustune.synthesis.waveform.stretches import recording


def test_no_own_or_heldout_unit_is_ever_a_candidate(selector, split):
    for sentence in split.training + split.heldout:
        candidates = selector.pool.candidates(selector.target(sentence), selector.width)
        sources = set(candidates.units.sentence.flat)
        assert not sources & {sentence, *split.heldout}


def test_scales_are_fitted_without_heldout_sentences(selector, split):
    for pair in selector.pool.sample_pairs(10**6):
        assert not {*pair[0].sentence, *pair[1].sentence} & set(split.heldout)


def test_a_sentence_allowed_its_own_units_comes_back_as_recorded(selector, split):
    for sentence in split.tuning:
        targets = selector.recorded(sentence)
        candidates = selector.pool.candidates(Target(targets), 24)  # no recording to exclude
        lattice = Lattice.of(candidates, selector.cost)
        selected = lattice.units(lattice.best_paths(np.full((1, 7), 1 / 7))[0])
        assert np.array_equal(selected.first, targets.first)
        spoken = concatenate(targets, selected)
        assert np.array_equal(spoken.samples, recording(selector.inventory, sentence).samples)


def test_back_off_covers_every_half_phone(corpus_units, selector):
    pool, seen = Pool(corpus_units, [0, 1, 2]), set()
    symbol = corpus_units.inventory.phone_symbol
    for sentence in range(3, 40):
        asked = selector.recorded(sentence)
        candidates = pool.candidates(selector.target(sentence), 5)
        targets, kinds = candidates.target.units, candidates.back_off
        assert targets[:-1].precedes(targets[1:]).all()
        assert (targets.first[0], targets.stop[-1]) == (asked.first[0], asked.stop[-1])
        same = symbol[candidates.units.first_phone] == symbol[targets.first_phone][:, None]
        assert np.array_equal(same.all(axis=1), kinds != BackOff.SIMILAR_PHONE)
        seen |= set(kinds)
    assert seen >= {BackOff.NONE, BackOff.HALF_PHONE, BackOff.SIMILAR_PHONE}


def test_subcosts_follow_equations_4_and_5(selector, split):
    lattice = selector.lattices([split.heldout[0]])[0]
    terms = {term.name: term for term in selector.cost.terms}
    units, t = lattice.candidates.units, 5
    left, right = units[t - 1, 0], units[t, 1]

    def sigmoid(name, distance):
        return 1 - np.exp(-(distance**2) / np.mean(terms[name].sample ** 2))

    energy = abs(lattice.targets[t].energy - right.energy)
    cepstra = (
        abs(left.end.mfcc - right.start.mfcc).sum() + abs(left.end.delta - right.start.delta).sum()
    )
    assert lattice.target_costs[t, 1, 2] == pytest.approx(sigmoid("Ene.T", energy), abs=1e-5)
    assert lattice.join_costs[t, 1, 0, 1] == pytest.approx(sigmoid("Mel.C", cepstra), abs=1e-5)


def test_recorded_neighbours_join_at_no_cost(selector):
    units = selector.recorded(0)
    assert not selector.cost.join_costs(units[:-1], units[1:]).any()
    assert selector.cost.join_costs(units[:-2], units[2:]).any(axis=1).all()


def test_minmax():
    scale = MinMax().fit(None, np.array([2.0, 4, 10]))
    assert scale(np.array([0.0, 2, 6, 10, 99])).tolist() == [0, 0, 0.5, 1, 1]


def test_the_literal_sigmoid_saturates_the_cepstral_join(selector):
    def defects(scale):
        cost = fit_cost(Cost(), Sigmoid(scale=scale), selector.pool)
        return [term.name for term in cost.terms if term.defect]

    assert (defects("std"), defects("rms")) == (["Mel.C"], [])


def test_the_2003_cost_has_six_subcosts():
    assert len(configure("cost=alias2003").cost.names) == 6


def test_joins_add_no_clicks_and_keep_the_length(selector, split):
    for sentence in split.heldout:
        spoken = concatenate(
            *selector.select(WeightTable.equal(selector.names), selector.target(sentence))
        )
        assert spoken.duration == pytest.approx(
            recording(selector.inventory, sentence).duration, rel=0.15
        )

    inventory, (a, b) = selector.inventory, selector.pool.by_type[("l", "ax")][:2]
    units = selector.pool.units
    first = np.array([units.first[a], units.first[b] + 1])
    spliced = Units(inventory, first, np.array([units.stop[a], units.stop[b] + 1]))
    steepest = max(
        abs(np.diff(recording(selector.inventory, s).samples)).max() for s in spliced.sentence
    )
    assert abs(np.diff(concatenate(spliced, spliced).samples)).max() <= steepest
