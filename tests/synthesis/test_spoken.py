"""`task=synthesize` shows where each unit is heard, and how to be rid of it."""

import numpy as np
import pytest
from praatio import textgrid

import ustune
from tests.support import table
from ustune.corpus.audio import read_audio
from ustune.synthesis.selection.expected import ExpectedSpectrum
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.spoken import spoken
from ustune.synthesis.waveform.joins import JOINS
from ustune.synthesis.waveform.stretches import recording


@pytest.mark.parametrize("joins", JOINS)
def test_a_unit_is_heard_where_it_is_said_to_be(joins, selector, split, inventory):
    (lattice,), weights = selector.lattices(split.heldout[:1]), WeightTable.equal(selector.names)
    said = spoken(lattice, weights, lattice.path(weights), JOINS[joins])
    names, lags = [each.name for each in inventory.utterances], []
    for unit in said.units[2:-2]:
        source = recording(inventory, names.index(unit.source.label)).samples
        # Its middle, away from the fades, is looked for within 50 ms of where it should be.
        middle = round(8000 * (unit.source.start + unit.source.end))
        heard = round(16000 * (unit.start - unit.source.start)) + middle
        around, piece = (
            said.sound.samples[heard - 1000 : heard + 1000],
            source[middle - 200 :][:400],
        )
        energies = np.convolve(around**2, np.ones(400), "valid") + 1e-9
        lags.append(abs((np.correlate(around, piece) / energies**0.5).argmax() - 800) / 16000)
    assert np.quantile(lags, 0.8) < 0.012


def test_a_costly_unit_is_blocked_and_another_is_heard(run, ga_result, tmp_path):
    keys = "task=synthesize", f"task.run={ga_result.folder}", "corpus.language=ca"
    first = run(*keys, "task.text=Bon dia. Com va?").folder
    grid = textgrid.openTextgrid(str(first / "audio" / "text.TextGrid"), False)
    assert [each.label for each in grid.getTier("words").entries] == ["Bon", "dia", "Com", "va"]
    assert grid.maxTimestamp == pytest.approx(read_audio(first / "audio" / "text.wav").duration)
    line = table(first / "costliest.csv")[0]["Line for the blocklist"]
    assert line in [each.label for each in grid.getTier("sources").entries]
    assert line in (first / "report.html").read_text()

    (blocklist := tmp_path / "blocked.csv").write_text(f"utterance,start,end\n{line}\n")
    second = run(*keys, "task.text=Bon dia. Com va?", f"engine.blocklist={blocklist}").folder
    assert line not in (second / "audio" / "text.TextGrid").read_text()


def test_the_expected_spectrum_is_nearer_the_right_phone_than_another(corpus_units, split):
    training = corpus_units[np.isin(corpus_units.sentence, split.training)]
    distance = ExpectedSpectrum().fitted(training)
    unseen = corpus_units[np.isin(corpus_units.sentence, split.heldout)]
    own, other = distance(unseen, unseen), distance(unseen, unseen[::-1])
    assert np.mean(own < other) > 0.9
    assert 0.7 < np.median(own) < 1.3  # the errors are standardized


@pytest.mark.slow
def test_places_in_words_come_from_the_texts_and_travel_in_a_voice(run, tmp_path):
    keys = "tuner=equal", "cost=natural", "targets=predicted", "corpus.language=ca"
    stored, file = f"task.run={run(*keys).folder}", tmp_path / "v.ustune"
    run("task=export", stored, f"task.output={file}")
    speaker = ustune.load_voice(file)
    lattice = speaker.lattice(next(speaker.read("Bon dia.")))
    wanted, found = lattice.targets.inventory, speaker.inventory.places_in_word
    # b O n, d i a: which start a word, which end one, and which are stressed
    places = wanted.places_in_word[~wanted.phone_is_silent].T.astype(int).tolist()
    assert places == [[1, 0, 0, 1, 0, 0], [0, 0, 1, 0, 0, 1], [0, 1, 0, 0, 1, 0]]
    own = wanted.places_in_word[lattice.targets.first_phone]
    differs = (own[:, None] != found[lattice.candidates.units.first_phone]).any(axis=-1)
    differs &= ~wanted.phone_is_silent[lattice.targets.first_phone, None]
    costs = lattice.target_costs[..., speaker.cost.names.index("Lex.T")]
    assert differs.any()
    assert ((costs > 0) == differs).all()
    said = run("task=synthesize", stored, "task.text=Bon dia.").folder / "audio" / "text.wav"
    assert read_audio(said).samples == pytest.approx(speaker.speak("Bon dia.").samples, abs=1e-3)
