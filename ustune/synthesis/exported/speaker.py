"""`Speaker`: a complete unit-selection synthesizer with tuned weights, from text to sound.

For each sentence, the front end predicts a target (phones with their prosody), preselection gathers
candidate units for it, a Viterbi search finds those of the lowest weighted cost, and their
waveforms are joined. `ustune.load_voice` reads a `Speaker` from a file, and the built-in engine
makes one to export or to speak with.
"""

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
from ustune.synthesis.frontend.front_end import FrontEnd, Sentence
from ustune.synthesis.selection.cost import CostFunction
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.pool import Pool
from ustune.synthesis.selection.preselection import Preselection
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
    """Who made the recordings."""
    licence: str = ""
    """The text of their licence, if the corpus had one."""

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
        yield from map(self.synthesize, self.read(text))

    def pronounce(self, text: str | Iterable[str]) -> Iterator[list[tuple[str, list[str]]]]:
        """Yield what `speak` would say: for each sentence, its words with their phones.

        The phones are spelt as in a lexicon, with `ˈ` before a stressed one.
        """
        symbols = self.inventory.symbols
        for _, words, phones in self.read(text):
            said: list[list[str]] = [[] for _ in words]
            for symbol, word, stress in zip(phones.symbol, phones.word, phones.stress, strict=True):
                said[word].append("ˈ" * stress + symbols[symbol])
            yield [(w.spelling, each) for w, each in zip(words, said, strict=True) if each]

    def read(self, text: str | Iterable[str]) -> Iterator[Sentence]:
        """Yield the sentences of a text, with their phones. This is the first half of `stream`."""
        pieces = [text] if isinstance(text, str) else text
        sentence = None
        for sentence in self.front_end.read(pieces, self.inventory.symbols):
            yield sentence
        if sentence is None:
            raise UstuneError("There is nothing to say in this text.")

    def synthesize(self, sentence: Sentence) -> Waveform:
        """Return the speech of a sentence from `read`. This half needs no phonemizer."""
        with without_kernels():  # NumPy is done before numba would have started
            lattice = self.lattice(sentence)
            return JOINS[self.joins](lattice.targets, lattice.units(lattice.path(self.weights)))

    def lattice(self, sentence: Sentence) -> Lattice:
        target = self.front_end.target(sentence, self.inventory)
        return Lattice.of(self.cost.candidates(self._pool, target, self.candidates), self.cost)

    @cached_property
    def _pool(self) -> Pool:
        sentences = range(len(self.inventory.first_phone) - 1)
        pool = Pool(cut_into_units(self.inventory), sentences, self.blocked)
        pool.candidate_filter = self.preselection.candidate_filter(pool, self.statistics)
        return pool
