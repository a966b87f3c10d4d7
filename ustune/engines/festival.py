"""`engine=festival` and `engine=multisyn`: tune a voice of one of Festival's two unit selections.

A clunits voice (`Festival`) reads its settings from the Scheme association list `clunits_params`.
The tuned values are put in front of the voice's own, where they are found first. A Multisyn voice
has a setter in Scheme for each parameter, `du_voice.set_NAME`.

Loading a voice takes far longer than speaking a sentence, so Festival is kept running and is sent
Scheme code. There is one process for each call that is under way at once. A process that fails is
ended, and the next call starts another.
"""

import shutil
from abc import abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Annotated, NamedTuple

from pydantic import AfterValidator, Field

from ustune.base.encodings import known_encoding
from ustune.base.errors import UstuneError
from ustune.base.programs import call
from ustune.base.scheme import INSTALL, Interpreter, scheme_string
from ustune.base.settings import PositiveAmount, Text, UserPath
from ustune.corpus.cache import file_digest
from ustune.engines.blackbox import BlackBox
from ustune.engines.parameters import Parameter, Values

SCHEME_FILE = "tuned_voice.scm"
_DATA = Path(__file__).parents[1] / "data"
_CALLS_PER_PROCESS = 200
"""A process is replaced after this many, as Festival never frees a database that it reloads."""
_NAMES = "target_cost_weight", "jc_f0_weight", "jc_power_weight", "jc_spectral_weight"
_RANGE = {"low": 0.05, "high": 20, "default": 1, "log": True}


class _Process(NamedTuple):
    """One running Festival, with the values that it last had and the calls that it has served."""

    festival: Interpreter
    applied: Values
    calls: int


# By program, encoding, voice and parameters. Engines are frozen, so they cannot hold these.
_IDLE: dict[object, list[_Process]] = defaultdict(list)


class InFestival(BlackBox):
    """An engine that speaks with one of Festival's voices.

    A subclass lists its `usual` parameters, and writes the Scheme code that selects the voice
    (sent once to each process) and that sets the parameters (sent before each sentence).
    """

    parameters: dict[str, Parameter] = Field(default_factory=dict, validate_default=True)
    """Changes to the usual parameters' ranges. `null` leaves one as the voice has it."""
    voice: Text = Field(pattern=r"^\w+$")
    """The voice, as Festival's `(voice.list)` names it."""
    encoding: Annotated[Text, AfterValidator(known_encoding)] = "utf-8"
    """The text encoding that the voice's front end expects."""
    program: Text = "festival"
    """The name or path of Festival."""
    many_sentences: bool = True
    """Whether a Russian voice speaks the 300 sentences that ustune ships, or a short list of 20."""

    @abstractmethod
    def select_script(self) -> str:
        """Return Scheme code that makes the voice the current one."""

    @abstractmethod
    def apply_script(self, values: Values, applied: Values) -> str:
        """Return Scheme code that sets `values`, in a process that last had `applied`."""

    @property
    def default_sentences(self) -> Path | None:
        name = "russian_sentences_many.txt" if self.many_sentences else "russian_sentences.txt"
        return _DATA / name if self.voice.startswith("msu_ru_") else None

    def check(self) -> None:
        if shutil.which(self.program) is None:
            raise UstuneError(f"engine={self.name} needs Festival:\n  {INSTALL}")

    def exports(self, values: Values) -> dict[str, str]:
        """Return a Scheme file that gives the tuned voice in plain Festival."""
        head = f';; Selects {self.voice} with the weights that ustune found: (load "{SCHEME_FILE}")'
        return {SCHEME_FILE: f"{head}\n{self.select_script()}\n{self.apply_script(values, {})}\n"}

    def write_audio(self, values: Values, text: str, output: Path) -> None:
        speech = f"(utt.synth (Utterance Text {scheme_string(text)}))"
        save = f"(utt.save.wave {speech} {scheme_string(str(output))} 'riff)"
        festival, applied, calls = self._take_process()
        select = "" if calls else self.select_script()
        try:
            festival.evaluate(select + self.apply_script(values, applied) + save, self.timeout)
        except BaseException:
            festival.close()  # its state is unknown, so the next call starts another
            raise
        if calls + 1 < _CALLS_PER_PROCESS:
            self._idle.append(_Process(festival, values, calls + 1))
        else:
            festival.close()

    def close(self) -> None:
        while self._idle:
            self._idle.pop().festival.close()

    @property
    def _idle(self) -> list[_Process]:
        return _IDLE[self.program, self.encoding, self.select_script(), tuple(self.parameters)]

    def _take_process(self) -> _Process:
        """Take an idle process that is still alive, or start one."""
        with suppress(IndexError):  # `pop` is atomic, whereas a test for emptiness first is not
            while not (process := self._idle.pop()).festival.is_running:
                process.festival.close()
            return process
        return _Process(Interpreter("", self.program, self.encoding), {}, 0)

    def folder_of_voice(self) -> Path:
        """Ask Festival where the voice is installed. For an unknown voice, the path is `nil`."""
        question = f'(format t "\\n%s\\n" (cdr (assoc \'{self.voice} voice-locations)))'
        answer = call([self.program, "--batch", question], self.timeout, "engine.timeout")
        return Path(answer.rpartition("\n")[2] or "nil")


def modification_times(files: Iterable[Path]) -> list[tuple[str, int]]:
    """Return each file's name and time, so that editing a voice discards its cached audio."""
    return [(path.name, path.stat().st_mtime_ns) for path in sorted(files)]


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


class Multisyn(InFestival):
    """A Multisyn voice: the weights of its target cost, and of the three parts of its join cost."""

    usual = dict.fromkeys(_NAMES, _RANGE)

    definition: UserPath | None = None
    """The Scheme file that defines the voice, where Festival does not find it by itself."""
    timeout: PositiveAmount = 300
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
