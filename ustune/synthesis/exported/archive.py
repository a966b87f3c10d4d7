"""The container of an exported voice: a ZIP file of one JSON document and NumPy arrays.

`voice_file` decides what goes into it. The arrays are uncompressed `.npy` members, so that they can
be memory-mapped where they lie: a large voice takes up memory only for the units that it uses.
"""

import json
import math
import mmap
import struct
import zlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any
from zipfile import ZIP_STORED, ZipFile, ZipInfo, is_zipfile

import numpy as np
from numpy.lib import format as npy
from numpy.typing import NDArray

from ustune.base.files import MAX_TEXT_BYTES, replacing

_DOCUMENT = "voice.json"
_LOCAL_HEADER = struct.Struct("<26xHH")
"""What precedes a ZIP member. It ends in the lengths of the name and the extra fields after it."""
_ALIGNMENT = 64
"""Arrays start at a multiple of this many bytes, because NumPy is slow on unaligned ones."""
_PADDING_ID = 0xD935
"""The ID of the extra field that pads a member's header, as in Android's aligned ZIP files."""
_EXTRA_BYTES = 20 + 4
"""The ZIP64 extra field, and the start of the padding field."""

Arrays = dict[str, NDArray[Any]]


def write_archive(path: Path, document: dict[str, Any], arrays: Arrays) -> None:
    """Write the archive atomically. It has no time stamps, so equal content gives equal bytes."""
    text = json.dumps(document, indent=1, ensure_ascii=False)
    with replacing(path) as partial, partial.open("wb") as file, ZipFile(file, "w") as archive:
        archive.writestr(ZipInfo(_DOCUMENT), text)
        for name, array in arrays.items():
            member = ZipInfo(f"{name}.npy")
            header_size = _LOCAL_HEADER.size + len(member.filename.encode()) + _EXTRA_BYTES
            padding = -(file.tell() + header_size) % _ALIGNMENT
            member.extra = struct.pack("<HH", _PADDING_ID, padding) + bytes(padding)
            with archive.open(member, "w", force_zip64=True) as content:
                npy.write_array(content, np.asarray(array, order="C"), (1, 0), allow_pickle=False)


def is_archive(path: Path) -> bool:
    """Return whether a file is such an archive, and not just any ZIP file."""
    if not is_zipfile(path):
        return False
    with ZipFile(path) as archive:
        names = archive.namelist()
    return _DOCUMENT in names and all(x == _DOCUMENT or x.endswith(".npy") for x in names)


def read_document(archive: ZipFile) -> Any:
    """Return the archive's JSON document, parsed."""
    if archive.getinfo(_DOCUMENT).file_size > MAX_TEXT_BYTES:
        raise ValueError(f"{_DOCUMENT} is too large")
    return json.loads(archive.read(_DOCUMENT))


def read_arrays(path: Path, archive: ZipFile) -> Arrays:
    """Return the arrays of `archive`, which is the file at `path`, memory-mapped and read-only.

    Testing their checksums reads the whole file once.

    Raises:
        ValueError: For an array that is compressed, fails its checksum, or holds anything but
            numbers. Nothing is unpickled, so a stranger's file cannot run code.
    """
    arrays = {}
    with path.open("rb") as file, ThreadPoolExecutor(2) as threads:  # zlib releases the GIL
        checks = []
        mapped = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        for member in sorted(archive.infolist(), key=lambda each: -each.file_size):
            if not member.filename.endswith(".npy"):
                continue
            if member.compress_type != ZIP_STORED:
                raise ValueError("its arrays were compressed; pack it with `zip -0`")
            name_and_extra = sum(_LOCAL_HEADER.unpack_from(mapped, member.header_offset))
            start = file.seek(member.header_offset + _LOCAL_HEADER.size + name_and_extra)
            content = memoryview(mapped)[start : start + member.file_size]
            checks.append((member, threads.submit(zlib.crc32, content)))
            npy.read_magic(file)
            shape, _, dtype = npy.read_array_header_1_0(file)
            if dtype.kind not in "biuf":
                raise ValueError(f"{member.filename} holds no numbers")
            flat = np.frombuffer(mapped, dtype, math.prod(shape), file.tell())
            arrays[member.filename.removesuffix(".npy")] = flat.reshape(shape)
    for member, checksum in checks:
        if checksum.result() != member.CRC:
            raise ValueError(f"{member.filename} fails its checksum")
    return arrays
