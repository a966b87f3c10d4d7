"""A user's tuner that reaches for the held-out sentences gets none of them."""

import shutil
import sys
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from tests.engines.support import open_voice, problem_of
from tests.support import CATALAN, HUMMER, configure
from ustune import UstuneError
from ustune.corpus.units import cut_into_units, type_name
from ustune.engines.base import ResourceCache
from ustune.extend import Tuner
from ustune.synthesis.selection.selector import Selector
from ustune.synthesis.selection.target import Target
from ustune.synthesis.selection.weights import WeightTable


class Cheat(Tuner):
    """It tries every way to a sentence that is held out, and each must be refused."""

    sentence: int
    tried: list[str] = []

    def tune(self, problem):
        own, sentence, weights = problem.tuning_set, self.sentence, problem.prior
        ways = []
        for each in (own, own.over(own.sentences[:1]), own.by_sentence()[0]):
            ways += [(each.over, [own.sentences[0], sentence]), (each.speak, weights, sentence)]
            ways += [(each.over, [-2]), (each.speak, weights, -2)]  # counted from the end
        if not own.is_costly:
            (phrase,) = own.over(own.sentences[:1]).phrases(1, 6, np.random.default_rng(0))
            units = cut_into_units(own.selector.inventory)
            units = units[units.sentence == sentence]
            equal = WeightTable.equal(problem.space.names)
            for each in {own.with_units.selector, own.resynthesis.selector, phrase.selector}:
                assert sentence not in each.pool.units.sentence
                ways += [
                    (each.recorded, sentence),
                    (each.training_only.recorded, sentence),
                    (each.target, sentence),
                    (each.target_of, units),
                    (each.lattices, [sentence]),
                    (each.lattice_of, Target.of_recording(units)),
                    (each.select, equal, Target.of_recording(units)),
                ]
        for way, *arguments in ways:
            with pytest.raises(UstuneError, match="held out"):
                way(*arguments)
        self.tried.append(type(own).__name__)
        return weights


def cheat(config, voice):
    """Return the weights, and the kinds of tuning set on which the tuner tried."""
    tuner = Cheat(sentence=voice.split.heldout[0])
    return config.level.tune(tuner, problem_of(config, voice)), set(tuner.tried)


@pytest.mark.slow
@pytest.mark.parametrize("level", ["corpus", "unit", "cluster"])
def test_no_fold_or_level_of_the_built_in_engine_gives_one_away(level, small):
    finer = ["level.sentences=4", "level.min_instances=4"] if level != "corpus" else []
    crossval = ["evaluation=crossval", "evaluation.folds=2", "evaluation.tuning_sentences=2"]
    config = configure(*small[:3], *crossval, "engine.candidates=3", f"level={level}", *finer)
    folds = 0
    for fold in open_voice(config).folds():
        heldout = fold.split.heldout[:2]
        fold.measure(fold.untuned, heldout)  # so that their lattices are at hand
        weights, tried = cheat(config, fold)
        assert ("GroupTuningSet" in tried) == (level != "corpus")
        assert fold.measure(weights, heldout).tuned.any()
        folds += 1
    assert folds == 2


@pytest.mark.slow
def test_a_command_gives_none_away(tmp_path):
    (folder := tmp_path / "corpus").mkdir()
    for number, audio in enumerate(sorted(CATALAN.glob("*.opus"))[:10]):
        shutil.copy(audio, folder)
        (folder / f"{audio.stem}.txt").write_text(f"sentence {number}")
    (tmp_path / "hum.py").write_text(HUMMER)
    config = configure(
        "engine=command",
        f"engine.command=[{sys.executable},-S,{tmp_path}/hum.py,{{output}},{{pitch}},{{text}}]",
        "engine.parameters.pitch={low: 100, high: 300}",
        "corpus=folder",
        f"corpus.path={folder}",
        f"runs_dir={tmp_path}",
    )
    voice = open_voice(config)
    weights, tried = cheat(config, voice)
    assert tried
    assert not (tmp_path / "hum.py.calls").exists()
    assert voice.measure(weights, voice.split.heldout[:1]).tuned.any()


def test_the_voice_and_its_tuning_set_share_their_lattices(config, monkeypatch):
    built, build = Counter(), Selector.lattice_of

    def counted(selector, target):
        built[int(target.reference.sentence[0])] += 1
        return build(selector, target)

    monkeypatch.setattr(Selector, "lattice_of", counted)
    voice = config.engine.changed(candidates=3).open(config.voice_config, ResourceCache())
    first, second = voice.split.tuning[:2]
    voice.selector.lattices([first])
    voice.tuning_set().over([first, second]).measure(voice.untuned.matrix)
    voice.selector.lattices([first, second])
    assert built == {first: 1, second: 1}


def test_clusters_cover_a_triphone_that_only_a_held_out_sentence_has(small, corpus_units):
    config = configure(*small, "level=cluster", "level.sentences=4", "level.min_instances=4")
    units = cut_into_units(replace(corpus_units.inventory, triphones=("* l *",)))
    resources = ResourceCache()
    resources.units = lambda voice_config: units
    voice = config.engine.changed(candidates=3).open(config.voice_config, resources)
    unseen = {each for each in units.types if len(each) == 3} - voice.selector.pool.by_type.keys()
    assert unseen
    assert set(map(type_name, unseen)) <= set(cheat(config, voice)[0].assignment)
