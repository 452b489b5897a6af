"""The record of one rule run once, and the functions with which a rule writes to it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

from codecheck.formula.value import Operand, Symbol, Value
from codecheck.outcomes import MissingInput, Stop
from codecheck.rules.claims import Claim
from codecheck.rules.clause import Clause
from codecheck.rules.parameters import Setting
from codecheck.units import NUMBER, Unit

_Given = TypeVar("_Given")


class Calculation:
    """One rule at one limit state, location and load combination.

    `id` is the identifier; where the limit state has several combinations, `key` adds `@combination` to it.
    """

    __slots__ = (
        "absent", "assumptions", "claims", "clause", "combination", "consulted", "id", "inputs", "key", "limit_state",
        "location", "notes", "set_aside", "settings", "steps", "stop", "unstated", "upstream", "value",
    )  # fmt: skip

    def __init__(self, clause: Clause, id: str, key: str, limit_state: str, location: str, combination: str) -> None:
        self.clause = clause
        self.id = id
        self.key = key
        self.limit_state = limit_state
        self.location = location
        self.combination = combination
        self.value: Any = None
        self.stop: Stop | None = None
        self.steps: list[Symbol] = []
        self.upstream: list[Calculation] = []
        self.inputs: dict[str, Any] = {}
        self.settings: dict[str, Setting] = {}
        self.notes: tuple[str, ...] = ()
        self.assumptions: tuple[str, ...] = ()
        self.set_aside: tuple[tuple[str, str], ...] = ()
        self.consulted: tuple[str, ...] = ()
        self.claims: tuple[Claim, ...] = ()
        self.absent = ""
        self.unstated: tuple[str, ...] = ()

    def __repr__(self) -> str:
        return f"Calculation({self.key!r})"

    @property
    def items(self) -> list[Any]:
        """What it adds to a list: its value, or each of a list of values."""
        return [] if self.value is None else self.value if type(self.value) is list else [self.value]

    @property
    def number(self) -> int | None:
        """Its place in a series of locations, such as 5 for layer-5."""
        last = self.location.rpartition("-")[2]
        return int(last) if last.isdigit() else None

    @property
    def series(self) -> str:
        """Such as "layer"; empty where the location has no number."""
        return "" if self.number is None else self.location.rpartition("-")[0]

    @property
    def series_id(self) -> str:
        """The identifier that it shares with the rest of its series."""
        return self.id if self.number is None else self.id.rpartition("/")[0]

    @property
    def place(self) -> str:
        """The location in words."""
        return self.location.replace("-", " ")

    def lineage(self, seen: "set[Calculation] | None" = None) -> Iterator["Calculation"]:
        """Yields every upstream calculation in dependency order, and this one last. It skips and adds to `seen`."""
        seen = set() if seen is None else seen
        if self not in seen:
            seen.add(self)
            for calculation in self.upstream:
                if calculation not in seen:
                    yield from calculation.lineage(seen)
            yield self


def lineage_of(calculations: Iterable[Calculation]) -> list[Calculation]:
    seen: set[Calculation] = set()
    return [each for calculation in calculations for each in calculation.lineage(seen)]


RUNNING: ContextVar[Calculation | None] = ContextVar("running", default=None)
_SUSPENDED: ContextVar[Calculation | None] = ContextVar("suspended", default=None)


def running_calculation() -> Calculation | None:
    """The calculation under way, even inside `unrecorded`."""
    return RUNNING.get() or _SUSPENDED.get()


@contextmanager
def unrecorded() -> Iterator[None]:
    """Runs traced formulas for a search or a drawing, without adding their steps to the calculation."""
    suspended, token = _SUSPENDED.set(running_calculation()), RUNNING.set(None)
    try:
        yield
    finally:
        RUNNING.reset(token)
        _SUSPENDED.reset(suspended)


def step(symbol: str, formula: Operand, unit: Unit = NUMBER, remark: str = "") -> Symbol:
    """Names a value, which gives it a line of its own in the calculation."""
    running = RUNNING.get()
    value = formula.value if isinstance(formula, Value) else formula
    named = Symbol(value, "step", symbol, unit, running.key if running else "", (formula,), remark)
    if running:
        running.steps.append(named)
    return named


def solved(symbol: str, value: float, unit: Unit, method: str, *inputs: Value) -> Symbol:
    """Names the outcome of a search, a root or a table, with its method and what it was given."""
    running = RUNNING.get()
    named = Symbol(float(value), "solution", symbol, unit, running.key if running else "", inputs, method)
    if running:
        running.steps.append(named)
    return named


def note(text: str) -> None:
    """A sentence in the calculation, such as why a branch was taken."""
    if running := RUNNING.get():
        running.notes += (text,)


def assume(text: str) -> None:
    """A sentence in the report's list of assumptions."""
    if running := RUNNING.get():
        running.assumptions += (text,)


def set_aside(path: str, reason: str) -> None:
    """Declares that another input supersedes a field or block, so that leaving it unread does not hold the verdict."""
    if running := RUNNING.get():
        running.set_aside += ((path, reason),)


def consulted(*paths: str) -> None:
    """Declares that reading these fields here does not count as checking their effect.

    Another rule must use them too.
    """
    if running := RUNNING.get():
        running.consulted += paths


def required(value: _Given | None, reason: str = "") -> _Given:
    """The value of an optional field, or `missing_input` that names it.

    Read the field inside the call, as in `required(facing.bars)`: the name is that of the last absent field read.
    """
    if value is None:
        running = RUNNING.get()
        raise MissingInput(running.absent if running and running.absent else "an input", reason=reason)
    return value
