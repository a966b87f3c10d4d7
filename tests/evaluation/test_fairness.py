"""The papers' experiments are as published, and no comparison favours one side."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import ustune
from tests.support import configure
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.utterance import Labels, Segment, Utterance
from ustune.evaluation.pairs import nearest_pairs
from ustune.evaluation.split import Crossval, Evaluation, Heldout
from ustune.listening.protocol import Question, QuestionKind
from ustune.listening.stimuli.carriers import Carrier
from ustune.listening.users.simulated import Simulated, SimulatedListener
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.joins import concatenate

PUBLISHED = {
    "alias2003": {
        "cost.subcosts": [
            {"name": x} for x in ("Pit.T", "Ene.T", "Dur.T", "Pit.C", "Ene.C", "Mel.C")
        ],
        "normalization.name": "minmax",
        "normalization.per_type": True,
        "objective.name": "kbest_cost",
        "level.name": "unit",
        "level.min_instances": 26,
        "level.shrinkage": 0,
        "level.warm_start": False,
        "tuner.population": 200,
        "tuner.generations": 100,
    },
    "alias2011": {
        "normalization.name": "sigmoid",
        "normalization.scale": "std",
        "objective.name": "kbest_cost",
        "level.clusters": 4,
        "level.pool_types": True,
        "tuner.name": "aiga",
        "tuner.phrases_per_test": 1,
        "tuner.kappa_filter": True,
        "tuner.pattern": "typical",
    },
    "jiang2012": {
        "cost.preselection.name": "perceptual_tree",
        "tuner.name": "lda",
        "tuner.join_share": None,
        "level.name": "unit",
        "level.shrinkage": 0,
    },
}


@pytest.mark.parametrize("paper", PUBLISHED)
def test_an_experiment_has_the_settings_that_its_paper_states(paper):
    config = configure(f"experiment={paper}").as_dict()
    for key, stated in PUBLISHED[paper].items():
        found = config
        for part in key.split("."):
            found = found[part]
        assert found == stated, key


@given(st.lists(st.integers(0, 40), max_size=60), st.integers(0, 9), st.booleans())
def test_no_text_is_on_both_sides_of_any_split(retakes, seed, has_folds):
    numbers = [*range(10), *retakes]
    spelt = ("Line {}.", "line {}", "LINE  {}!")
    lines = [Transcribed(str(n), spelt[n % 3].format(x)) for n, x in enumerate(numbers)]
    evaluation = Crossval(seed=seed) if has_folds else Heldout(seed=seed)
    texts = evaluation.texts(lines)
    for of_texts in evaluation.splits(len({*numbers})):
        split = of_texts.of_takes(texts)
        assert sorted(split.training + split.heldout) == list(range(len(numbers)))
        assert not {numbers[n] for n in split.training} & {numbers[n] for n in split.heldout}


@pytest.mark.slow
def test_retakes_do_not_lower_the_error(test_data, runs_dir, tmp_path):
    def distortion(*keys):
        corpus = "corpus=folder", f"corpus.path={tmp_path}", f"runs_dir={runs_dir}"
        return ustune.run(*corpus, "tuner=equal", *keys).metrics["heldout/mcd_db"]

    def record(name, speed):
        for file in sorted((test_data / "arctic_slt" / "wav").iterdir())[:40]:
            sound = Waveform(read_audio(file).samples, round(16000 * speed)).resampled(16000)
            sound.save(tmp_path / f"{name}{file.stem}.wav")
            rows = map(
                str.split, (file.parents[1] / "lab" / f"{file.stem}.lab").read_text().splitlines()
            )
            lines = (f"{int(a) / speed:.0f} {int(b) / speed:.0f} {x}\n" for a, b, x in rows)
            (tmp_path / f"{name}{file.stem}.lab").write_text("".join(lines))

    record("first", 1)
    distinct = distortion()
    record("second", 0.97)
    assert distortion() == pytest.approx(distinct, rel=0.1)
    assert distortion("evaluation.groups_takes=false") < 0.8 * distinct


def test_the_simulated_listener_hears_alike_under_every_normalization(small, resources, selector):
    def answers(name, user):
        config = configure(*small, f"normalization={name}")
        voice = config.engine.open(config.voice_config, resources)
        carrier = Carrier.whole(voice.selector, concatenate, voice.split.tuning[0])
        lattice = selector.lattices(voice.split.tuning[:1])[0]
        weights = np.random.default_rng(0).dirichlet(np.ones(7), 60)
        paths = (lattice.path(WeightTable.single(selector.names, each)) for each in weights)
        heard = [carrier.stimulus_of_units(lattice.targets, lattice.units(x)) for x in paths]
        listener = SimulatedListener(user, 0, 0)
        pairs = zip(heard[::2], heard[1::2], strict=True)
        return [listener.answer(Question(QuestionKind.PAIR, carrier, each)) for each in pairs]

    usual = answers("sigmoid", Simulated(noise=0.5))
    for name in ("minmax", "zscore", "power"):
        assert answers(name, Simulated(noise=0.5)) == usual
    assert answers("minmax", Simulated(noise=0.5, normalization=None)) != usual


def test_the_regressions_joins_read_no_frame_of_the_target(selector, split, monkeypatch):
    units, joined = selector.pool.units, []
    join_costs = type(selector.cost).join_costs

    def recording(cost, left, right):
        joined.extend([*left.sentence.ravel(), *right.sentence.ravel()])
        return join_costs(cost, left, right)

    monkeypatch.setattr(type(selector.cost), "join_costs", recording)
    nearest_pairs(selector, np.flatnonzero(units.sentence == split.tuning[0]), 5)
    assert joined
    assert split.tuning[0] not in joined


def test_a_listener_with_another_scale_judges_heldout_phrases_too(run):
    keys = "tuner=aiga", "tuner.sentences=1"
    assert 0 < run(*keys, "normalization=minmax").metrics["baseline/regret"] < 1.5


def test_a_take_without_a_transcript_stays_with_the_take_that_has_one():
    def take(phones, text=""):
        segments = tuple(Segment(n, n + 1, each) for n, each in enumerate(phones.split()))
        return Utterance("name", Path(), None, Labels(segments, text=text))

    takes = [take("h ai pau"), take("n ou", "No."), take("pau h ai", "Hi!"), take("h ei", "hi")]
    assert Evaluation.model_validate("heldout").texts(takes) == (0, 1, 0, 0)
