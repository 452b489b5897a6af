"""Checks one wall of a batch, in whichever process."""

import uuid
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, overload

from codecheck.batch.sources import Source
from codecheck.checking import check, ruleset_for
from codecheck.errors import InputError, Problem, internal_fault
from codecheck.model.wall import Wall
from codecheck.result import Result
from codecheck.ruleset.loading import load_ruleset
from codecheck.ruleset.ruleset import Ruleset

# A ruleset cannot be sent to another process, so each loads its own, once in a run.
_loaded: dict[tuple[object, ...], Ruleset] = {}


@dataclass(frozen=True)
class Unusable:
    """A row or a file that was not checked."""

    id: str
    place: str
    problems: tuple[Problem, ...]

    @classmethod
    def of(cls, source: Source, error: Exception) -> "Unusable":
        """One wall's fault, even a crash, must not cost the others their check."""
        fault = error if isinstance(error, InputError) else internal_fault(error)
        return cls(source.id, source.place, fault.placed(lambda each: Problem(str(each), source.place)).problems)


@dataclass(frozen=True)
class Checker:
    """Without a ruleset, each wall names its own."""

    ruleset: str | None = None
    _run: str = field(default_factory=lambda: uuid.uuid4().hex)

    def __call__(self, source: Source) -> Result:
        wall = source.wall()
        return check(wall, self._ruleset_of(wall))

    def _ruleset_of(self, wall: Wall) -> Ruleset:
        key = (self._run, None if self.ruleset else (wall.ruleset, Path(wall.origin.file).parent))
        if key not in _loaded:
            _loaded[key] = load_ruleset(self.ruleset) if self.ruleset else ruleset_for(wall, None)
        return _loaded[key]


class Rechecked(Sequence[Result]):
    """Results that are worked out again each time they are read, since thousands of them do not fit in memory."""

    def __init__(self, checker: Callable[[Source], Result], sources: Sequence[Source]) -> None:
        self._checker, self._sources = checker, sources

    def __len__(self) -> int:
        return len(self._sources)

    @overload
    def __getitem__(self, index: int) -> Result: ...

    @overload
    def __getitem__(self, index: slice) -> Sequence[Result]: ...

    def __getitem__(self, index: Any) -> Any:
        chosen = self._sources[index]
        return Rechecked(self._checker, chosen) if isinstance(index, slice) else self._checker(chosen)
