"""`engine=festival`: a Festival clunits voice."""

from collections.abc import Sequence
from pathlib import Path

from pydantic import Field

from ustune.base.errors import UstuneError
from ustune.base.settings import Text
from ustune.corpus.cache import file_digest
from ustune.engines.in_festival import InFestival, stamps_of
from ustune.engines.parameters import Values

_WHEN_LOADING = "join_weights"
"""The one parameter that is read only when the database loads."""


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
    """As `(voice.list)` names it."""

    def selecting(self) -> str:
        return f"(voice_{self.voice})\n(set! voices_own_params clunits_params)"

    def applying(self, values: Values, applied: Values) -> str:
        entries = {name: f"(list '{name} {value!r})" for name, value in values.items()}
        if _WHEN_LOADING in values:  # one value for all the coefficients
            each = f"(lambda (weight) {values[_WHEN_LOADING]!r})"
            own = "(cadr (assoc 'join_weights voices_own_params))"
            entries[_WHEN_LOADING] = f"(list 'join_weights (mapcar {each} {own}))"
        listed = "\n      ".join(entries.values())
        script = (
            f"(set! clunits_params\n  (append\n    (list\n      {listed})\n    voices_own_params))"
        )
        is_new = values.get(_WHEN_LOADING) != applied.get(_WHEN_LOADING)
        return script + "\n(clunits:load_db clunits_params)" * is_new

    def check(self) -> None:
        super().check()
        if not self.folder_of_voice().is_dir():
            raise UstuneError(f"engine.voice: Festival has no voice '{self.voice}'.")

    def check_references(self, recordings: Sequence[Path]) -> None:
        own = {file_digest(path) for path in self.folder_of_voice().glob("wav/*.wav") if recordings}
        if shared := [path for path in recordings if file_digest(path) in own]:
            raise UstuneError(
                f"corpus: {shared[0].name} is in the voice's own database, so Festival would just "
                "play it back. Use other recordings of the speaker, or tune by ear."
            )

    def identity(self) -> object:
        return self.voice, self.encoding, stamps_of(self.folder_of_voice().glob("fest*/**/*.*"))
