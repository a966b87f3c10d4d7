"""Selection cannot tell where a target comes from."""

import numpy as np
import pytest

from tests.support import configure
from ustune.synthesis.selection.target import Target
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.joins import concatenate


@pytest.mark.parametrize("cost", ["alias2011", "full", "jiang2012"])
def test_a_target_from_plain_values_is_spoken_like_its_recording(cost, small, resources):
    # A new target breaks ties in context differently, so every instance must be a candidate.
    few_instances = "evaluation.heldout_sentences=40", "engine.candidates=200"
    config = configure(*small, *few_instances, f"cost={cost}")
    voice = config.engine.open(config.voice_config, resources)
    selector, corpus, sentence = voice.selector, voice.selector.inventory, voice.split.heldout[0]
    halves = slice(*2 * corpus.first_phone[sentence : sentence + 2])
    rows = slice(corpus.halves.start_frame[halves][0], corpus.halves.end_frame[halves][-1] + 1)
    labels, prosody = corpus.utterances[sentence].labels, corpus.frames[rows].copy()
    prosody[:, 3:] = np.nan
    new = Target.of_prosody("new", labels, prosody, corpus)

    def cost_of(target):
        lattice = selector.lattice_of(target)
        assert lattice.candidates.counts.max() < selector.width
        return lattice.subcosts(lattice.path(voice.untuned)).sum()

    assert new.recording is None
    assert cost_of(new) == pytest.approx(cost_of(selector.target(sentence)), rel=1e-5)
    spoken = concatenate(*selector.select(voice.untuned, new))
    assert spoken.duration == pytest.approx(voice.speak(voice.untuned, sentence).duration, rel=0.05)


def test_a_higher_target_selects_higher_units(selector):
    corpus = selector.inventory
    weights = WeightTable.single(selector.names, 1.0 * (np.array(selector.names) == "Pit.T"))
    labels = corpus.utterances[0].labels
    frames = round(labels.phones[-1].end / 0.005) + 1

    def pitch_selected(hertz):
        prosody = np.tile([1200 * np.log2(hertz), 1, -25, *[np.nan] * 12], (frames, 1))
        _, units = selector.select(weights, Target.of_prosody("new", labels, prosody, corpus))
        return units.pitch.mean()

    assert pitch_selected(190) > pitch_selected(160) + 100
