"""`engine=festival`: tune a voice of Festival's cluster unit selection (clunits).

Such a voice reads its settings from the Scheme association list `clunits_params`. The tuned values
are put in front of the voice's own, where they are found first. `InFestival` runs the Scheme code.
"""

from collections.abc import Sequence
from pathlib import Path

from pydantic import Field

from ustune.base.errors import UstuneError
from ustune.base.settings import Text
from ustune.corpus.cache import file_digest
from ustune.engines.in_festival import InFestival, modification_times
from ustune.engines.parameters import Values


class Festival(InFestival):
    """A clunits voice. The usual ranges lie around the values of Debian's Russian one."""

    usual = {
        "continuity_weight": {"low": 0.1, "high": 1000, "default": 10, "log": True},
        "f0_join_weight": {"low": 0.05, "high": 50_000, "default": 0.5, "log": True},
        "join_weights": {"low": 0.05, "high": 5, "default": 0.5, "log": True},
        "extend_selections": {"low": 1, "high": 60, "default": 2, "log": True, "integer": True},
        "different_prev_pen": {"low": 1, "high": 10_000, "default": 1000, "log": True},
    }
    voice: Text = Field("msu_ru_nsh_clunits", pattern=r"^\w+$")
    """The voice, as Festival's `(voice.list)` names it."""

    def select_script(self) -> str:
        return f"(voice_{self.voice})\n(set! voices_own_params clunits_params)"

    def apply_script(self, values: Values, applied: Values) -> str:
        scheme = {name: repr(value) for name, value in values.items()}
        if weight := scheme.get("join_weights"):  # one value stands for all the coefficients
            own = "(cadr (assoc 'join_weights voices_own_params))"
            scheme["join_weights"] = f"(mapcar (lambda (weight) {weight}) {own})"
        rows = "".join(f"\n      (list '{name} {value})" for name, value in scheme.items())
        script = f"(set! clunits_params\n  (append\n    (list{rows})\n    voices_own_params))"
        # This one parameter is read only when the database loads.
        if values.get("join_weights") != applied.get("join_weights"):
            script += "\n(clunits:load_db clunits_params)"
        return script

    def check(self) -> None:
        super().check()
        if not self.folder_of_voice().is_dir():
            raise UstuneError(f"engine.voice: Festival has no voice '{self.voice}'.")

    def check_references(self, recordings: Sequence[Path]) -> None:
        # With no recordings to compare, the voice's own are not read.
        own = {file_digest(path) for path in self.folder_of_voice().glob("wav/*.wav") if recordings}
        if shared := [path for path in recordings if file_digest(path) in own]:
            raise UstuneError(
                f"corpus: {shared[0].name} is in the voice's own database, so Festival would just "
                "play it back. Use other recordings of the speaker, or tune by ear."
            )

    def identity(self) -> object:
        files = self.folder_of_voice().glob("fest*/**/*.*")
        return self.voice, self.encoding, modification_times(files)
