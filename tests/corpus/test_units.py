"""Cutting a corpus into units, and their features."""

from collections import Counter

import pytest

from tests.support import load
from ustune.corpus.units import TRIPHONE, cut_into_units


def test_units_tile_each_sentence(corpus_units, inventory):
    units = corpus_units
    for sentence in range(len(inventory.utterances)):
        own = units[units.sentence == sentence]
        assert own[:-1].precedes(own[1:]).all()
        assert own.first_phone[0] == inventory.first_phone[sentence]
        assert own.last_phone[-1] == inventory.first_phone[sentence + 1] - 1


def test_triphones_follow_the_patterns(few, runs_dir):
    units = cut_into_units(load(few, runs_dir, triphones=["plosive liquid *", "p l vowel"]))
    assert Counter(units[units.stop - units.first == TRIPHONE].types) == {("p", "l", "ax"): 1}


def test_unit_features_are_those_of_the_labels_and_frames(corpus_units, inventory):
    left, right = inventory.utterances[0].labels.phones[3:5]
    unit = corpus_units[3:4]
    assert unit.types == [(left.label, right.label)]
    assert unit.left_duration == pytest.approx((left.end - left.start) / 2)
    assert unit.right_duration == pytest.approx((right.end - right.start) / 2)
    frames = inventory.frames[unit.start.rows[0] : unit.end.rows[0]]
    assert unit.pitch == pytest.approx(frames[:, 0].mean())
    assert unit.energy == pytest.approx(frames[:, 2].mean())
