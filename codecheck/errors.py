"""Errors that stop a run before it has a verdict."""

import difflib
import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One fault in the input: where it is, and what to do about it."""

    message: str
    file: str = ""
    line: int | None = None
    field: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return ": ".join(part for part in (place, self.field, self.message) if part)


class InputError(Exception):
    """The wall file, ruleset, plugin or request cannot be used. Holds every problem found.

    A rule that refuses an input gives its path as `field`, and the user is then told the file and the line.
    """

    def __init__(self, *problems: Problem | str, field: str = "") -> None:
        self.problems = tuple(Problem(each, field=field) if isinstance(each, str) else each for each in problems)
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def placed(self, place: Callable[[Problem], Problem]) -> "InputError":
        """Returns a copy in which `place` locates each problem that names no file."""
        return InputError(*(each if each.file else place(each) for each in self.problems))


def internal_fault(error: Exception) -> InputError:
    """Turns a crash into a message for the user. With CODECHECK_DEBUG set, it raises the crash itself."""
    if os.environ.get("CODECHECK_DEBUG"):
        raise error
    return InputError(f"Internal fault: {error!r}. Set CODECHECK_DEBUG=1 for the details, and report it.")


def suggestion(written: str, choices: Iterable[str], listed: int = 12) -> str:
    """A sentence naming the nearest valid spelling, or the choices when none is near and they are few."""
    by_lower_case = {choice.lower(): choice for choice in choices}
    near = difflib.get_close_matches(written.lower()[:100], by_lower_case, n=1)
    if near:
        return f"Did you mean '{by_lower_case[near[0]]}'?"
    if 0 < len(by_lower_case) <= listed:
        return f"Choose from: {', '.join(by_lower_case.values())}."
    return ""
