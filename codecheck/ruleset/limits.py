"""Turns a limit that a ruleset states in YAML into a clause like any other."""

import inspect
import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from codecheck.errors import suggestion
from codecheck.formula.dimensions import noun_for, powers_of
from codecheck.formula.functions import constant, greatest, least
from codecheck.formula.printing import format_quantity
from codecheck.formula.value import Symbol, Value
from codecheck.model.fields import as_choice
from codecheck.model.part import Part
from codecheck.outcomes import Manual, MissingInput, NotApplicable, NotCovered, Stop, Unstable
from codecheck.rounding import at_least
from codecheck.rules.calculation import RUNNING, Calculation, consulted, step
from codecheck.rules.parameters import Parameter
from codecheck.rules.rule import Check, Rule
from codecheck.ruleset.file import Comparison, LimitEntry, Multiple
from codecheck.ruleset.limit_terms import Term, UnknownName, term_for, values_of
from codecheck.units import NUMBER, Unit

CLAUSE_PREFIX, PARAMETER_PREFIX = "limits.", "limit."


class LimitProblem(ValueError):
    """`key` is the place of the fault within the limit's entry."""

    def __init__(self, key: str, error: ValueError) -> None:
        super().__init__(str(error).strip())
        self.key = key
        self.is_unknown_name = isinstance(error, UnknownName)


@dataclass(frozen=True)
class _Test:
    """One comparison, with its names resolved. `number` is its constant, or its multiple of the term `of`."""

    subject: Term
    entry: Comparison
    of: Term | None
    number: float

    @property
    def unit(self) -> Unit:
        return NUMBER if self.of or not self.subject.unit else self.subject.unit

    def text(self, number: str = "") -> str:
        """`number` is the constant or the multiple as a later ruleset has set it."""
        entry, bound = self.entry, self.entry.bound
        if bound is None:
            return f"{entry.of} is {' or '.join(entry.one_of) or 'given'}"
        said = f"{number or bound.times} times {bound.of}" if isinstance(bound, Multiple) else number or bound
        return f"{entry.of} is at {'least' if entry.at_least is not None else 'most'} {said}"


class Limit:
    """One limit for one wall type. Raises `LimitProblem` where a name or a dimension does not fit."""

    def __init__(
        self, name: str, entry: LimitEntry, model: type[Part], rules: Sequence[Rule], limit_states: Sequence[str]
    ) -> None:
        self.name, self.entry, self._model = name, entry, model

        def term(name: str) -> Term:
            return term_for(name, model, rules, limit_states)

        if any(rule.name == name for rule in rules) or name in model.model_fields:
            raise LimitProblem("", ValueError("is already the name of a check, quantity or field; choose another"))
        self.test = _resolved(entry, term, "")
        self._conditions = [_resolved(each, term, "when") for each in entry.conditions]
        terms = [each for test in (self.test, *self._conditions) for each in (test.subject, test.of) if each]
        self._terms = {each.argument: each for each in terms}
        self._per, self._state, self._location = (_shared(terms, kind) for kind in ("per", "limit_state", "location"))

    def rule(self) -> Rule:
        def limit(**supplied: Any) -> Check:
            return self._check(supplied)

        types: dict[str, Any] = {name: object | None if each.paths else Value for name, each in self._terms.items()}
        if self.entry.bound is not None:
            types["limit"] = Parameter
        limit.__annotations__ = types
        keywords = [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY) for name in types]
        limit.__signature__ = inspect.Signature(keywords)  # type: ignore[attr-defined]
        limit.__doc__ = f"Requires that {self.test.text(PARAMETER_PREFIX + self.name)}."
        return _rule(
            self.name, self.entry, limit, limit_states=frozenset({self._state}) if self._state else None,
            per=self._per, inputs={"limit": PARAMETER_PREFIX + self.name}, names_limit_state=False,
        )  # fmt: skip

    def _check(self, supplied: dict[str, Any]) -> Check:
        # A load that only a limit reads has still not been applied to the wall.
        consulted(*(name for name, each in self._terms.items() if each.paths))
        running = RUNNING.get()
        assert running
        if self._location and running.location != self._location:
            raise _elsewhere(self._location, running)
        for condition in self._conditions:
            if not self._holds(condition, supplied):
                raise NotApplicable(f"It applies only where {condition.text()}.")
        if self.entry.bound is None:
            return self._choice(supplied)
        demand, capacity = self._sides(self.test, supplied, supplied["limit"])
        if self.entry.advisory and not at_least(capacity, demand):
            provided = capacity if self.entry.at_least is not None else demand
            recommended = self.test.text(running.settings[PARAMETER_PREFIX + self.name].written)
            raise Manual(f"It is recommended that {recommended}, and this wall does not follow that.", provided)
        return Check(demand, capacity)

    def _choice(self, supplied: dict[str, Any]) -> Check:
        if others := [word for word, is_allowed in self._allowed(self.test, supplied).items() if not is_allowed]:
            verb = "recommended" if self.entry.advisory else "required"
            said = f"It is {verb} that {self.test.text()}, and the file gives {', '.join(others)}."
            raise Manual(said) if self.entry.advisory else Unstable(said)
        return Check(constant(0), constant(0), f"As required, {self.test.text()}.")

    def _allowed(self, test: _Test, supplied: dict[str, Any]) -> dict[str, bool]:
        """Each value as it is written, and whether it is among `one_of`."""
        values = values_of(test.subject, supplied[test.subject.argument], self._model)
        if unit := test.subject.unit:
            allowed = [test.subject.parse(each) for each in test.entry.one_of]
            return {
                (each.operator == "input" and each.remark) or format_quantity(each.value, unit, "us", figures=8): any(
                    math.isclose(each, one, rel_tol=1e-6) for one in allowed
                )
                for each in values
            }
        words = (as_choice(str(word)) for each in values for word in (each if isinstance(each, tuple) else [each]))
        return {word: word in map(as_choice, test.entry.one_of) for word in words}

    def _sides(self, test: _Test, supplied: dict[str, Any], number: Value, every: bool = True) -> tuple[Symbol, Symbol]:
        """Demand and capacity. Of several values it takes the worst, or the best where not `every` one must comply."""
        is_minimum, unit = test.entry.at_least is not None, test.subject.unit or NUMBER
        lowest, highest = (least, greatest) if is_minimum == every else (greatest, least)
        value = lowest(*values_of(test.subject, supplied[test.subject.argument], self._model))
        if test.of:
            number = number * highest(*values_of(test.of, supplied[test.of.argument], self._model))
        provided = step("provided", value, unit)
        bound = step("minimum" if is_minimum else "maximum", number, unit)
        return (bound, provided) if is_minimum else (provided, bound)

    def _holds(self, test: _Test, supplied: dict[str, Any]) -> bool:
        """A condition on several values holds if it does for any of them."""
        try:
            if test.entry.bound is not None:
                demand, capacity = self._sides(test, supplied, Symbol(test.number, "constant", "", test.unit), False)
                return at_least(capacity, demand)
            values = values_of(test.subject, supplied[test.subject.argument], self._model)
        except NotApplicable:
            return False
        except MissingInput as stop:
            if test.entry.bound is not None or test.entry.one_of or type(stop) is not MissingInput:
                raise
            return False
        if test.entry.one_of:
            return any(self._allowed(test, supplied).values())
        # A face with no batter stands for a batter of zero, which is not one that is given.
        given = (each for each in values if not (isinstance(each, Symbol) and each.operator == "constant"))
        return any(each is not False and each != () and each != {} for each in given)


