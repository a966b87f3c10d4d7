"""The command `ustune-say`, which speaks a text with an exported voice and writes a WAV file.

NumPy and the rest are imported only after the arguments are parsed, so that `--help` is instant and
the number of BLAS threads can still be set.
"""

import os
import shutil
import sys
import tempfile
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path

from ustune.base.errors import UstuneError

_BAD_INPUT, _INTERRUPTED = 1, 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, by default on the process's arguments, and return its exit status."""
    parser = ArgumentParser("ustune-say", description="Speak a text with an exported voice.")
    add = parser.add_argument
    add("voice", type=Path, help="a file that task=export wrote")
    add("text", nargs="*", help="by default, standard input")
    add("-f", "--file", help="a text file to speak")
    add("-o", "--output", default="-", help="a WAV file; by default, standard output")
    add("--lexicon", type=Path, help="words, each followed by its phones")
    options = parser.parse_intermixed_args(arguments)
    if options.text and options.file:
        parser.error("give a text or --file, not both")
    if options.output == "-" and sys.stdout.isatty():
        parser.error("name a file with -o, or send the output to a player")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # a pool of threads is slow to start
    try:
        _speak(options)
    except (KeyboardInterrupt, BrokenPipeError):
        return _INTERRUPTED
    except (UstuneError, OSError) as error:
        from ustune.base.terminal import print_error

        if isinstance(error, OSError):  # such as a full device; reading files raises UstuneError
            print_error(f"Cannot write {options.output}: {error.strerror}.")
        else:
            print_error(str(error))
        return _BAD_INPUT
    return 0


def _speak(options: Namespace) -> None:
    from ustune.base.files import decoded, read_text
    from ustune.synthesis.exported.voice_file import load_voice
    from ustune.synthesis.waveform.wav_stream import save_wav, write_wav

    speaker = load_voice(options.voice, options.lexicon)
    if options.file not in (None, "-"):
        text = read_text(Path(options.file))
    elif options.text not in ([], ["-"]):
        text = " ".join(options.text)
    else:
        text = decoded(sys.stdin.buffer.read(), "standard input")

    output, is_stdout = Path(options.output), options.output == "-"
    if output.is_dir() and not is_stdout:
        raise UstuneError(f"-o: {output} is a folder.")
    if is_stdout or (output.exists() and not output.is_file()):
        # A pipe or device cannot seek back to the header, which tells the length.
        with tempfile.TemporaryFile() as spool:
            write_wav(speaker.stream(text), spool)
            spool.seek(0)
            with nullcontext(sys.stdout.buffer) if is_stdout else output.open("wb") as device:
                shutil.copyfileobj(spool, device)
    elif output.exists() and output.samefile(options.voice):
        raise UstuneError(f"-o: {output} is the voice itself.")
    else:
        save_wav(speaker.stream(text), output)
