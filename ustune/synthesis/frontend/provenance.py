"""Which phonemizer a voice learnt from, so that it can tell when another one reads differently.

The phone map holds only for the phones that it was learnt from. espeak-ng 1.52, for one, gives most
Catalan words other phones than 1.51 does, while its English is nearly the same. So a voice keeps
a sample of pronunciations beside the version, and a warning depends on that sample.
"""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from ustune.base.terminal import warn
from ustune.synthesis.frontend.phonemizer import Phonemizer

_SAMPLE_SIZE = 40
_TOLERATED = 0.1
"""The share of the sample that may differ without a warning."""
_REWRITTEN_IN = {"ca": (1, 52)}
"""The version of espeak-ng in which a language's pronunciation changed widely."""


class Provenance(NamedTuple):
    """A phonemizer's version, and how it pronounced some words. Exported voices store both."""

    version: str
    sample: dict[str, str]
    """For each word, its phones with spaces between them."""

    @staticmethod
    def of(phonemizer: Phonemizer, words: Iterable[str]) -> "Provenance":
        """Record the installed phonemizer, on the commonest of the longer words."""
        counts = Counter(word.lower() for word in words if word.isalpha() and len(word) > 3)
        sample = [word for word, _ in counts.most_common(_SAMPLE_SIZE)]
        return Provenance(phonemizer.version(), _pronounced(phonemizer, sample))

    def check(self, phonemizer: Phonemizer) -> None:
        """Warn if the installed phonemizer pronounces the sample otherwise."""
        now = _pronounced(phonemizer, self.sample)
        differing = sum(now.get(word) != phones for word, phones in self.sample.items())
        if differing > _TOLERATED * len(self.sample):
            warn(
                f"This voice learnt its pronunciation from {self.version}, but the installed "
                f"{phonemizer.version()} gives {differing} of {len(self.sample)} test words other "
                f"phones, so some will be wrong. Export it again here, or install {self.version}."
            )


def check_unrecorded(phonemizer: Phonemizer) -> None:
    """For a voice that has no `Provenance`, warn of a change in espeak-ng that is known."""
    language = phonemizer.rules.code
    if phonemizer.festival_voice or language not in _REWRITTEN_IN:
        return
    installed = tuple(map(int, re.findall(r"\d+", phonemizer.version())))
    if installed >= (changed := _REWRITTEN_IN[language]):
        warn(
            f"This voice does not say which espeak-ng it learnt from. If that was older than "
            f"{'.'.join(map(str, changed))}, the installed {phonemizer.version()} gives most words "
            "other phones, so some will be wrong. Export it again here."
        )


def _pronounced(phonemizer: Phonemizer, words: Iterable[str]) -> dict[str, str]:
    said = phonemizer.phonemize(", ".join(words)).words  # commas keep them from running together
    return {word.spelling: " ".join(word.phones) for word in said}
