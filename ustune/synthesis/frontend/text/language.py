"""The rules of text normalization for one language, from a TOML file in `ustune/data/languages`.

`default.toml` explains the format, and serves languages that have no file of their own.
"""

import re
import tomllib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

_FOLDER = Path(__file__).parents[3] / "data" / "languages"
_NAMED_PART = re.compile(r"(?<!\(\?)<(\w+)>")
_NOT_BETWEEN_LETTERS = r"(?!(?<=[^\W\d_])[^\W\d_²³])"

Table = Mapping[str, str | Sequence[str]]
"""For each written form, the spoken form, or one for each of the language's `plurals`."""


@dataclass(frozen=True, eq=False)
class Language:
    """The content of a language's file. See `default.toml` for what each attribute means."""

    code: str
    patterns: Mapping[str, str]
    tables: Mapping[str, Table]
    goes_on: Sequence[Sequence[str]]
    rules: Sequence[Sequence[str]]
    plurals: Sequence[tuple[str, int]]
    corrections: Sequence[Sequence[str]]
    _compiled: dict[str, re.Pattern[str]] = field(default_factory=dict)

    def regex(self, pattern: str) -> re.Pattern[str]:
        """Compile a regular expression in which `<name>` stands for a named pattern or table."""
        if pattern not in self._compiled:
            self._compiled[pattern] = re.compile(self._written_out(pattern))
        return self._compiled[pattern]

    def _written_out(self, pattern: str) -> str:
        def part(found: re.Match[str]) -> str:
            if found[1] in self.tables:
                return _any_of(self.tables[found[1]])
            return f"(?:{self._written_out(self.patterns[found[1]])})"

        return _NAMED_PART.sub(part, pattern)

    def lists(self, written: str, *tables: str) -> bool:
        """Return whether one of these tables has the written form."""
        return any(written in self.tables[name] for name in tables)


@cache
def load_language(name: str | None) -> Language:
    """Return the rules for a language as espeak-ng names it. `en-us` takes those of `en`."""
    code = re.split("[-_+]", (name or "").lower())[0]
    content = _read("default")
    if code in {file.stem for file in _FOLDER.glob("*.toml")}:
        for key, value in _read(code).items():
            content[key] = content[key] | value if isinstance(value, dict) else value
    content["tables"] = {key: _with_capitals(table) for key, table in content["tables"].items()}
    return Language(code, **content)


def _read(name: str) -> dict[str, Any]:
    return tomllib.loads((_FOLDER / f"{name}.toml").read_text("utf-8"))


def _with_capitals(table: Table) -> Table:
    """Add `Fig.` and `FIG.` for `fig.`. Without a dot, case matters: `5 g` is not `5G`."""
    dotted = {written: spoken for written, spoken in table.items() if written.endswith(".")}
    upper = {written.upper(): spoken for written, spoken in dotted.items() if len(written) > 2}
    capitalized = {written.capitalize(): dotted[written] for written in dotted if len(written) > 2}
    return {**upper, **capitalized, **table}


def _any_of(forms: Iterable[str]) -> str:
    """Return a pattern for the longest of the forms that is not part of a longer word."""
    listed = "|".join(map(re.escape, sorted(forms, key=len, reverse=True))) or "(?!)"
    return f"(?:{_NOT_BETWEEN_LETTERS}(?:{listed}){_NOT_BETWEEN_LETTERS})"
