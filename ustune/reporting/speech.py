"""What `task=synthesize` writes: each sound, a TextGrid beside it, and its costliest units."""

import csv
import heapq
import io
from collections.abc import Iterable, Iterator
from typing import Any

from ustune.corpus.audio import Waveform
from ustune.corpus.io.labels.textgrid import write_textgrid
from ustune.corpus.utterance import Segment
from ustune.reporting.page import Report
from ustune.runs.run import Run
from ustune.synthesis.spoken import Spoken
from ustune.synthesis.waveform.wav_stream import save_wav

_SPOTS, _AROUND = 10, 0.5
"""How many units the report shows, and the seconds that it plays on either side of each."""


class SpeechReport(Report):
    def __init__(self, run: Run) -> None:
        super().__init__("Synthetic speech")
        self._run = run
        self._spots: list[dict[str, Any]] = []

    def add(self, name: str, sentence: Spoken) -> None:
        self._run.audio(name, *self._noted(name, [sentence]))

    def add_text(self, name: str, sentences: Iterable[Spoken]) -> None:
        """Write the sentences into one file as they arrive, as a text may be long."""
        save_wav(self._noted(name, sentences), self._run.file(f"audio/{name}.wav"))

    def _noted(self, name: str, sentences: Iterable[Spoken]) -> Iterator[Waveform]:
        """Yield the sounds, keep their costliest spots, and at the end write their TextGrid."""
        tiers: dict[str, list[Segment]] = {"words": [], "units": [], "sources": [], "costs": []}
        elapsed = 0.0
        for each in sentences:
            tiers["words"] += [Segment(a + elapsed, b + elapsed, x) for a, b, x, *_ in each.words]
            for unit in each.units:
                labels = unit.name, _blocklist_line(unit.source), f"{unit.cost:.3f}"
                for tier, label in zip(list(tiers.values())[1:], labels, strict=True):
                    tier.append(Segment(unit.start + elapsed, unit.end + elapsed, label))
            spots = [*self._spots, *_spots(each, name, elapsed)]
            self._spots = heapq.nlargest(_SPOTS, spots, key=lambda spot: spot["Cost"])
            elapsed += each.sound.duration
            yield each.sound
        if tiers["units"]:
            write_textgrid(self._run.file(f"audio/{name}.TextGrid"), tiers, elapsed)

    def finish(self) -> None:
        if not self._spots:
            return
        self.heading(
            "The costliest spots",
            "A unit's cost is its target cost and that of the join into it. The TextGrid beside "
            "each sound has them all. To be rid of a unit, paste its line into a file below this "
            "header, and speak again with engine.blocklist=FILE.",
        )
        self.code("utterance,start,end")
        self.saved_table(self._run, "costliest", self._spots, "The costliest spots")
        self._run.page(self)


def _spots(said: Spoken, name: str, elapsed: float) -> Iterator[dict[str, Any]]:
    samples, rate = said.sound.samples, said.sound.rate
    for unit in (each for each in said.units if not each.is_pause):
        words = [
            word.label for word in said.words if word.start < unit.end and unit.start < word.end
        ]
        around = slice(
            round(max(unit.start - _AROUND, 0) * rate), round((unit.end + _AROUND) * rate)
        )
        yield {
            "File": f"{name}.wav",
            "Time, s": elapsed + unit.start,
            "Words": " ".join(words),
            "Unit": unit.name,
            "Cost": unit.cost,
            "Line for the blocklist": _blocklist_line(unit.source),
            "Sound": Waveform(samples[around], rate),
        }


def _blocklist_line(source: Segment) -> str:
    line = io.StringIO()
    csv.writer(line).writerow([source.label, f"{source.start:.3f}", f"{source.end:.3f}"])
    return line.getvalue().rstrip()
