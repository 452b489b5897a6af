"""Formats counts and lists for use in sentences."""

import re
from collections.abc import Sequence


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(names: Sequence[str], shown: int, joint: str = ", ") -> str:
    """The first few, and how many more there are."""
    return joint.join(names[:shown]) + (f" and {len(names) - shown:,} more" if len(names) > shown else "")


def with_article(noun: str) -> str:
    """Such as "an angle" or "a unit weight"."""
    return f"an {noun}" if noun[0] in "aeio" else f"a {noun}"


def joined(words: Sequence[str]) -> str:
    """Such as "a, b and c"."""
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def natural_order(name: str) -> tuple[list[str | int], str]:
    """A sort key that puts wall 2 before wall 10."""
    parts = re.split(r"([0-9]+)", name.lower())
    return [int(part) if index % 2 else part for index, part in enumerate(parts)], name
