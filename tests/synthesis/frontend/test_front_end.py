import shutil

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sklearn.ensemble import ExtraTreesRegressor

from tests.support import configure, require
from ustune import UstuneError
from ustune.synthesis.frontend.correspondence import Correspondence, contexts_of, line_up
from ustune.synthesis.frontend.forest import Trees
from ustune.synthesis.frontend.readers import Read, Reader
from ustune.synthesis.frontend.text import marks_after, sentences_in
from ustune.synthesis.frontend.training import FrontEndTrainer


@pytest.fixture(autouse=True)
def espeak():
    require(shutil.which("espeak-ng"), "espeak-ng is not installed")


def test_sentences_end_where_a_reader_would_end_them():
    text = 'Dr. Lee paid 3.50, e.g. in coins. "Really?" So did I. Yes\n\nA title'
    assert list(sentences_in([text])) == [
        "Dr. Lee paid 3.50, e.g. in coins.",
        '"Really?"',
        "So did I.",
        "Yes",
        "A title",
    ]
    assert marks_after(["Dr", "Lee", "no"], "Dr. Lee, no?") == ["", ",", "?"]


@given(st.lists(st.sampled_from(["a", "Bb", ". ", ", ", " ", "\n", "x" * 200])), st.integers(1, 50))
def test_no_text_is_lost_however_it_arrives(parts, size):
    text = "".join(parts)
    found = list(sentences_in(text[n : n + size] for n in range(0, len(text), size)))
    assert "".join("".join(found).split()) == "".join(text.split())
    assert max(map(len, found), default=0) <= 280


def test_the_trees_predict_what_scikit_learn_does():
    rng = np.random.default_rng(0)
    features, outputs = rng.random((300, 5), np.float32), rng.normal(size=(200, 2))
    forest = ExtraTreesRegressor(7, random_state=0).fit(features[:200], outputs)
    found = Trees.of(forest, np.ones(2)).predict(features[200:])
    assert found == pytest.approx(forest.predict(features[200:]), abs=1e-5)


def test_a_planted_correspondence_is_learnt():
    rng = np.random.default_rng(0)
    planted = {**{c: [c.upper()] for c in "abdefgiklm"}, "x": ["K", "S"], "h": []}

    def spelt(word):
        return [
            label
            for n, c in enumerate(word)
            for label in (["Z"] if word[n : n + 2] == "da" else planted[c])
        ]

    words = ["".join(rng.choice(list(planted), 14)) for _ in range(220)]
    taken = line_up(words, list(map(spelt, words)), range(200))
    examples = [
        (contexts, tuple(spelt(word)[stop - count : stop]))
        for word, counts in zip(words[:200], taken, strict=False)
        for contexts, count, stop in zip(
            contexts_of([Read("", tuple(word), "")]), counts, counts.cumsum(), strict=True
        )
    ]
    learnt = Correspondence.learnt(examples)
    for word in words[200:]:
        found = [
            label
            for each in contexts_of([Read("", tuple(word), "")])
            for label in learnt.labels(each)
        ]
        assert found == spelt(word)


def test_festival_reads_what_it_can_and_names_the_rest(russian):
    reader = Reader(festival_voice="msu_ru_nsh_clunits")
    words, lost = reader.read('Да, "вол+ос" \\) (exit) 5% 日')
    assert [word.phones for word in words[:2]] == [("ˈd", "ˈaa"), ("v", "a", "ˈl", "ˈoo", "ˈs")]
    assert set(lost) == {"5%", "日"}
    with pytest.raises(UstuneError, match="Festival has no voice 'nobody'"):
        Reader(festival_voice="nobody").check()


@pytest.fixture(scope="module")
def predicted(small):
    return configure(*small, "corpus.language=ca", "targets=predicted")


def test_no_sentence_is_predicted_by_a_model_that_saw_it(predicted, inventory, split):
    def pitch_aimed_at(sentence, planted):
        trainer = FrontEndTrainer(inventory, predicted.corpus, split.training, predicted.cache)
        trainer._recorded[planted] = trainer._recorded[planted] + [0, 9000, 9000, 0, 0, 0, 0]
        halves = slice(*2 * inventory.first_phone[sentence : sentence + 2])
        return trainer.predicted.halves.sums[halves, 0]

    tuning, other, heldout = *split.tuning[:2], split.heldout[0]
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
