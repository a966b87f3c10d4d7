"""The options of the config's `targets` group: where the target prosody comes from in tuning.

Tuning resynthesizes sentences of the corpus. The durations, F0 and energy that selection aims at
can be those of each sentence's recording, or those that the front end predicts from its text. The
built-in engine asks the chosen option when it builds its selector.
"""

from abc import abstractmethod
from collections.abc import Callable

from ustune.base.errors import UstuneError
from ustune.base.settings import Component
from ustune.base.terminal import note
from ustune.corpus.inventory import Inventory
from ustune.corpus.sources import Corpus
from ustune.synthesis.frontend.training import FrontEndTrainer, phonemizer_for
from ustune.synthesis.selection.cost import Cost
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.subcosts import needs_spectrum_error


class Targets(Component):
    """A source of target prosody for the corpus's sentences.

    `check` is called before any work. `wanted` is called each time the engine needs its selector,
    and must return the same object for the same trainer, as the selector is cached under it.
    """

    options = {
        "recorded": f"{__name__}.RecordedTargets",
        "predicted": f"{__name__}.PredictedTargets",
        "auto": f"{__name__}.AutomaticTargets",
    }

    def check(self, corpus: Corpus, cost: Cost) -> None:
        """Raise `UstuneError` before any work starts if this set-up cannot work."""

    def chosen(self, corpus: Corpus, cost: Cost) -> "Targets":
        """Return the targets that a run uses and records."""
        return self

    @abstractmethod
    def wanted(self, trainer: Callable[[], FrontEndTrainer]) -> Inventory | None:
        """Return the corpus's phones with the prosody to aim at, or None for the recorded prosody.

        Args:
            trainer: Returns the front end's trainer. The first call phonemizes all transcripts.
        """


class RecordedTargets(Targets):
    """Each sentence aims at its own recording's durations, F0 and energy."""

    def wanted(self, trainer: Callable[[], FrontEndTrainer]) -> None:
        return None


class AutomaticTargets(RecordedTargets):
    """Predicted targets where the corpus has transcripts and a language, and else recorded ones."""

    def chosen(self, corpus: Corpus, cost: Cost) -> Targets:
        try:
            check_speaks_text(corpus, cost)
            with_text, without = corpus.transcribed()
            if len(with_text) <= len(without):
                raise UstuneError("Most recordings have no transcript.")
        except UstuneError as error:
            note(f"The weights are tuned for recorded targets, which new text lacks. {error}")
            return RecordedTargets()
        return PredictedTargets()


class PredictedTargets(Targets):
    """Each sentence aims at what the front end predicts from its text, as a new one would."""

    needs = (UNITS,)  # only the built-in engine has them

    def check(self, corpus: Corpus, cost: Cost) -> None:
        check_speaks_text(corpus, cost)

    def wanted(self, trainer: Callable[[], FrontEndTrainer]) -> Inventory:
        return trainer().predicted


def check_speaks_text(corpus: Corpus, cost: Cost) -> None:
    """Raise `UstuneError` if there is no phonemizer, or a sub-cost needs the target's spectrum."""
    for subcost in cost.subcosts:
        if subcost.reads_spectrum:
            raise needs_spectrum_error(subcost.name)
    phonemizer_for(corpus).check()
