"""A batch's walls that could not be checked, and the results of those that could."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, overload

from codecheck.errors import InputError, Problem, internal_fault
from codecheck.inputs.sources import Source
from codecheck.result import Result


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


class Rechecked(Sequence[Result]):
    """Results that are recalculated each time they are read, since thousands of them do not fit in memory."""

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
