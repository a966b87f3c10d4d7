import numpy as np

from ustune.listening.stimuli.carriers import Carrier
from ustune.synthesis.waveform.joins import concatenate


def test_a_low_anchor_degrades_only_its_span_and_phones(selector):
    carrier = Carrier.whole(selector, concatenate, 0)
    recorded = carrier.as_recorded()
    anchor = carrier.low_anchor(recorded, range(2, 4), (0.2, 0.4))
    assert anchor.key != recorded.key
    assert anchor.facts["ruined"] == [2, 4]

    sound = recorded.sound()
    changed_at = np.flatnonzero(anchor.sound().samples != sound.samples) / sound.rate
    assert 0.2 <= changed_at.min() < changed_at.max() < 0.4
    targets = anchor.selection.targets
    is_replaced = anchor.selection.units.first[0] != targets.first
    assert set(targets.first_phone[is_replaced] - targets.first_phone[0]) == {2, 3}
