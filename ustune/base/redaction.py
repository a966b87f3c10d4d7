"""Hiding passwords, keys, completion codes and email addresses from whatever leaves the machine.

A secret is known by its name, be that a config key, a program's option, a header or a URL's
parameter. Messages, and all that MLflow and reports get of a config, pass through `redacted`.
"""

import re
from typing import Any

HIDDEN = "***"
_NAME = (
    r"(?:[\w.-]*[_.-])?(?:(?:api|access|auth|secret|client|private)?(?:keys?|token|secret)(?:.id)?"
    r"|pass(?:word|wd|phrase)?|pwd|auth(?:orization)?|credentials?|completion_code|return_url)"
)
_SECRET_KEY = re.compile(_NAME, re.IGNORECASE)
_BEFORE_A_SECRET = (
    rf"(?<![\w.-]){_NAME}(?:['\"]?=|['\"]: ?)['\"]?",  # --api-key=X, ?key=X and JSON's "key": "X"
    rf"(?<![\w-])(?:--?{_NAME}|(?:-u|--user)(?=.[^\s\0]+:))[\s\0,'\"]+(?![-'\"])",  # --api-key X
    r"(?:authorization|cookie|-key|-token): ?",  # a header
    r"(?<![^\0\[,='\"])(?:listener|participant|rater|worker|subject)[ _]?(?:id)?=",  # task.where
)
_A_SECRET = (
    r"[^\0]+(?=\0)",  # the rest of an argument
    r"(?<=['\"])[^'\"]+|[^\s'\"]+(?: \w+)*(?<!,)(?=['\"])",  # the rest of a quoted text
    r"[\w .@+-]+(?=[,\]])",  # the rest of an item in a list
    r"(?:bearer |basic )?[^\s,&'\"\]]+",
)
_SECRETS = re.compile(
    rf"({'|'.join(_BEFORE_A_SECRET)})"
    r"(?![ '\"]*(?:\{|\*\*\*))"  # a placeholder stays
    rf"(?:{'|'.join(_A_SECRET)})"
    r"|(://)(?:[^/\s\0]+|[^/:\s\0]+:[^\s\0]+)(?=@)"  # the user and password in a URL
    r"|(?<![\w/.@+-])[\w.+-]+@[\w-]+\.[\w.-]*\w",  # an email address, but not in a path
    re.IGNORECASE,
)


def redacted(value: Any, key: str = "") -> Any:
    """Return a text, or nested dicts and lists, with each secret replaced by `HIDDEN`.

    Examples:
        >>> from ustune.base.redaction import redacted
        >>> redacted({"completion_code": "C0DE", "command": ["say", "--api-key", "k3y", "-v"]})
        {'completion_code': '***', 'command': ['say', '--api-key', '***', '-v']}
    """
    if isinstance(value, dict):
        return {name: redacted(each, str(name)) for name, each in value.items()}
    if isinstance(value, list):
        if value and all(isinstance(each, str) for each in value):  # a command's arguments
            return redacted("\0".join([*value, ""])).split("\0")[:-1]
        return [redacted(each) for each in value]
    if not (value and isinstance(value, str)):
        return value
    return HIDDEN if _SECRET_KEY.fullmatch(key) else _SECRETS.sub(rf"\1\2{HIDDEN}", value)


def without_secrets_of(arguments: list[str], output: str) -> str:
    """Return what a program printed, without the secrets in its arguments, which it may echo."""
    for found in _SECRETS.finditer("\0".join([*arguments, ""])):
        secret = found[0].removeprefix(found[1] or found[2] or "")
        output = output.replace(secret.split()[-1], HIDDEN)
    return output
