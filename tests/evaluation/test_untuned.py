"""Tuned is compared with the run's own set-up under equal weights, beside the common scale."""

import json

import numpy as np
import pytest
from scipy.stats import ttest_rel

from tests.support import ROOT, configure
from ustune.evaluation.heldout import HeldoutMeasures, PredictedScores

DATA = ROOT / "tests" / "data"


def planted(count=12, seed=0):
    """Tuning takes a tenth off the first five measures of a set-up that is twice the baseline."""
    rng = np.random.default_rng(seed)
    baseline = rng.uniform(1, 2, (count, 8)) * np.geomspace(1, 100, 8)
    tuned = 2 * baseline * [0.9, 0.9, 0.9, 0.9, 0.9, 3, 3, 3]
    scores = PredictedScores("judge", rng.normal(3, 1, (count, 3)), rng.normal(3, 1, count))
    names = tuple(f"{seed}_{number}" for number in rng.permutation(count))
    return HeldoutMeasures(names, tuned, baseline, predicted=scores, untuned=2 * baseline)


def test_a_planted_gain_is_found_though_the_common_scale_shows_a_loss():
    measures = planted()
    metrics = measures.metrics()
    assert metrics["heldout/vs_untuned"] == pytest.approx(0.9)
    assert metrics["heldout/objective"] == pytest.approx(1.8)
    assert metrics["untuned/joins"] == pytest.approx(2 * metrics["baseline/joins"])
    objective = measures.untuned_rows()[8]
    assert (objective["Untuned"], objective["Tuned"]) == pytest.approx((1, 0.9))


def test_the_intervals_are_those_of_paired_t_tests():
    measures = planted()
    metrics, scale = measures.metrics(), measures.untuned.mean(axis=0)
    errors = [(each / scale)[:, :5].mean(axis=1) for each in (measures.tuned, measures.untuned)]
    opinions = measures.predicted.scores[:, 0], measures.predicted.untuned
    for key, pair, unchanged in (("vs_untuned", errors, 1), ("mos_vs_untuned", opinions, 0)):
        ends = [metrics[f"heldout/{key}_{end}"] - unchanged for end in ("low", "high")]
        assert ends == pytest.approx(list(ttest_rel(*pair).confidence_interval()))


def test_pooling_sorting_and_storing_keep_each_sentence_with_its_values(tmp_path):
    def by_name(measures):
        values = measures.untuned.tolist(), measures.predicted.vs_untuned.tolist()
        return dict(zip(measures.sentences, zip(*values, strict=True), strict=True))

    first, second = planted(5, seed=1), planted(7, seed=2)
    HeldoutMeasures.pooled([first, second]).sorted().save(file := tmp_path / "heldout.json")
    assert json.loads(file.read_text())["format"] == 4
    assert by_name(HeldoutMeasures.load(file)) == by_name(first) | by_name(second)


@pytest.mark.parametrize("stored_run", ["format_1", "8e62c18/judged"])
def test_earlier_formats_keep_their_metrics_and_gain_none(stored_run):
    measures = HeldoutMeasures.load(DATA / stored_run / "heldout.json").sorted()
    stored = json.loads((DATA / stored_run / "result.json").read_text())["metrics"]
    assert measures.vs_untuned is None
    assert not measures.untuned_rows()
    found = measures.metrics()
    assert not any("untuned" in key for key in found)
    shared = found.keys() & stored.keys()
    assert "heldout/objective" in shared
    assert {key: found[key] for key in shared} == pytest.approx({k: stored[k] for k in shared})


@pytest.mark.slow
@pytest.mark.parametrize(
    "setup", ["cost=toda2004 engine.joins=plain", "cost=alias2003 normalization=minmax"]
)
def test_equal_weights_score_exactly_1_on_another_setup(setup, small, resources):
    config = configure(*small, "engine.candidates=5", *setup.split())
    voice = config.engine.open(config.voice_config, resources)
    metrics = voice.measure(voice.untuned, voice.split.heldout[:3]).metrics()
    assert [metrics[f"heldout/vs_untuned{end}"] for end in ("", "_low", "_high")] == [1, 1, 1]
    assert metrics["heldout/objective"] > 1.01
