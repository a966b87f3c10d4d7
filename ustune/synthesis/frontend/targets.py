"""The options of the `targets` group: where the prosody that selection aims at comes from."""

from abc import abstractmethod
from collections.abc import Callable

from ustune.base.settings import Component
from ustune.corpus.inventory import Inventory
from ustune.corpus.sources import Corpus
from ustune.synthesis.frontend.training import FrontEndTrainer, reader_of
from ustune.synthesis.selection.cost import Cost
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.subcosts import spectrum_error


class Targets(Component):
    options = {
        "recorded": f"{__name__}.RecordedTargets",
        "predicted": f"{__name__}.PredictedTargets",
    }

    def check(self, corpus: Corpus, cost: Cost) -> None:
        """Raise `UstuneError` before any work starts if this set-up cannot work."""

    @abstractmethod
    def wanted(self, trainer: Callable[[], FrontEndTrainer]) -> Inventory | None:
        """The corpus's phones with the prosody to aim at, unless that is the recorded one."""


class RecordedTargets(Targets):
    """Each sentence aims at its own recording's durations, F0 and energy."""

    def wanted(self, trainer: Callable[[], FrontEndTrainer]) -> None:
        return None


class PredictedTargets(Targets):
    """Each aims at what the front end predicts from its text, as a new sentence would."""

    needs = (UNITS,)

    def check(self, corpus: Corpus, cost: Cost) -> None:
        check_speaks_text(corpus, cost)

    def wanted(self, trainer: Callable[[], FrontEndTrainer]) -> Inventory:
        return trainer().predicted


def check_speaks_text(corpus: Corpus, cost: Cost) -> None:
    if reading := [each.name for each in cost.subcosts if each.reads_spectrum]:
        raise spectrum_error(reading[0])
    reader_of(corpus).check()
