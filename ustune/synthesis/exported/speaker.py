"""`Speaker`: a complete unit-selection synthesizer with tuned weights, from text to sound.

For each sentence, the front end predicts a target (phones with their prosody), preselection gathers
candidate units for it, a Viterbi search finds those of the lowest weighted cost, and their
waveforms are joined. `ustune.load_voice` reads a `Speaker` from a file, and the built-in engine
makes one to export or to speak with.
"""

import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ustune.base.arrays import Bools, Floats
from ustune.base.errors import UstuneError
from ustune.base.kernels import without_kernels
from ustune.corpus.audio import Waveform
from ustune.corpus.inventory import Inventory
from ustune.corpus.units import cut_into_units
from ustune.synthesis.frontend.front_end import FrontEnd
from ustune.synthesis.frontend.text import split_sentences
from ustune.synthesis.selection.cost import CostFunction
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.pool import Pool
from ustune.synthesis.selection.preselection import Preselection
from ustune.synthesis.selection.target import Target
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.joins import JOINS, Joins


@dataclass(frozen=True, eq=False)
class Speaker:
    """A tuned voice that speaks any text, with the units of its whole corpus.

    Get one from `ustune.load_voice`. It needs the program that turns its text into phones,
    espeak-ng or Festival, to be installed.

    Examples:
        With `result` a finished run on a Catalan corpus:

        >>> import ustune
        >>> export = {"task.run": result.folder, "task.output": "ona.ustune"}
        >>> _ = ustune.run("task=export", "corpus.language=ca", export)
        >>> speaker = ustune.load_voice("ona.ustune")
        >>> speaker.speak("Bon dia.").save("hello.wav")
        >>> [sound.rate for sound in speaker.stream("Bon dia. Com va?")]
        [16000, 16000]
    """

    inventory: Inventory
    """The analysed recordings."""
    blocked: Bools
    """For each half-phone, whether the blocklist keeps it from being selected."""
    front_end: FrontEnd
    cost: CostFunction
    preselection: Preselection
    statistics: Mapping[str, Floats]
    """What the preselection has measured on the corpus."""
    weights: WeightTable
    candidates: int
    """The most candidates that the search weighs for one unit of the target."""
    joins: Joins
    """How waveforms are joined: `long_fade`, `smooth` or `plain`."""
    credit: str
    """The attribution or licence of the recordings."""

    @property
    def rate(self) -> int:
        """The sample rate of the speech, in Hz."""
        return self.inventory.rate

    def speak(self, text: str) -> Waveform:
        """Return a whole text as synthetic speech, with `samples`, `rate` and `save(path)`.

        The samples are mono, with full scale at 1. What cannot be pronounced is left out, and named
        in a warning.

        Raises:
            UstuneError: If nothing in the text can be said.
        """
        return Waveform(np.concatenate([each.samples for each in self.stream(text)]), self.rate)

    def stream(self, text: str | Iterable[str]) -> Iterator[Waveform]:
        """Yield the speech of `speak` one sentence at a time, in constant memory.

        Args:
            text: A text, or its pieces, such as the lines of an open file.
        """
        pieces = [text] if isinstance(text, str) else text
        has_spoken = False
        for sentence in split_sentences(unicodedata.normalize("NFC", each) for each in pieces):
            if target := self.front_end.target(sentence, self.inventory):
                has_spoken = True
                yield self._say(target)
        if not has_spoken:
            raise UstuneError("There is nothing to say in this text.")

    def _say(self, target: Target) -> Waveform:
        pool = self._pool
        with without_kernels():  # NumPy is done before numba would have started
            lattice = Lattice.of(self.cost.candidates(pool, target, self.candidates), self.cost)
            return JOINS[self.joins](lattice.targets, lattice.units(lattice.path(self.weights)))

    @cached_property
    def _pool(self) -> Pool:
        sentences = range(len(self.inventory.first_phone) - 1)
        pool = Pool(cut_into_units(self.inventory), sentences, self.blocked)
        pool.candidate_filter = self.preselection.candidate_filter(pool, self.statistics)
        return pool
