"""Pruning by a classifier of half-phones."""

from dataclasses import replace

import numpy as np
import pytest
from sklearn.discriminant_analysis import QuadraticDiscriminantAnalysis

from ustune.corpus.units import cut_into_units
from ustune.synthesis.selection.pool import Pool
from ustune.synthesis.selection.preselection import (
    Clear,
    half_phone_scores,
    negative_log_posteriors,
)


def test_the_classifier_is_a_tempered_quadratic_discriminant():
    rng = np.random.default_rng(0)
    labels = np.arange(30_000) % 3
    features = rng.normal(labels[:, None], 1 + labels[:, None] * [0.1, 0.3, 0.5])
    model = QuadraticDiscriminantAnalysis().fit(features, labels)
    probabilities = np.exp(model.predict_log_proba(features) / 2)
    expected = -np.log(probabilities[np.arange(len(labels)), labels] / probabilities.sum(axis=1))
    found = negative_log_posteriors(features, labels + 7)
    assert found == pytest.approx(expected, rel=0.03, abs=0.01)


def test_phones_with_a_planted_wrong_label_are_no_candidates(inventory):
    symbol, (vowel, hiss) = inventory.phone_symbol.copy(), map(inventory.symbols.index, ("a1", "s"))
    planted = np.flatnonzero(symbol == hiss)[::20]
    symbol[planted] = vowel
    mislabelled = replace(inventory)
    vars(mislabelled)["phone_symbol"] = symbol
    units = cut_into_units(mislabelled)
    pool = Pool(units, range(len(inventory.utterances)))

    pool.candidate_filter = Clear().candidate_filter(pool, Clear().statistics(units))
    mixed = [
        (instances, wrong)
        for instances in map(units.__getitem__, pool.by_type.values())
        if (wrong := np.isin(instances.first_phone, planted)).any() and (~wrong).sum() > 2
    ]
    kept = np.concatenate(
        [pool.candidate_filter(instances[:1], instances) for instances, _ in mixed]
    )
    wrong = np.concatenate([wrong for _, wrong in mixed])
    assert wrong.sum() >= 5
    assert kept[wrong].mean() < 0.25
    assert kept[~wrong].mean() > 0.8


def test_held_out_sentences_do_not_change_the_scores(corpus_units):
    training, inventory = corpus_units[corpus_units.sentence < 60], corpus_units.inventory
    sums = inventory.halves.sums.copy()
    sums[2 * inventory.first_phone[60] :] = 0
    changed = replace(inventory, halves=replace(inventory.halves, sums=sums))
    assert np.array_equal(half_phone_scores(training), half_phone_scores(training.within(changed)))
