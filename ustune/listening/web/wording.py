"""The texts on the pages of a listening test, in the listeners' language.

`languages/` holds a YAML file of `key: text` lines for each language. The translations from English
are a language model's. `pages/` holds Jinja templates, in which `say.KEY` stands for a text.
"""

from pathlib import Path

import yaml

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import read_text

PAGES_FOLDER = Path(__file__).with_name("pages")
_NOTICES = ("invalid", "full", "busy", "taken", "another_id", "unavailable")

Pages = dict[str, str]
"""Finished HTML pages, by name."""


def read_wording(language: str, own: Path | None = None) -> dict[str, str]:
    """Return every text of the pages, by its key.

    Args:
        language: A tag such as `ca` or `en-GB`, of which only the first part chooses the file.
        own: The user's file, whose texts replace those that come with ustune. With it, any
            language is allowed, and an unknown one starts from English.

    Raises:
        UstuneError: For an unknown language or key, or a file that is not `key: text` lines.
    """
    shipped = {path.stem: path for path in Path(__file__).with_name("languages").glob("*.yaml")}
    code = language.partition("-")[0]
    if code not in shipped and own is None:
        fix = f"Choose from {', '.join(sorted(shipped))}, or give your own with user.wording=FILE."
        raise UstuneError(f"user.language: no wording in '{language}'. {fix}")
    wording = _read_texts(shipped.get(code, shipped["en"]))
    replacements = _read_texts(own) if own else {}
    for key in replacements:
        if key not in wording:
            raise UstuneError(f"{own}: no page has a text '{key}'. {suggest(key, wording)}")
    return wording | replacements


def _read_texts(path: Path) -> dict[str, str]:
    try:
        texts = yaml.load(read_text(path), yaml.BaseLoader)  # so that `no` stays a text
    except yaml.YAMLError as error:
        advice = "Put quotes around a text with ': ' in it."
        raise UstuneError(f"{path}: not YAML. {advice}\n{error}") from None
    if not isinstance(texts, dict) or not all(isinstance(each, str) for each in texts.values()):
        raise UstuneError(f"{path}: it must have lines like `key: text`.")
    return texts


def render_pages(language: str, own: Path | None) -> Pages:
    """Return the HTML of the `listener` page, and of each notice to a refused visitor."""
    from jinja2 import Environment, FileSystemLoader

    wording = read_wording(language, own)
    templates = Environment(loader=FileSystemLoader(PAGES_FOLDER), autoescape=True)
    templates.globals.update(language=language, say=wording)
    notice = templates.get_template("notice.html")
    notices = {key: notice.render(text=wording[key]) for key in _NOTICES}
    return {"listener": templates.get_template("listener.html").render(), **notices}
