import shutil

import numpy as np
import pytest

from tests.support import configure, require
from ustune import UstuneError
from ustune.synthesis.frontend import prosody as forest
from ustune.synthesis.frontend.phonemizer import Phonemizer
from ustune.synthesis.frontend.training import FrontEndTrainer


@pytest.fixture(autouse=True)
def espeak():
    require(shutil.which("espeak-ng"), "espeak-ng is not installed")


@pytest.fixture(autouse=True)
def small_forests(monkeypatch):
    """Fitting the forests would be most of these tests' time."""
    monkeypatch.setattr(forest, "_TREES", 4)


def test_festival_reads_what_it_can_and_names_the_rest(russian):
    phonemizer = Phonemizer(festival_voice="msu_ru_nsh_clunits")
    words, lost, foreign = phonemizer.phonemize('Да, "вол+ос" \\) (exit) 5 日')
    assert [word.phones for word in words[:2]] == [("ˈd", "ˈaa"), ("v", "a", "ˈl", "ˈoo", "ˈs")]
    assert (set(lost), foreign) == ({"\\", "日"}, ["exit"])
    stressed = phonemizer.phonemize("з+амок, зам+ок, за\u0301мок").words
    assert {word.spelling for word in stressed} == {"замок"}
    assert stressed[0].phones == stressed[2].phones != stressed[1].phones
    with pytest.raises(UstuneError, match="Festival has no voice 'nobody'"):
        Phonemizer(festival_voice="nobody").check()


@pytest.fixture(scope="module")
def predicted(small):
    return configure(*small, "corpus.language=ca", "targets=predicted")


@pytest.mark.slow
def test_no_sentence_is_predicted_by_a_model_that_saw_it(predicted, inventory, split):
    training = split.training[:15]

    def pitch_aimed_at(sentence, planted):
        trainer = FrontEndTrainer(inventory, predicted.corpus, training, predicted.cache)
        trainer._recorded[planted] = trainer._recorded[planted] + [0, 9000, 9000, 0, 0, 0, 0]
        halves = slice(*2 * inventory.first_phone[sentence : sentence + 2])
        return trainer.predicted.halves.sums[halves, 0]

    tuning, other = training[:2]  # in different folds
    heldout = split.heldout[0]
    unplanted = pitch_aimed_at(tuning, heldout)
    assert np.array_equal(pitch_aimed_at(tuning, tuning), unplanted)
    assert not np.array_equal(pitch_aimed_at(tuning, other), unplanted)


@pytest.mark.parametrize(
    "overrides",
    [
        "tuner=mlr level=cluster level.min_instances=12",
        "tuner=aiga user.taste=acoustic",
        "task=artifacts tuner=equal task.listen=2 task.sentences=8",
    ],
)
def test_predicted_targets_combine_with_the_rest(overrides, run, ga_result):
    metrics = run("targets=predicted", "corpus.language=ca", overrides.split()).metrics
    assert metrics["baseline/mcd_db"] == ga_result.metrics["baseline/mcd_db"]
    assert metrics["heldout/duration_rmse_ms"] > metrics["baseline/duration_rmse_ms"]
    if "task" not in overrides:
        assert metrics["frontend/phone_agreement"] > 0.85
        assert metrics["frontend/duration_rmse_ms"] < metrics["frontend/means/duration_rmse_ms"]


def test_what_text_cannot_give_is_refused(run):
    with pytest.raises(UstuneError, match=r"Cen.T reads the target's own spectrum"):
        run("targets=predicted", "corpus.language=ca", "cost=toda2004")
    with pytest.raises(UstuneError, match=r"corpus.language: reading text needs it"):
        run("targets=predicted")
