"""`evaluation.word_errors=true`: how many words Whisper (Radford et al., 2023) gets wrong.

Word errors are the edit distance between the text and what was heard, both without case and
punctuation, and with their numbers spelt out. What was heard is cached by the sound.
"""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ustune.base.caching import cached
from ustune.base.errors import UstuneError
from ustune.corpus.audio import Waveform
from ustune.corpus.loudness import at_level
from ustune.judges.pretrained import fetched, loaded
from ustune.synthesis.frontend.text.expansion import expand, number_in_words
from ustune.synthesis.frontend.text.language import load_language
from ustune.synthesis.waveform.pauses import phrases_of

_KEY, _RATE, _LEVEL = "evaluation.word_errors", 16_000, -26
_LONGEST, _TOKENS_A_SECOND = 30, 16
"""Whisper hears so many seconds at once. The tokens are bounded, as it may repeat itself."""


@dataclass(frozen=True)
class Recogniser:
    model: str
    language: str
    """As espeak-ng names it, such as `en-us`."""

    @property
    def code(self) -> str:
        return load_language(self.language).code

    def check(self) -> None:
        """Raise `UstuneError` if the model cannot be had, or does not know the language."""
        if not self.language:
            raise UstuneError(f"{_KEY} needs the corpus's language, such as corpus.language=en-us.")
        settings = Path(fetched(_KEY, "transformers", self.model), "generation_config.json")
        if not settings.exists() or f"<|{self.code}|>" not in settings.read_text("utf-8"):
            raise UstuneError(f"{_KEY}: {self.model} is no Whisper that knows '{self.code}'.")

    def words(self, text: str) -> list[str]:
        rules = load_language(self.language)
        spelt = expand(text.replace("+", ""), rules)  # "+" marks stress
        spelt = re.sub(r"\d+", lambda x: f" {number_in_words(x[0], 'numbering', rules)} ", spelt)
        return re.findall(r"\w+", re.sub("['’·]", "", spelt.casefold()).replace("ё", "е"))

    def errors(self, text: str, sound: Waveform, cache: Path) -> int:
        def transcribed() -> bytes:
            pieces = [sound] if sound.duration <= _LONGEST else phrases_of(sound)
            return " ".join(map(self._heard, pieces)).encode()

        key = hashlib.sha256(repr(self).encode() + sound.encoded()).hexdigest()
        heard = cached(cache / "heard-2" / key[:2] / key, transcribed)
        return edit_distance(self.words(text), self.words(heard.decode()))

    def _heard(self, sound: Waveform) -> str:
        processor, model = loaded(_whisper, fetched(_KEY, "transformers", self.model))
        samples = at_level(sound.resampled(_RATE), _LEVEL).samples
        features = processor(samples, sampling_rate=_RATE, return_tensors="pt").input_features
        most = min(10 + round(_TOKENS_A_SECOND * sound.duration), 440)
        tokens = model.generate(
            features, language=self.code, task="transcribe", max_new_tokens=most
        )
        return str(processor.batch_decode(tokens, skip_special_tokens=True)[0])


def edit_distance(wanted: Sequence[str], heard: Sequence[str]) -> int:
    row = list(range(len(heard) + 1))
    for word in wanted:
        previous, row = row, [row[0] + 1]
        for n, other in enumerate(heard):
            row.append(min(previous[n] + (word != other), previous[n + 1] + 1, row[n] + 1))
    return row[-1]


def _whisper(folder: str) -> Any:
    from transformers import WhisperForConditionalGeneration, WhisperProcessor, logging

    logging.set_verbosity_error()
    logging.disable_progress_bar()
    model = WhisperForConditionalGeneration.from_pretrained(folder)
    return WhisperProcessor.from_pretrained(folder), model.eval()
