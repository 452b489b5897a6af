"""How a rule is declared. Its signature says what it reads; its decorator, what it gives and which article it is."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Any, Literal, TypeVar, get_args

from codecheck.formula.value import Value
from codecheck.units import NUMBER, Unit

# "project" is this project's own choice, which no code asks for.
Standing = Literal["agency", "secondary", "unverified", "project"]
# Only an agency's recorded confirmation gives the standing "confirmed".
ResolvedStanding = Standing | Literal["confirmed"]
States = frozenset[str]

SERVICE: States = frozenset({"service"})
STRENGTH: States = frozenset({"strength"})
SEISMIC: States = frozenset({"seismic"})
COLLISION: States = frozenset({"collision"})
CONSTRUCTION: States = frozenset({"construction"})
ASD: States = frozenset({"asd"})
EXTREME = SEISMIC | COLLISION
ULTIMATE = STRENGTH | EXTREME | CONSTRUCTION
LRFD = SERVICE | ULTIMATE
LimitState = Literal["service", "strength", "construction", "seismic", "collision", "asd"]
LIMIT_STATES = get_args(LimitState)

EACH = object()
_Item = TypeVar("_Item")
# An argument that receives a value from every location. Those that do not apply are left out, unless `Each[X | None]`.
Each = Annotated[Sequence[_Item], EACH]


@dataclass(frozen=True)
class From:
    """In `Annotated[...]`: read the argument from another name, or from one fixed limit state."""

    name: str = ""
    limit_state: str = ""


class ChecksNamed:
    """In `Annotated[Recheck, ChecksNamed(...)]`: the names of the checks to evaluate again, with `*` for any text."""

    def __init__(self, *patterns: str) -> None:
        self.patterns = patterns


@dataclass(frozen=True)
class Requirement:
    """Something that shared clauses need a wall type to provide, as a field or as a rule of that name.

    `kind` is the unit of a number, or the class of a field.
    """

    name: str
    description: str
    kind: Unit | type | None = None
    optional: bool = False


@dataclass(frozen=True)
class Check:
    """What a check compares. For a minimum dimension, the demand is what is required and the capacity what is provided.

    The unit is that of the demand, or of the capacity where only that is a named symbol.
    """

    demand: Value
    capacity: Value
    message: str = ""
    unit: Unit | None = None


@dataclass(frozen=True, eq=False)
class Rule:
    function: Callable[..., Any]
    kind: Literal["quantity", "check", "locations", "condition"]
    key: str
    name: str
    article: str
    title: str
    symbol: str = ""
    unit: Unit = NUMBER
    limit_states: States | None = None
    per: str = ""
    adds_to: str = ""
    resistance: bool = True
    parts: tuple[str, ...] = ()
    source: str = ""
    standing: Standing = "secondary"
    inputs: Mapping[str, str] = field(default_factory=dict)
    # A ruleset's limit on a quantity runs at that quantity's limit state, which is no part of its identifier.
    names_limit_state: bool = True
    # For a rule of a subgraph: what each of the subgraph's names stands for here, and what must be provided.
    connections: Mapping[str, str] = field(default_factory=dict)
    requirements: tuple[Requirement, ...] = ()

    @property
    def written_at(self) -> tuple[str, int]:
        """The formula's file, from its top package down, and its line."""
        return f"{self.function.__module__.replace('.', '/')}.py", self.function.__code__.co_firstlineno

    def part_in(self, by_others: Collection[str]) -> str:
        """The part that leaves this check to others, if any."""
        return next((part for part in self.parts if part in by_others), "")

    def variant(self, name: str, title: str, inputs: Mapping[str, str], **changes: Any) -> "Rule":
        """The same formula under another name, with arguments read from other names. See also `Subgraph`."""
        return replace(self, key=name, name=name, title=title, inputs={**self.inputs, **inputs}, **changes)


_Decorator = Callable[[Callable[..., Any]], Rule]


def _declare(kind: Any, name: str, article: str, title: str, **options: Any) -> _Decorator:
    def declare(function: Callable[..., Any]) -> Rule:
        return Rule(function, kind, function.__name__, name or function.__name__, article, title, **options)

    return declare


def quantity(
    article: str,
    title: str,
    symbol: str = "",
    unit: Unit = NUMBER,
    *,
    limit_states: States | None = None,
    per: str = "",
    name: str = "",
    adds_to: str = "",
    source: str = "",
    standing: Standing = "secondary",
) -> _Decorator:
    """A rule that gives a value to other rules: a number if it has a symbol, and otherwise any object.

    It runs once for each of `limit_states` that the ruleset has, and for each location of the kind `per`. With
    `adds_to`, its value (or list of values) also joins a list that other rules read under that name.
    """
    return _declare(
        "quantity", name, article, title, symbol=symbol, unit=unit, limit_states=limit_states, per=per,
        adds_to=adds_to, source=source, standing=standing,
    )  # fmt: skip


def check(
    article: str,
    title: str,
    *,
    limit_states: States | None = None,
    per: str = "",
    name: str = "",
    resistance: bool = True,
    parts: tuple[str, ...] = (),
    source: str = "",
    standing: Standing = "secondary",
) -> _Decorator:
    """A rule that gives a `Check`. One on a dimension or a material has `resistance=False`.

    It becomes manual when the wall file lists one of its `parts` under `by_others`.
    """
    return _declare(
        "check", name, article, title, limit_states=limit_states, per=per, resistance=resistance, parts=parts,
        source=source, standing=standing,
    )  # fmt: skip


def locations(title: str, *, name: str = "") -> _Decorator:
    """A rule that names the locations of one kind, as `{"layer-1": item}`.

    The location "" adds no suffix to identifiers.
    """
    return _declare("locations", name, "", title)


def condition(limit_states: States, article: str, title: str, *, standing: Standing = "secondary") -> _Decorator:
    """A rule that raises `NotApplicable` when a limit state does not apply to the wall."""
    return _declare("condition", "", article, title, limit_states=limit_states, standing=standing)
