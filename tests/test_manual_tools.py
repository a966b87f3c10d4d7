"""What writes the API reference, and what follows the tutorials."""

import sys

import pytest

from scripts.manual.api_reference import as_markdown
from scripts.manual.follow import NewFile, follow, shrunk, steps

PAGE = """Save this as `conf/a.yaml`:

```yaml
seed: 1
```

```sh
python -m ustune \\
    'task.text=Two words'
```

It prints `this`:

```text
not a command
```
"""


def test_a_page_gives_its_files_and_commands_but_not_its_output():
    command = ["python", "-m", "ustune", "task.text=Two words"]
    assert list(steps(PAGE)) == [NewFile("conf/a.yaml", "seed: 1\n"), command]


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("python -m ustune", "python -m ustune small=1"),
        ("python -m ustune a=1 --cfg job", "python -m ustune small=1 a=1 --cfg job"),
        ("python -m ustune task=list", "python -m ustune task=list"),
        ("ustune-say voice text", "ustune-say voice text"),
    ],
)
def test_only_commands_that_tune_are_shrunk(command, expected):
    assert shrunk(command.split(), ["small=1"]) == expected.split()


def test_a_failing_command_stops_the_tutorial(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(f"```sh\n'{sys.executable}' -c 'exit(3)'\n```\n")
    with pytest.raises(SystemExit, match=r"page\.md: this command failed"):
        follow(page, (), tmp_path)


def test_a_docstring_becomes_markdown():
    docstring = """Add.

    Args:
        a: The first,
            and only one.

    Examples:
        >>> add(1)
        1
    """
    assert as_markdown(docstring) == (
        "Add.\n\n**Arguments**\n\n- `a`: The first, and only one.\n\n"
        "**Examples**\n\n```pycon\n>>> add(1)\n1\n```"
    )
