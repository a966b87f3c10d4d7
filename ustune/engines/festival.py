"""`engine=festival`: a Festival clunits voice."""

import shutil
from collections.abc import Sequence
from pathlib import Path

from pydantic import Field, field_validator

from ustune.base.errors import UstuneError, suggest
from ustune.base.programs import call
from ustune.base.scheme import scheme_string
from ustune.base.settings import Text
from ustune.corpus.cache import file_digest
from ustune.engines.blackbox import BlackBox, Parameter, Values

SCHEME_FILE = "tuned_voice.scm"

_RUSSIAN_VOICE = "msu_ru_nsh_clunits"
_PARAMETERS = {
    "continuity_weight": {"low": 0.1, "high": 100, "default": 10, "log": True},
    "f0_join_weight": {"low": 0.05, "high": 50, "default": 0.5, "log": True},
    "join_weights": {"low": 0.05, "high": 5, "default": 0.5, "log": True},
}

_SCHEME = """\
;; Selects {voice} with the weights that ustune found: (load "{file}")
(voice_{voice})
(set! clunits_params
  (append
    (list
      (list 'continuity_weight {continuity_weight!r})
      (list 'f0_join_weight {f0_join_weight!r})
      (list 'join_weights
        (mapcar (lambda (weight) {join_weights!r}) (cadr (assoc 'join_weights clunits_params)))))
    clunits_params))
;; join_weights are read only when the database loads.
(clunits:load_db clunits_params)
"""


class Festival(BlackBox):
    """The default ranges lie around the values of Debian's Russian voice."""

    parameters: dict[str, Parameter] = Field(default_factory=dict, validate_default=True)
    """`continuity_weight`, `f0_join_weight` and `join_weights` (one value for all coefficients)."""
    voice: Text = Field(_RUSSIAN_VOICE, pattern=r"^\w+$")
    """As `(voice.list)` names it."""
    encoding: Text = "utf-8"
    """What the voice's front end expects."""
    program: Text = "festival"
    """The name or path of Festival."""

    @field_validator("parameters", mode="before")
    @classmethod
    def _over_the_defaults(cls, given: object) -> object:
        if not isinstance(given, dict):
            return given
        if unknown := set(given) - set(_PARAMETERS):
            raise ValueError(f"no parameter '{min(unknown)}'. {suggest(min(unknown), _PARAMETERS)}")
        return {name: usual | dict(given.get(name, {})) for name, usual in _PARAMETERS.items()}

    @property
    def default_sentences(self) -> Path | None:
        is_russian = self.voice == _RUSSIAN_VOICE
        return Path(__file__).parents[1] / "data" / "russian_sentences.txt" if is_russian else None

    def check(self) -> None:
        if shutil.which(self.program) is None:
            raise UstuneError(
                "engine=festival needs Festival:\n  sudo apt-get install festival festvox-ru"
            )
        self._encoded("")
        if not self._voice_folder().is_dir():
            raise UstuneError(f"engine.voice: Festival has no voice '{self.voice}'.")

    def check_references(self, recordings: Sequence[Path]) -> None:
        own = {file_digest(path) for path in self._voice_folder().glob("wav/*.wav")}
        if shared := [path for path in recordings if file_digest(path) in own]:
            raise UstuneError(
                f"corpus: {shared[0].name} is in the voice's own database, so Festival would just "
                "play it back. Use other recordings of the speaker, or tune by ear."
            )

    def identity(self) -> object:
        catalogues = sorted(self._voice_folder().glob("fest*/**/*.*"))
        stamps = [(path.name, path.stat().st_mtime_ns) for path in catalogues]
        return self.voice, self.encoding, stamps

    def exports(self, values: Values) -> dict[str, str]:
        return {SCHEME_FILE: _SCHEME.format(voice=self.voice, file=SCHEME_FILE, **values)}

    def write_audio(self, values: Values, text: str, output: Path) -> None:
        speech = f"(utt.synth (Utterance Text {scheme_string(text)}))"
        script = (
            self.exports(values)[SCHEME_FILE]
            + f"(utt.save.wave {speech} {scheme_string(str(output))} 'riff)\n"
        )
        output.with_suffix(".scm").write_bytes(self._encoded(script))
        call(
            [self.program, "--batch", str(output.with_suffix(".scm"))],
            self.timeout,
            "engine.timeout",
        )

    def _encoded(self, script: str) -> bytes:
        try:
            return script.encode(self.encoding)
        except (LookupError, UnicodeError) as error:
            raise UstuneError(f"engine.encoding: {error}") from error

    def _voice_folder(self) -> Path:
        question = f'(format t "\\n%s\\n" (cdr (assoc \'{self.voice} voice-locations)))'
        answer = call([self.program, "--batch", question], self.timeout, "engine.timeout")
        return Path(answer.rpartition("\n")[2] or "nil")
