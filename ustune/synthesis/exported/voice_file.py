"""An exported voice: one file of data, which needs neither its corpus nor its run."""

import struct
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ustune.base.errors import UstuneError
from ustune.base.files import check_format
from ustune.corpus.inventory import HalfPhones, Inventory
from ustune.corpus.linguistics import Linguistics
from ustune.corpus.phoneset import Phone, PhoneSet
from ustune.synthesis.exported.archive import read_arrays, read_document, write_archive
from ustune.synthesis.exported.speaker import Speaker
from ustune.synthesis.exported.stored_cost import built_in, describe_cost, restore_cost
from ustune.synthesis.frontend.correspondence import Correspondence
from ustune.synthesis.frontend.forest import Trees
from ustune.synthesis.frontend.front_end import FrontEnd
from ustune.synthesis.frontend.lexicon import read_lexicon
from ustune.synthesis.frontend.prosody import Prosody
from ustune.synthesis.frontend.readers import Reader
from ustune.synthesis.selection.preselection import Preselection
from ustune.synthesis.waveform.joins import JOINS
from ustune.synthesis.waveform.stretches import as_integers, recording

FORMAT = 1
_MODELS = ("timing", "pitch", "pauses")
_BY_PHONE = ("phone_symbol", "first_phone")


def save_voice(speaker: Speaker, path: Path) -> None:
    inventory, front_end = speaker.inventory, speaker.front_end
    document = {
        "format": FORMAT,
        "credit": speaker.credit,
        "reader": front_end.reader.as_dict(),
        "rate": inventory.rate,
        "symbols": inventory.symbols,
        "phoneset": {"name": inventory.phoneset.name, "phones": dict(inventory.phoneset.phones)},
        "triphones": inventory.triphones,
        "candidates": speaker.candidates,
        "joins": speaker.joins,
        "preselection": speaker.preselection.as_dict(),
        "cost": describe_cost(speaker.cost, speaker.weights),
        "lexicon": front_end.lexicon,
        "correspondence": front_end.correspondence.rules,
    }
    write_archive(path, document, _arrays(speaker))


def _arrays(speaker: Speaker) -> Iterator[tuple[str, NDArray[Any]]]:
    inventory, prosody = speaker.inventory, speaker.front_end.prosody
    yield from {"frames": inventory.frames, "blocked": speaker.blocked}.items()
    yield from ((name, getattr(inventory, name)) for name in _BY_PHONE)
    yield from ((f"halves/{name}", column) for name, column in vars(inventory.halves).items())
    yield from ((f"linguistics/{n}", x) for n, x in inventory.linguistics.features.items())
    yield from {"prosody/means": prosody.means, "prosody/described": prosody.described}.items()
    yield from ((f"preselection/{n}", x) for n, x in speaker.statistics.items())
    for model in _MODELS:
        yield from ((f"{model}/{n}", x) for n, x in getattr(prosody, model)._asdict().items())
    sounds = [
        as_integers(recording(inventory, n).samples) for n in range(len(inventory.utterances))
    ]
    yield "audio/ends", np.cumsum([len(each) for each in sounds])
    yield "audio/samples", np.concatenate(sounds)


def load_voice(path: str | PathLike[str], lexicon: str | PathLike[str] | None = None) -> Speaker:
    """Open a voice that `task=export` wrote. Its `speak(text)` gives synthetic speech.

    Args:
        lexicon: a file with more words, each followed by its phones.

    Raises:
        UstuneError: for a file that is missing, damaged, or from a newer ustune.
    """
    file = Path(path).expanduser()
    try:
        with zipfile.ZipFile(file) as archive:
            document = check_format(read_document(archive), FORMAT, file)
            (reader := Reader.model_validate(document["reader"])).start()
            speaker = _speaker(document, read_arrays(file, archive), reader)
    except OSError as error:
        raise UstuneError(f"{file}: {error.strerror}.") from error
    except (
        zipfile.BadZipFile,
        zlib.error,
        struct.error,
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        RuntimeError,
        EOFError,
    ) as error:
        cause = str(error).partition("\n")[0]
        raise UstuneError(
            f"{file}: damaged, or no voice of ustune's ({cause}). Copy or export it again."
        ) from error
    reader.check()
    if lexicon is None:
        return speaker
    more = read_lexicon(Path(lexicon), speaker.inventory.phoneset, speaker.inventory.symbols)
    return replace(
        speaker, front_end=replace(speaker.front_end, lexicon={**speaker.front_end.lexicon, **more})
    )


def _speaker(document: dict[str, Any], arrays: dict[str, NDArray[Any]], reader: Reader) -> Speaker:
    def under(folder: str) -> dict[str, NDArray[Any]]:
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
    )
    # What it would otherwise work out from the labels.
    vars(inventory).update(
        {name: arrays[name] for name in _BY_PHONE}, linguistics=Linguistics(under("linguistics"))
    )
    models = (Trees(**under(model)) for model in _MODELS)
    prosody = Prosody(arrays["prosody/means"], arrays["prosody/described"], *models)
    front_end = FrontEnd(
        reader, Correspondence(document["correspondence"]), prosody, document["lexicon"]
    )
    cost, weights = restore_cost(document["cost"])
    if document["joins"] not in JOINS:
        raise ValueError(f"no joins '{document['joins']}'")
    return Speaker(
        inventory=inventory,
        blocked=arrays["blocked"],
        front_end=front_end,
        cost=cost,
        preselection=built_in(Preselection, document["preselection"]),
        statistics=under("preselection"),
        weights=weights,
        candidates=int(document["candidates"]),
        joins=document["joins"],
        credit=str(document["credit"]),
    )
