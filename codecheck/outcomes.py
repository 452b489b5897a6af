"""Outcomes and verdicts, and how a rule says that it cannot give a number."""

from enum import StrEnum
from typing import ClassVar

from codecheck.formula.value import Symbol


class Outcome(StrEnum):
    """The outcome of one check, listed from the most to the least severe."""

    FAIL = "fail"
    ERROR = "error"
    MISSING_INPUT = "missing_input"
    MANUAL = "manual"
    PASS = "pass"
    NOT_APPLICABLE = "not_applicable"


class Verdict(StrEnum):
    FAIL = "fail"
    INCOMPLETE = "incomplete"
    PASS = "pass"


SEVERITY = {outcome: rank for rank, outcome in enumerate(Outcome)}
EVALUATED = (Outcome.PASS, Outcome.FAIL)
UNEVALUATED = (Outcome.ERROR, Outcome.MISSING_INPUT)
SETTLED = (Outcome.PASS, Outcome.NOT_APPLICABLE)


class Stop(Exception):
    """Raised by a rule in place of a value. Every rule that depends on it stops in the same way."""

    outcome: ClassVar[Outcome]

    @property
    def message(self) -> str:
        return str(self)


class NotApplicable(Stop):
    """Say why. An argument annotated `| None` receives None instead of stopping."""

    outcome = Outcome.NOT_APPLICABLE


class Unstable(Stop):
    """The wall is unstable as given, so it fails with no CDR. The message says why."""

    outcome = Outcome.FAIL


class NotCovered(Stop):
    """A provision applies and is not implemented, or could not be evaluated. Say which."""

    outcome = Outcome.ERROR


class UnlikeDimensions(NotCovered):
    """A formula or a check would add or compare unlike quantities. `parameters` are those that may be at fault."""

    def __init__(self, message: str, parameters: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.parameters = parameters


class Manual(Stop):
    """An engineer must decide. Say what to look at, and give the computed demand if there is one."""

    outcome = Outcome.MANUAL

    def __init__(self, message: str, demand: Symbol | None = None) -> None:
        super().__init__(message)
        self.demand = demand


class MissingInput(Stop):
    """Names the wall-file fields to ask the designer for."""

    outcome = Outcome.MISSING_INPUT

    def __init__(self, *fields: str, reason: str = "") -> None:
        self.fields = tuple(dict.fromkeys(fields))
        self.reason = reason
        super().__init__(f"Needs {', '.join(self.fields)}. {reason}".strip())


class NotStated(MissingInput):
    """Raised on reading a field that the wall file marks as `not stated`, so that nothing can take its place."""
