"""The command `ustune-say`, which speaks a text with an exported voice and writes a WAV file.

NumPy and the rest are imported only after the arguments are parsed, so that `--help` is instant,
the number of BLAS threads can still be set, and the phonemizer can load meanwhile.
"""

import json
import os
import shutil
import sys
import tempfile
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from typing import IO, TYPE_CHECKING, NoReturn
from zipfile import ZipFile

from ustune.base.errors import UstuneError, explaining_os_errors

if TYPE_CHECKING:
    from ustune.corpus.audio import Waveform
    from ustune.synthesis.exported.speaker import Speaker

_BAD_INPUT, _INTERRUPTED = 1, 130
_MAX_TEXT_BYTES = 16 * 2**20
_FASTEST_SPEECH = 25
"""Letters a second: about twice the usual rate."""
_LONG_TEXT = 600
"""In characters. A shorter text is spoken before workers would pay."""
_MAX_JOBS = 4
"""By default. One phonemizer cannot keep more workers busy."""
_DASH_HINT = "A text that starts with a dash needs -- before it."


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        is_about_options = message.startswith(("unrecognized", "argument"))
        super().error(f"{message}. {_DASH_HINT}" if is_about_options else message)


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, by default on the process's arguments, and return its exit status."""
    options = _parse(list(sys.argv[1:] if arguments is None else arguments))
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # a pool of threads is slow to start
    if not options.credit:
        _start_phonemizer(options.voice)
    from ustune.base.terminal import collecting_warnings, print_error

    try:
        with collecting_warnings():
            _run(options)
    except (KeyboardInterrupt, BrokenPipeError):
        return _INTERRUPTED
    except OSError as error:  # such as a full device; reading files raises UstuneError
        output = "standard output" if options.output == "-" else options.output
        print_error(f"Cannot write {output}: {error.strerror}.")
        return _BAD_INPUT
    except UstuneError as error:
        print_error(str(error))
        return _BAD_INPUT
    return 0


def _parse(arguments: list[str]) -> Namespace:
    parser = _Parser("ustune-say", description="Speak a text with an exported voice.")
    add = parser.add_argument
    add("voice", type=Path, help="a file that task=export wrote")
    add("text", nargs="*", help="by default, standard input")
    add("-f", "--file", help="a text file to speak")
    add("-o", "--output", default="-", help="a WAV file; by default, standard output")
    add("--lexicon", type=Path, help="words, each followed by its phones")
    add("--phones", action="store_true", help="print the words and phones; speak only with -o")
    add("--credit", action="store_true", help="print the recordings' credit and licence, and stop")
    add(
        "--jobs",
        type=int,
        help=f"processes for a long text; by default a core each, up to {_MAX_JOBS}",
    )

    # argparse would read "-fine, he said" as `-f`, and its intermixed mode loses `--`. A space
    # before the dash keeps a text from being an option.
    end = arguments.index("--") if "--" in arguments else len(arguments)
    given = [f" {each}" if _is_dashed_text(each) else each for each in arguments[:end]]
    given += [f" {each}" if each.startswith("-") else each for each in arguments[end + 1 :]]
    options = parser.parse_intermixed_args(given)
    if options.text and options.file:
        parser.error(f"give a text or --file, not both. {_DASH_HINT}")
    if options.jobs is not None and options.jobs < 1:
        parser.error("--jobs must be at least 1")
    if options.output == "-" and not (options.phones or options.credit) and sys.stdout.isatty():
        parser.error("name a file with -o, or send the output to a player")
    if options.file and f"-f{options.file}" in arguments and not os.path.exists(options.file):
        parser.error(f"there is no file '{options.file}' for -f. {_DASH_HINT}")
    return options


def _is_dashed_text(argument: str) -> bool:
    """Return whether it starts like an option, but is words, and not such as `-fmy text.txt`."""
    if not argument.startswith("-") or " " not in argument.partition("=")[0]:
        return False
    is_output = argument.startswith("-o") and argument.lower().endswith(".wav")
    return not (is_output or (argument.startswith("-f") and os.path.exists(argument[2:])))


