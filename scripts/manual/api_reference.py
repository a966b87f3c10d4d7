"""The text of docs/api.md, made from the docstrings of the public classes and functions.

It is plain Markdown, so that it reads the same in the repository as on the site.
"""

import ast
import inspect
import re
import textwrap
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import ustune
import ustune.extend
from ustune.synthesis.exported.speaker import Speaker

INTRODUCTION = """\
# API reference

`make reference` writes this page from the docstrings. The modules `ustune` and `ustune.extend` are
public, and all others are internal. For examples, see [the notebook](notebook.ipynb) and
[your own components](extending.md).
"""

MEMBERS = {
    "Speaker": ("speak", "stream", "pronounce"),
    "Tuner": ("tune",),
    "Problem": ("fitness", "space", "rng", "prior", "budget"),
    "Progress": ("score",),
    "TargetSubCost": ("distance",),
    "JoinSubCost": ("distance",),
    "Units": (
        *("pitch", "energy", "voicing", "mfcc"),
        *("duration", "left_duration", "right_duration", "start", "end"),
    ),
    "Simulated": ("faults",),
    "BlackBox": ("write_audio",),
    "Judge": ("score",),
}
"""The public members of the classes that also have internal ones."""

_SECTION = re.compile(
    r"^(Args|Attributes|Returns|Yields|Raises|Examples):\n((?:    .*\n|\n)+)", re.M
)


def as_markdown(docstring: str) -> str:
    """Turn the sections of a docstring in Google's style into lists and code blocks."""
    return _SECTION.sub(_section, inspect.cleandoc(docstring) + "\n").strip()


def _section(match: re.Match[str]) -> str:
    title, body = match[1], textwrap.dedent(match[2]).strip()
    if title == "Examples":
        body = re.sub(r"(?m)^>>>.*(\n.+)*", lambda code: f"```pycon\n{code[0]}\n```", body)
    elif title in ("Args", "Attributes", "Raises"):
        body = re.sub(r"(?m)^(\w+):", r"- `\1`:", re.sub(r"\n +", " ", body))
    return f"**{'Arguments' if title == 'Args' else title}**\n\n{body}\n\n"


def _definition(subject: Any) -> Any:
    return ast.parse(textwrap.dedent(inspect.getsource(subject))).body[0]


def _signature(function: ast.FunctionDef) -> str:
    """Return the signature as the source has it, which no version of Python spells otherwise."""
    arguments = re.sub(r"^self(, )?", "", ast.unparse(function.args))
    returns = f" -> {ast.unparse(function.returns)}" if function.returns else ""
    return f"{function.name}({arguments}){returns}"


def _members(cls: type) -> dict[str, tuple[str, str]]:
    """Return the heading and the docstring of each documented method and attribute, by name."""
    found = {}
    for owner in reversed([each for each in cls.__mro__ if each.__module__.startswith("ustune")]):
        for statement, following in pairwise([*_definition(owner).body, None]):
            match statement, following:
                case ast.FunctionDef(name) as function, _ if text := ast.get_docstring(function):
                    is_property = any("property" in ast.unparse(d) for d in function.decorator_list)
                    found[name] = name if is_property else _signature(function), text
                case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                    found[name] = name, text
    return {name: each for name, each in found.items() if not name.startswith("_")}


def _entry(name: str, subject: Any) -> Iterator[str]:
    yield f"### `{name}`"
    if inspect.isfunction(subject):
        yield f"```python\n{_signature(_definition(subject))}\n```"
    yield as_markdown(subject.__doc__)
    if inspect.isclass(subject):
        members = _members(subject)
        for heading, text in (members[each] for each in MEMBERS.get(name, members)):
            yield f"**`{name}.{heading}`**. {as_markdown(text)}"


def api_reference() -> str:
    names = ("run", "sweep", "load_result", "list_runs", "Result", "UstuneError", "load_voice")
    rest = sorted(set(ustune.__all__) - {*names, "__version__"})
    modules = {
        "ustune": {name: getattr(ustune, name) for name in (*names, *rest)} | {"Speaker": Speaker},
        "ustune.extend": {name: getattr(ustune.extend, name) for name in ustune.extend.__all__},
    }
    parts = [INTRODUCTION.strip()]
    for module, subjects in modules.items():
        parts.append(f"## `{module}`")
        for name, subject in subjects.items():
            parts += _entry(name, subject)
    return "\n\n".join(parts) + "\n"
