"""Checks walls under the ruleset that a user asked for."""

import uuid
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from codecheck.checking import check, ruleset_for
from codecheck.errors import InputError, Problem, suggestion
from codecheck.model.wall import Wall
from codecheck.result import Result
from codecheck.ruleset.loading import load_ruleset, ruleset_names
from codecheck.ruleset.ruleset import Ruleset

if TYPE_CHECKING:  # The schedule reader is slow to import, and one wall does not need it.
    from codecheck.inputs.sources import Source

# A ruleset cannot be sent to another process, so each loads its own, once in a run.
_loaded: dict[tuple[object, ...], Ruleset] = {}


@dataclass(frozen=True)
class Checker:
    """Without a `ruleset`, each wall names its own. With `by_name_only`, neither may name a path."""

    ruleset: str | None = None
    by_name_only: bool = False
    _run: str = field(default_factory=lambda: uuid.uuid4().hex)

    def __call__(self, source: "Source") -> Result:
        return self.check(source.wall())

    def check(self, wall: Wall) -> Result:
        return check(wall, self.given_ruleset() or self._own_ruleset(wall))

    def given_ruleset(self) -> Ruleset | None:
        """Loading it first reports a fault in the ruleset once, and not for every wall."""
        if not self.ruleset:
            return None
        if self.by_name_only:
            return installed_ruleset(self.ruleset)
        if (self._run,) not in _loaded:
            _loaded[self._run,] = load_ruleset(self.ruleset)
        return _loaded[self._run,]

    def _own_ruleset(self, wall: Wall) -> Ruleset:
        if self.by_name_only:
            return installed_ruleset(wall.ruleset)
        key = (self._run, wall.ruleset, Path(wall.origin.file).parent)
        if key not in _loaded:
            _loaded[key] = ruleset_for(wall, None)
        return _loaded[key]


def installed_ruleset(name: object) -> Ruleset:
    offered = named_rulesets()
    if not isinstance(name, str) or name.lower() not in offered:
        message = f"'{name}' is not an installed ruleset. To use a ruleset file, give its folder to serve --rulesets."
        raise InputError(Problem(f"{message} {suggestion(str(name), offered)}".strip(), field="ruleset"))
    return offered[name.lower()]


@cache
def named_rulesets() -> dict[str, Ruleset]:
    """By the name that a wall file gives. They are read once in a process."""
    return {name: load_ruleset(name) for name in ruleset_names()}