def _start_phonemizer(voice: Path) -> None:
    """Give the voice's phonemizer a head start: Festival takes as long to load as our imports."""
    from ustune.synthesis.frontend.phonemizer import Phonemizer

    with suppress(Exception), ZipFile(voice) as archive:  # `load_voice` reports any fault
        document = json.loads(archive.open("voice.json").read(_MAX_TEXT_BYTES))
        Phonemizer(**document["reader"]).start()


def _run(options: Namespace) -> None:
    from ustune.synthesis.exported.voice_file import load_voice, read_voice

    if options.credit:
        speaker = read_voice(options.voice)
        notices = dict.fromkeys(filter(None, (speaker.credit, speaker.licence)))
        _print("\n\n".join(notices) or "This voice carries no credit and no licence.")
        return
    speaker = load_voice(options.voice, options.lexicon)
    text = _text(options, speaker.front_end.phonemizer.rules.code)
    if options.phones:
        for sentence in speaker.pronounce(text):
            _print("".join(f"{word}\t{' '.join(phones)}\n" for word, phones in sentence))
    if options.output != "-" or not options.phones:
        _write(_speech(speaker, text, options), options)


def _text(options: Namespace, language: str) -> str:
    from ustune.base.files import decoded

    if not options.file and options.text not in ([], ["-"]):
        text = " ".join(options.text)
        # Python keeps the bytes that the locale cannot decode as surrogates.
        is_decoded = not any("\udc80" <= each <= "\udcff" for each in text)
        return text if is_decoded else decoded(os.fsencode(text), "The text", language=language)
    is_stdin = options.file in (None, "-")
    source = "standard input" if is_stdin else options.file
    if is_stdin and sys.stdin is None:
        raise UstuneError("There is no text: give one, or a file with -f.")
    with (
        explaining_os_errors(source),
        nullcontext(sys.stdin.buffer) if is_stdin else open(options.file, "rb") as file,
    ):
        data = file.read(_MAX_TEXT_BYTES + 1)
    if len(data) > _MAX_TEXT_BYTES:
        raise UstuneError(
            f"{source}: over the limit of {_MAX_TEXT_BYTES >> 20} MB. Split the text."
        )
    return decoded(data, source, language=language)


def _speech(speaker: "Speaker", text: str, options: Namespace) -> Iterator["Waveform"]:
    from ustune.base.parallel import available_cores
    from ustune.synthesis.waveform.wav_stream import longest_wav, too_long_error

    if sum(map(str.isalnum, text)) / _FASTEST_SPEECH > longest_wav(speaker.rate):
        raise too_long_error(speaker.rate)
    if len(text) < _LONG_TEXT or (jobs := options.jobs or min(available_cores(), _MAX_JOBS)) == 1:
        return speaker.stream(text)

    from ustune.synthesis.exported.workers import synthesize_in_parallel

    return synthesize_in_parallel(speaker, options.voice, speaker.read(text), jobs)


def _write(sounds: Iterator["Waveform"], options: Namespace) -> None:
    from ustune.synthesis.waveform.wav_stream import save_wav, write_wav

    output, is_stdout = Path(options.output), options.output == "-"
    if is_stdout or (output.exists() and not output.is_file() and not output.is_dir()):
        # A pipe or device cannot seek back to the header, which tells the length.
        with tempfile.TemporaryFile() as spool:
            write_wav(sounds, spool)
            spool.seek(0)
            with _standard_output() if is_stdout else output.open("wb") as device:
                shutil.copyfileobj(spool, device)
        return
    if output.is_dir():
        raise UstuneError(f"-o: {output} is a folder.")
    inputs = {"the voice": options.voice, "the text": options.file, "the lexicon": options.lexicon}
    for name, file in inputs.items():
        if file and os.path.exists(file) and output.exists() and output.samefile(file):
            raise UstuneError(f"-o: {output} is {name} itself.")
    save_wav(sounds, output)


def _print(text: str) -> None:
    with _standard_output() as output:
        output.write(f"{text}\n".encode(errors="replace"))  # UTF-8, whatever the locale


@contextmanager
def _standard_output() -> Iterator[IO[bytes]]:
    try:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    except OSError:
        with suppress(OSError):
            sys.stdout.close()  # or Python would try again as it exits, and print a traceback
        raise
