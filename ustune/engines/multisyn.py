"""`engine=multisyn`: tune a voice of Festival's Multisyn unit selection.

Each parameter has a setter in Scheme, `du_voice.set_NAME`. `InFestival` runs the Scheme code.
"""

from pydantic import Field

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.base.scheme import scheme_string
from ustune.base.settings import UserPath
from ustune.engines.festival import InFestival, modification_times
from ustune.engines.parameters import Values

_NAMES = "target_cost_weight", "jc_f0_weight", "jc_power_weight", "jc_spectral_weight"
_RANGE = {"low": 0.05, "high": 20, "default": 1, "log": True}


class Multisyn(InFestival):
    """A Multisyn voice: the weights of its target cost, and of the three parts of its join cost."""

    usual = dict.fromkeys(_NAMES, _RANGE)

    definition: UserPath | None = None
    """The Scheme file that defines the voice, where Festival does not find it by itself."""
    timeout: Seconds = Field(300, gt=0)
    """The time limit of one call, in seconds. The first call also loads the voice."""

    def select_script(self) -> str:
        loading = f"(load {scheme_string(str(self.definition))})\n" if self.definition else ""
        return f"{loading}(voice_{self.voice})"

    def apply_script(self, values: Values, applied: Values) -> str:
        lines = (f"(du_voice.set_{name} currentMultiSynVoice {x!r})" for name, x in values.items())
        return "\n".join(lines)

    def check(self) -> None:
        super().check()
        if self.definition and not self.definition.is_file():
            raise UstuneError(f"engine.definition: there is no file {self.definition}.")
        if not self.definition and not self.folder_of_voice().is_dir():
            raise UstuneError(
                f"engine.voice: Festival has no voice '{self.voice}'. Name its Scheme file with "
                "engine.definition."
            )

    def identity(self) -> object:
        files = [self.definition] if self.definition else self.folder_of_voice().glob("festvox/*")
        return self.select_script(), self.encoding, modification_times(files)
