"""The words on the listeners' pages. The translations are a language model's."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import yaml

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import read_text

_SHIPPED = Path(__file__).with_name("languages")


def read_wording(language: str, own: Path | None = None) -> dict[str, str]:
    """The language's own, or English, under whatever the user's file replaces."""
    shipped = {path.stem: path for path in _SHIPPED.glob("*.yaml")}
    if (code := language.partition("-")[0]) not in shipped and own is None:
        raise UstuneError(
            f"user.language: no wording in '{language}'. Choose from {', '.join(sorted(shipped))}, "
            "or give your own with user.wording=FILE."
        )
    wording = _texts(shipped.get(code, shipped["en"]))
    for key, text in _texts(own).items() if own else ():
        if key not in wording:
            raise UstuneError(f"{own}: no page has a text '{key}'. {suggest(key, wording)}")
        wording[key] = text
    return wording


def _texts(path: Path) -> dict[str, str]:
    try:
        texts = yaml.load(read_text(path), yaml.BaseLoader)
    except yaml.YAMLError as error:
        raise UstuneError(
            f"{path}: not YAML. Put quotes around a text with ': ' in it.\n{error}"
        ) from None
    if not isinstance(texts, dict) or not all(isinstance(each, str) for each in texts.values()):
        raise UstuneError(f"{path}: it must have lines like `key: text`.")
    return texts


@dataclass(frozen=True)
class Pages:
    language: str
    wording: Mapping[str, str]

    def rendered(self, page: str, **values: object) -> str:
        from jinja2 import Environment

        source = read_text(Path(__file__).with_name("pages") / f"{page}.html")
        template = Environment(autoescape=True).from_string(source)
        return template.render(language=self.language, say=self.wording, **values)
