"""Reading the tensors of a PyTorch checkpoint, without PyTorch and without running its code.

A checkpoint is a ZIP file. Its `data.pkl` is a pickle that describes the tensors, and `data/` holds
their bytes. A pickle can call any function that it names. Here it gets just three stand-ins, which
build dictionaries and arrays, and any other name is refused.
"""

import io
import pickle
import zipfile
from collections import OrderedDict
from typing import Any

import numpy as np

from ustune.base.arrays import Floats

_STORAGES = {"FloatStorage": "<f4", "LongStorage": "<i8"}
_LARGEST_MEMBER = 2**24
"""In bytes. NISQA-TTS has none above 1 MB."""


def read_tensors(content: bytes) -> dict[str, Floats]:
    """Return the checkpoint's `model_state_dict`, by the names that PyTorch gave its tensors.

    Raises:
        ValueError: If it is no checkpoint, or asks for anything but tensors.
    """
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if any(member.file_size > _LARGEST_MEMBER for member in archive.infolist()):
                raise ValueError("it is too large")
            state = _Unpickler(archive).load()["model_state_dict"]
        return {name: np.asarray(tensor, np.float32) for name, tensor in state.items()}
    except Exception as error:  # a damaged pickle may raise anything
        raise ValueError(str(error)) from error


class _Unpickler(pickle.Unpickler):
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive, self._folder = archive, archive.namelist()[0].partition("/")[0]
        super().__init__(io.BytesIO(archive.read(f"{self._folder}/data.pkl")))

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) == ("collections", "OrderedDict"):
            return OrderedDict
        if (module, name) == ("torch._utils", "_rebuild_tensor_v2"):
            return _tensor
        if module == "torch" and name in _STORAGES:
            return _STORAGES[name]
        raise pickle.UnpicklingError(f"it asks to run {module}.{name}")

    def persistent_load(self, reference: Any) -> Floats:
        _, dtype, key, *_ = reference
        return np.frombuffer(self._archive.read(f"{self._folder}/data/{key}"), dtype)


def _tensor(
    storage: Floats, offset: int, shape: tuple[int, ...], strides: tuple[int, ...], *_: object
) -> Floats:
    """Return a view of a storage. NumPy refuses one that would reach beyond it."""
    size = storage.itemsize
    return np.ndarray(shape, storage.dtype, storage, offset * size, [size * n for n in strides])
