"""`ustune-say`: speak a text with an exported voice."""

import argparse
import os
import shutil
import sys
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from ustune.base.errors import UstuneError

_BAD_INPUT, _INTERRUPTED = 1, 130


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        "ustune-say", description="Speak a text with an exported voice."
    )
    parser.add_argument("voice", type=Path, help="a file that task=export wrote")
    parser.add_argument("text", nargs="*", help="by default, standard input")
    parser.add_argument("-f", "--file", help="a text file to speak")
    parser.add_argument(
        "-o", "--output", default="-", help="a WAV file; by default, standard output"
    )
    parser.add_argument("--lexicon", type=Path, help="words, each followed by its phones")
    options = parser.parse_intermixed_args(arguments)
    if options.text and options.file:
        parser.error("give a text or --file, not both")
    if options.output == "-" and sys.stdout.isatty():
        parser.error("name a file with -o, or send the output to a player")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # a pool of threads is slow to start
    try:
        _speak(options)
    except UstuneError as error:
        from ustune.base.terminal import complain

        complain(str(error))
        return _BAD_INPUT
    except (KeyboardInterrupt, BrokenPipeError):
        return _INTERRUPTED
    return 0


def _speak(options: argparse.Namespace) -> None:
    from ustune.base.files import decoded, read_text
    from ustune.synthesis.exported.voice_file import load_voice
    from ustune.synthesis.waveform.wav_stream import save_wav, write_wav

    speaker, output = load_voice(options.voice, options.lexicon), Path(options.output)
    if options.file not in (None, "-"):
        text = read_text(Path(options.file))
    elif options.text not in ([], ["-"]):
        text = " ".join(options.text)
    else:
        text = decoded(sys.stdin.buffer.read(), "standard input")
    if options.output != "-" and (output.is_file() or not output.exists()):
        if output.exists() and output.samefile(options.voice):
            raise UstuneError(f"-o: {output} is the voice itself.")
        save_wav(speaker.stream(text), output)
        return
    if output.is_dir():
        raise UstuneError(f"-o: {output} is a folder.")
    with tempfile.TemporaryFile() as spool, ExitStack() as opened:
        write_wav(speaker.stream(text), spool)
        spool.seek(0)
        device = (
            sys.stdout.buffer if options.output == "-" else opened.enter_context(output.open("wb"))
        )
        shutil.copyfileobj(spool, device)
