"""A ZIP file of one JSON document and NumPy arrays, which are mapped into memory and not read."""

import json
import math
import mmap
import os
import struct
import zipfile
import zlib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ustune.base.files import MAX_TEXT_BYTES, replacing

_DOCUMENT = "voice.json"
_LOCAL_HEADER = struct.Struct("<26xHH")
_ALIGNMENT, _ZIP64_EXTRA, _CHUNK = 64, 20, 2**18


def write_archive(
    path: Path, document: Mapping[str, Any], arrays: Iterable[tuple[str, NDArray[Any]]]
) -> None:
    with (
        replacing(path) as partial,
        partial.open("wb") as file,
        zipfile.ZipFile(file, "w") as archive,
    ):
        archive.writestr(
            zipfile.ZipInfo(_DOCUMENT), json.dumps(document, indent=1, ensure_ascii=False)
        )
        for name, array in arrays:
            member = zipfile.ZipInfo(f"{name}.npy")
            used = (
                file.tell() + _LOCAL_HEADER.size + len(member.filename.encode()) + _ZIP64_EXTRA + 4
            )
            member.extra = struct.pack("<HH", 0xD935, -used % _ALIGNMENT) + bytes(
                -used % _ALIGNMENT
            )
            with archive.open(member, "w", force_zip64=True) as content:
                np.lib.format.write_array(
                    content, np.asarray(array, order="C"), (1, 0), allow_pickle=False
                )


def read_document(archive: zipfile.ZipFile) -> Any:
    if archive.getinfo(_DOCUMENT).file_size > MAX_TEXT_BYTES:
        raise ValueError(f"{_DOCUMENT} is too large")
    return json.loads(archive.read(_DOCUMENT))


def read_arrays(path: Path, archive: zipfile.ZipFile) -> dict[str, NDArray[Any]]:
    """Each is first held to its checksum. One of Python objects is refused, so no code can run."""
    arrays = {}
    with path.open("rb") as file:
        mapped = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        for member in archive.infolist():
            if not member.filename.endswith(".npy"):
                continue
            if member.compress_type != zipfile.ZIP_STORED:
                raise ValueError("its arrays were compressed")
            file.seek(member.header_offset)
            start = file.seek(sum(_LOCAL_HEADER.unpack(file.read(_LOCAL_HEADER.size))), os.SEEK_CUR)
            checksum = 0
            for done in range(0, member.file_size, _CHUNK):
                checksum = zlib.crc32(file.read(min(_CHUNK, member.file_size - done)), checksum)
            if checksum != member.CRC:
                raise ValueError(f"{member.filename} fails its checksum")
            file.seek(start)
            np.lib.format.read_magic(file)
            shape, _, kind = np.lib.format.read_array_header_1_0(file)
            if kind.kind not in "biuf":
                raise ValueError(f"{member.filename} holds no numbers")
            flat = np.frombuffer(mapped, kind, math.prod(shape), file.tell())
            arrays[member.filename.removesuffix(".npy")] = flat.reshape(shape)
    return arrays
