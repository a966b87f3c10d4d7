"""Saving a `Speaker` as one file, and loading it again without its corpus or its run.

The file (see `archive`) has a JSON document, with the settings, the cost function and the rules of
pronunciation; and arrays, with the analysed corpus, its audio and the prosody model. It holds only
data, so opening a stranger's voice runs none of their code. The names of the keys and arrays below
are the file's format.
"""

import struct
import zipfile
import zlib
from collections.abc import Callable
from dataclasses import asdict, replace
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ustune.base.errors import UstuneError
from ustune.base.files import check_format
from ustune.corpus.inventory import HalfPhones, Inventory
from ustune.corpus.io.lexicon import lexicon_key, read_lexicon
from ustune.corpus.linguistics import Linguistics
from ustune.corpus.phoneset import Phone, PhoneSet
from ustune.synthesis.exported.archive import Arrays, read_arrays, read_document, write_archive
from ustune.synthesis.exported.consistency import check_consistent
from ustune.synthesis.exported.speaker import Speaker
from ustune.synthesis.exported.stored_cost import built_in, describe_cost, restore_cost
from ustune.synthesis.frontend.front_end import FrontEnd
from ustune.synthesis.frontend.lexicon import Lexicon
from ustune.synthesis.frontend.phone_map import PhoneMap
from ustune.synthesis.frontend.phonemizer import Phonemizer
from ustune.synthesis.frontend.prosody import Forest, ProsodyModel
from ustune.synthesis.frontend.provenance import Provenance, check_unrecorded
from ustune.synthesis.selection.preselection import Preselection
from ustune.synthesis.waveform.joins import JOINS
from ustune.synthesis.waveform.stretches import recording, to_pcm16

FORMAT = 2
"""Of the voice and of its `cost.json`. docs/formats.md says what format 1 lacks."""
_FORESTS = ("timing", "pitch", "pauses")
_FROM_LABELS = ("phone_symbol", "first_phone")
"""Cached properties of an `Inventory` that it computes from the labels, which are not stored."""
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, struct.error, EOFError)
_CONTENT_ERRORS = (
    ValueError,
    LookupError,
    TypeError,
    AttributeError,
    RuntimeError,
    ArithmeticError,
)


def save_voice(speaker: Speaker, path: Path) -> None:
    """Write a voice's file atomically."""
    inventory, front_end = speaker.inventory, speaker.front_end
    document = {
        "format": FORMAT,
        "credit": speaker.credit,
        "licence": speaker.licence,
        "reader": asdict(front_end.phonemizer),
        "learnt_from": front_end.provenance and front_end.provenance._asdict(),
        "rate": inventory.rate,
        "symbols": inventory.symbols,
        "phoneset": {"name": inventory.phoneset.name, "phones": dict(inventory.phoneset.phones)},
        "triphones": inventory.triphones,
        "candidates": speaker.candidates,
        "joins": speaker.joins,
        "preselection": speaker.preselection.as_dict(),
        "cost": describe_cost(speaker.cost, speaker.weights),
        "lexicon": front_end.lexicon.entries,
        "correspondence": front_end.phone_map.rules,
    }
    write_archive(path, document, _arrays(speaker))


def _arrays(speaker: Speaker) -> Arrays:
    inventory, prosody = speaker.inventory, speaker.front_end.prosody
    audio = [to_pcm16(recording(inventory, n).samples) for n in range(len(inventory.utterances))]
    folders = {
        "halves": vars(inventory.halves),
        "linguistics": inventory.linguistics.features,
        "prosody": {"means": prosody.means, "described": prosody.symbol_features},
        "preselection": speaker.statistics,
        **{name: getattr(prosody, name)._asdict() for name in _FORESTS},
        "audio": {"ends": np.cumsum(list(map(len, audio))), "samples": np.concatenate(audio)},
    }
    arrays: Arrays = {"frames": inventory.frames, "blocked": speaker.blocked}
    arrays |= {name: getattr(inventory, name) for name in _FROM_LABELS}
    if inventory.places_in_word is not None:
        arrays["places_in_word"] = inventory.places_in_word
    for folder, members in folders.items():
        arrays |= {f"{folder}/{name}": array for name, array in members.items()}
    return arrays


