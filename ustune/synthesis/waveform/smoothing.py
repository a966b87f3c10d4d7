"""Smooth joins: the best cuts, with pitch and level meeting halfway, and no dead silence."""

import math
from itertools import pairwise

import numpy as np

from ustune.base.arrays import Floats, Seconds
from ustune.corpus.audio import Waveform
from ustune.corpus.units import Units
from ustune.synthesis.waveform.cuts import Cut, best_cut
from ustune.synthesis.waveform.signals import (
    best_lag,
    cross_faded,
    fading,
    level,
    pitch_shifted,
    room_tone,
)
from ustune.synthesis.waveform.stretches import Stretch, stretches_of

_MARGIN: Seconds = 0.06
"""Each piece keeps this much of its recording beyond either cut."""
_PITCH_RAMP: Seconds = 0.08
_GAIN_RAMP: Seconds = 0.1
_LEVEL_WINDOW: Seconds = 0.03
_UNVOICED_FADE: Seconds = 0.015
_ROOM_SAMPLE: Seconds = 0.04
_MOST_CENTS, _MOST_DECIBELS = 300, 12


def join_smoothly(targets: Units, selected: Units) -> Waveform:
    """Speech further than a tenth of a second from any join stays as it was recorded."""
    rate, stretches = selected.inventory.rate, stretches_of(targets, selected)
    margin = round(_MARGIN * rate)
    inner = [best_cut(selected.inventory, a.tail, b.head) for a, b in pairwise(stretches)]
    cuts = [Cut(), *inner, Cut()]
    pieces = [_piece(s, *ends, rate) for s, ends in zip(stretches, pairwise(cuts), strict=True)]
    pieces = _levelled(pieces, inner, rate)

    finished, open_piece = [], pieces[0][margin:]
    for stretch, cut, piece in zip(stretches[1:], inner, pieces[1:], strict=True):
        following = [piece]
        if stretch.silence_before:
            reach = round(_ROOM_SAMPLE * rate)
            sides = open_piece[-margin - 2 * reach : reach - margin], piece[margin - reach :]
            pause = np.append(sides[0], sides[1][: 3 * reach])
            following.insert(0, room_tone(pause, stretch.silence_before + 2 * margin))
        for incoming in following:
            done, open_piece = _spliced(open_piece, incoming, round(cut.period * rate), rate)
            finished.append(done)
    return Waveform(np.concatenate([*finished, open_piece[:-margin]]).astype(np.float32), rate)


def _piece(stretch: Stretch, before: Cut, after: Cut, rate: int) -> Floats:
    """With its margins, and with its pitch bent halfway towards each neighbour's."""
    margin, start = round(_MARGIN * rate), stretch.start + round(before.start_shift * rate)
    length = max(stretch.stop + round(after.end_shift * rate) - start, 1)
    samples = stretch.samples(start - margin, start + length + margin)
    if not (before.pitch_jump or after.pitch_jump):
        return samples
    jumps = np.array([before.pitch_jump, after.pitch_jump]).clip(-_MOST_CENTS, _MOST_CENTS)
    cents = _meeting_halfway(jumps, len(samples), _PITCH_RAMP, rate)
    samples, places = pitch_shifted(samples, cents, margin)
    wanted = round(places[margin + length]) + margin
    return np.append(samples, np.zeros(margin, np.float32))[:wanted]


def _levelled(pieces: list[Floats], cuts: list[Cut], rate: int) -> list[Floats]:
    margin, reach = round(_MARGIN * rate), round(_LEVEL_WINDOW * rate / 2)
    rises = [
        cut.is_spoken
        * (level(b[margin - reach : margin + reach]) - level(a[-margin - reach : reach - margin]))
        for cut, (a, b) in zip(cuts, pairwise(pieces), strict=True)
    ]
    nepers = np.clip([0, *rises, 0], -_MOST_DECIBELS, _MOST_DECIBELS) * math.log(10) / 20
    return [
        piece * np.exp(_meeting_halfway(nepers[n : n + 2], len(piece), _GAIN_RAMP, rate))
        for n, piece in enumerate(pieces)
    ]


def _meeting_halfway(jumps: Floats, length: int, ramp: Seconds, rate: int) -> Floats:
    """For each sample of a piece, its share of the jumps into it and out of it."""
    margin = round(_MARGIN * rate)
    near_the_cut = fading(margin, max(min(round(ramp * rate), length - 2 * margin), 1))
    shares = np.zeros(length, np.float32)
    shares[: len(near_the_cut)] = float(-jumps[0] / 2) * near_the_cut
    shares[-len(near_the_cut) :] += float(jumps[1] / 2) * near_the_cut[::-1]
    return shares


def _spliced(outgoing: Floats, incoming: Floats, period: int, rate: int) -> tuple[Floats, Floats]:
    """What is finished, and the rest of `incoming`. Voiced speech fades over two periods."""
    margin = round(_MARGIN * rate)
    end, start, correlation = len(outgoing) - margin, margin, 0.0
    room = min(end, margin // 2)
    if width := min(period, room):
        reach = min(period // 2 + 1, margin // 2)
        around = incoming[margin - width - reach : margin + width + reach]
        lag, correlation = best_lag(outgoing[end - width : end + width], around)
        start += min(lag, len(incoming) - 2 * margin)
    left = len(incoming) - margin - start
    half = min(period or round(_UNVOICED_FADE * rate / 2), left // 2, room)
    overlap = outgoing[end - half : end + half], incoming[start - half : start + half]
    done = np.append(outgoing[: end - half], cross_faded(*overlap, correlation))
    return done, incoming[start + half :]
