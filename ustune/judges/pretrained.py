"""Loading a model that needs PyTorch, and whose weights are fetched by name from Hugging Face."""

import sys
import threading
import warnings
from collections.abc import Callable
from functools import cache
from importlib import util
from typing import Any

from ustune.base.errors import UstuneError

_LOADING = threading.Lock()


def fetched(key: str, package: str, model: str | None = None) -> str:
    """Return the folder of a model's files, or raise `UstuneError`, which names `key`."""
    if util.find_spec(package) is None:
        raise UstuneError(f"{key} needs the extra, with PyTorch: pip install 'ustune[judge]'")
    try:
        return _download(model) if model else ""
    except Exception as error:  # the hub's client raises many kinds
        raise UstuneError(f"{key}: cannot fetch {model}: {str(error).splitlines()[0]}") from None


def loaded(load: Callable[[str], Any], argument: str) -> Any:
    """Return `load(argument)`, which is called only once, whichever threads ask."""
    with _LOADING:
        model = _load(load, argument)
    import torch

    torch.set_num_threads(1)  # sentences are heard in parallel
    return model


@cache
def _download(model: str) -> str:
    from huggingface_hub import snapshot_download, utils

    if not sys.stderr.isatty():
        utils.disable_progress_bars()
    return str(snapshot_download(model, allow_patterns=["*.json", "*.safetensors", "*.txt"]))


@cache
def _load(load: Callable[[str], Any], argument: str) -> Any:
    warnings.filterwarnings("ignore", module="torch")  # its deprecations are not the user's concern
    try:
        return load(argument)
    except (ImportError, OSError) as error:
        raise UstuneError(
            f"The extra ustune[judge] is there, but does not load: {error}"
        ) from error