def _elsewhere(location: str, running: Calculation) -> Stop:
    """How a limit on one location ends at another. A misspelled location must not leave the limit unchecked."""
    (names,) = (each.value for each in running.upstream if each.clause.rule.name == running.clause.rule.per)
    if location in names or (running.series and re.fullmatch(rf"{running.series}-[1-9]\d*", location)):
        return NotApplicable(f"The limit is on {location} alone.")
    hint = suggestion(location, filter(None, names))
    message = f"The limit is on '{location}', and this wall has no such location. {hint}".strip()
    # A named location, such as the undrained case, exists only for some walls.
    return NotCovered(message) if running.series else Manual(message)


def manual_rule(name: str, entry: LimitEntry, wall: str) -> Rule:
    """For a wall type that lacks what the limit names, so that the limit is not passed over in silence."""

    def limit() -> Check:
        raise Manual(
            f"This limit on {entry.of} refers to a field or quantity that a {wall} wall does not have. Check it by "
            "hand, or list the wall types that it is for under `walls` in the ruleset."
        )

    return _rule(name, entry, limit)


def _rule(name: str, entry: LimitEntry, function: Callable[..., Check], **options: Any) -> Rule:
    return Rule(
        function, "check", name, name, entry.cite, entry.title, resistance=False, source=entry.source,
        standing=entry.standing, **options,
    )  # fmt: skip


def _shared(terms: Sequence[Term], kind: str) -> str:
    having = {getattr(each, kind): each.name for each in terms if getattr(each, kind)}
    if len(having) > 1:
        noun = "limit states" if kind == "limit_state" else "locations"
        raise LimitProblem("", ValueError(f"cannot combine {' and '.join(having.values())}, which differ in {noun}"))
    return str(next(iter(having), ""))


def _resolved(entry: Comparison, term: Callable[[str], Term], block: str) -> _Test:
    key = "of"
    try:
        subject, bound, of, number = term(entry.of), entry.bound, None, 0.0
        key = "one_of" if bound is None else "at_least" if entry.at_least is not None else "at_most"
        if isinstance(bound, Multiple):
            of, number = term(bound.of), Term("", "", NUMBER).parse(bound.times)
            if not subject.unit or not of.unit or subject.unit.dimension != of.unit.dimension:
                kinds = [_kind(each) for each in (subject, of)]
                raise ValueError(f"compares {subject.name}, which is {kinds[0]}, with {of.name}, which is {kinds[1]}")
        elif bound is not None:
            number = subject.parse(bound)
        if wrong := next(_unknown_choices(subject, entry.one_of), ""):
            raise ValueError(f"{subject.name} cannot be '{wrong}'; choose from {', '.join(subject.choices)}")
    except ValueError as error:
        raise LimitProblem(block or key, error) from None
    return _Test(subject, entry, of, number)


def _kind(term: Term) -> str:
    if term.unit is None:
        return "not a number"
    return "an angle" if term.unit.dimension.angle else noun_for(powers_of(term.unit))


def _unknown_choices(subject: Term, allowed: Sequence[str]) -> Iterator[str]:
    for word in allowed:
        if subject.unit:
            subject.parse(word)
        elif subject.choices and as_choice(word) not in map(as_choice, subject.choices):
            yield word
