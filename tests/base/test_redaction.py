"""A secret is hidden whole, however a command spells it, and nothing else is."""

import shlex

import pytest

from ustune.base.redaction import redacted


@pytest.mark.parametrize(
    "arguments",
    [
        "--clientSecret=mark",
        "--pwd=mark",
        "--token=-mark",
        "-u bob:mark",
        "--password=ab,mark",
        "--password=ab&mark",
        "--passphrase 'two mark'",
        "-H 'Cookie: session=mark'",
        """'--data={"api_key": "mark"}'""",
        "--url=https://bob:pa/mark@localhost/x",
        "'listener=Anna mark'",
    ],
)
def test_no_part_of_a_secret_is_left(arguments):
    words = ["say", *shlex.split(arguments), "{audio}"]
    quoted = (x if x.replace("-", "").isalpha() else repr(x) for x in words)
    for form in (words, f"[{','.join(quoted)}]"):
        assert "mark" not in str(hidden := redacted(form))
        assert "{audio}" in hidden
        assert redacted(hidden) == hidden


def test_a_name_in_a_condition_is_hidden():
    assert redacted("task.where=[listener=Anna B,block=2]") == "task.where=[listener=***,block=2]"


def test_what_is_no_secret_stays():
    words = ["python", "-u", "say.py", "--token", "-v", "--key={key}", "--max-tokens=9"]
    assert redacted(words) == words
    assert redacted("task.columns.listener=oient") == "task.columns.listener=oient"