def load_voice(path: str | PathLike[str], lexicon: str | PathLike[str] | None = None) -> Speaker:
    """Open a voice that `task=export` wrote, and return a `Speaker` that speaks text with it.

    Args:
        path: The voice's file. It is memory-mapped, so do not edit it while the voice is in use.
        lexicon: A text file in which each line has a word and then its phones, as the corpus's
            labels spell them. Its entries override the voice's own.

    Raises:
        UstuneError: If the file is missing, damaged or from a newer ustune; or if the voice's
            phonemizer, espeak-ng or Festival, is not installed.

    Examples:
        With `result` a finished run on a Catalan corpus:

        >>> import pathlib, ustune
        >>> export = {"task.run": result.folder, "task.output": "my_voice.ustune"}
        >>> _ = ustune.run("task=export", "corpus.language=ca", export)
        >>> _ = pathlib.Path("words.txt").write_text("xyz  m a1 m ax")
        >>> sound = ustune.load_voice("my_voice.ustune", "words.txt").speak("Bon dia, xyz.")
        >>> sound.duration > 0.5
        True
    """
    speaker = read_voice(Path(path), on_phonemizer=Phonemizer.start)
    phonemizer = speaker.front_end.phonemizer
    phonemizer.check()
    if speaker.front_end.provenance:
        speaker.front_end.provenance.check(phonemizer)
    else:
        check_unrecorded(phonemizer)
    if lexicon is None:
        return speaker
    known = speaker.inventory.phoneset, speaker.inventory.symbols
    added = read_lexicon(Path(lexicon).expanduser(), *known, phonemizer.rules.code)
    merged = Lexicon({**speaker.front_end.lexicon.entries, **added})
    return replace(speaker, front_end=replace(speaker.front_end, lexicon=merged))


def read_voice(path: Path, on_phonemizer: Callable[[Phonemizer], None] | None = None) -> Speaker:
    """Return the voice in a file, whether or not its phonemizer is installed.

    Args:
        on_phonemizer: Called before the arrays are checked, so that the program can load meanwhile.
    """
    file = path.expanduser()
    try:
        with zipfile.ZipFile(file) as archive:
            document = check_format(read_document(archive), FORMAT, file)
            phonemizer = Phonemizer(**document["reader"])
            if on_phonemizer:
                on_phonemizer(phonemizer)
            speaker = _speaker(document, read_arrays(file, archive), phonemizer)
            check_consistent(speaker)
    except OSError as error:
        raise UstuneError(f"{file}: {error.strerror}.") from error
    except (*_ZIP_ERRORS, *_CONTENT_ERRORS) as error:
        cause = f"no {error}" if isinstance(error, KeyError) else str(error).partition("\n")[0]
        message = f"{file}: damaged, or no voice of ustune's ({cause}). Copy or export it again."
        raise UstuneError(message) from error
    return speaker


def _speaker(document: dict[str, Any], arrays: Arrays, phonemizer: Phonemizer) -> Speaker:
    def under(folder: str) -> Arrays:
        return {n.partition("/")[2]: x for n, x in arrays.items() if n.startswith(f"{folder}/")}

    phones = {name: Phone(*each) for name, each in document["phoneset"]["phones"].items()}
    inventory = Inventory(
        utterances=(),
        skipped=(),
        phoneset=PhoneSet(document["phoneset"]["name"], phones),
        triphones=tuple(document["triphones"]),
        frames=arrays["frames"],
        halves=HalfPhones(**under("halves")),
        rate=int(document["rate"]),
        symbols=tuple(document["symbols"]),
        fingerprint="",
        packed_audio=np.split(arrays["audio/samples"], arrays["audio/ends"][:-1]),
        places_in_word=arrays.get("places_in_word"),
    )
    cached = {name: arrays[name] for name in _FROM_LABELS}
    vars(inventory).update(cached, linguistics=Linguistics(under("linguistics")))
    forests = (Forest(**under(name)) for name in _FORESTS)
    prosody = ProsodyModel(arrays["prosody/means"], arrays["prosody/described"], *forests)
    phone_map = PhoneMap(document["correspondence"])
    lexicon = Lexicon({lexicon_key(word): each for word, each in document["lexicon"].items()})
    provenance = Provenance(**document["learnt_from"]) if document.get("learnt_from") else None
    cost, weights = restore_cost(document["cost"])
    if document["joins"] not in JOINS:
        raise ValueError(f"no joins '{document['joins']}'")
    return Speaker(
        inventory=inventory,
        blocked=arrays["blocked"],
        front_end=FrontEnd(phonemizer, phone_map, prosody, lexicon, provenance),
        cost=cost,
        preselection=built_in(Preselection, document["preselection"]),
        statistics=under("preselection"),
        weights=weights,
        candidates=int(document["candidates"]),
        joins=document["joins"],
        credit=str(document["credit"]),
        licence=str(document.get("licence", "")),
    )
