"""`judge=nisqa` against its authors' code, on one core.

It needs PyTorch, `pip install --no-deps nisqa`, and the weights' file in `NISQA_WEIGHTS`.
"""

import io
import os
import tempfile
import time
from collections.abc import Callable
from contextlib import redirect_stdout
from pathlib import Path

import numpy as np

from benchmarks.common import default_config
from ustune.base.parallel import threads
from ustune.base.terminal import say, show_table
from ustune.corpus.audio import read_audio
from ustune.judges.nisqa.judge import Nisqa

SENTENCES = 6


def main() -> None:
    import torch
    from nisqa.NISQA_model import nisqaModel

    config, weights = default_config(), Path(os.environ["NISQA_WEIGHTS"])
    sounds = [read_audio(each.audio) for each in config.corpus.read(config.cache)[0][:SENTENCES]]
    torch.set_num_threads(1)
    with tempfile.TemporaryDirectory() as folder, threads(1), redirect_stdout(io.StringIO()):
        for number, sound in enumerate(sounds):
            sound.save(Path(folder, f"{number}.wav"))
        files = {"pretrained_model": str(weights), "data_dir": folder, "output_dir": None}
        loading = {"tr_bs_val": 1, "tr_num_workers": 0, "ms_channel": None}
        authors, judge = (
            nisqaModel({"mode": "predict_dir", **files, **loading}),
            Nisqa(weights=weights),
        )
        scorers: dict[str, Callable[[], list[float]]] = {
            "the authors' code": lambda: authors.predict().sort_values("deg")["mos_pred"],
            "ustune": lambda: [judge.score(sound.samples, sound.rate) for sound in sounds],
        }
        scores, seconds = [score() for score in scorers.values()], {}  # which also warms them up
        for name, score in scorers.items():
            started = time.process_time()
            score()
            seconds[name] = time.process_time() - started
    speech = sum(sound.duration for sound in sounds)
    show_table([{"code": name, "x real time": speech / each} for name, each in seconds.items()])
    say(f"The scores differ by at most {np.abs(np.diff(scores, axis=0)).max():.5f}.")
