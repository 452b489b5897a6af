"""What a limit in a ruleset refers to: a field of the wall file, or a quantity that a clause gives."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from codecheck.errors import suggestion
from codecheck.formula.functions import constant
from codecheck.formula.value import Symbol, Value
from codecheck.model.annotations import choices_of, is_by_name, is_list, models_in, unwrapped
from codecheck.model.batter import Batter
from codecheck.model.fields import Measure, Role
from codecheck.model.part import Part, described_fields, join
from codecheck.outcomes import MissingInput, NotApplicable
from codecheck.quantities import parse
from codecheck.rules.calculation import step
from codecheck.rules.rule import LIMIT_STATES, Rule
from codecheck.units import NUMBER, Unit


class UnknownName(ValueError):
    """The wall type has no such field or quantity."""


@dataclass(frozen=True)
class Term:
    """`argument` is the name under which the graph supplies it. `unit` is None for a word, a flag or a block.

    A field has `paths`, of which the first is its own. Any others override it, as a layer's length does.
    """

    name: str
    argument: str
    unit: Unit | None
    paths: tuple[str, ...] = ()
    measure: Measure | None = None
    choices: tuple[str, ...] = ()
    per: str = ""
    limit_state: str = ""
    location: str = ""

    def parse(self, written: str) -> float:
        """A constant of this term's kind, in internal units. Raises ValueError."""
        if self.unit is None:
            raise ValueError(f"{self.name} is not a number, so it can only be limited with one_of")
        return self.measure.parse(written)[0] if self.measure else parse(written, self.unit).value


def term_for(name: str, model: type[Part], rules: Sequence[Rule], limit_states: Sequence[str]) -> Term:
    """Raises `UnknownName`, or ValueError for a name that is incomplete."""
    fields = dict(field_patterns(model, ""))
    pattern = re.sub(r"\[\d+\]", "[*]", name)
    named = [each for each in fields if re.fullmatch(re.escape(each).replace(r"\.\*", r"\.[^.]+"), pattern)]
    if named:
        if re.search(r"\[0+\]", name):
            raise ValueError(f"'{name}' is no item, since lists count from 1")
        return _field_term(name, named[0], fields, model)
    quantity, *rest = name.split("/")
    state = rest.pop(0) if rest and rest[0] in LIMIT_STATES else ""
    quantities = [rule for rule in rules if rule.kind == "quantity" and rule.symbol]
    providers = [rule for rule in quantities if rule.name == quantity]
    if not providers:
        hint = suggestion(name, [*fields, *(rule.name for rule in quantities)], 0)
        raise UnknownName(f"'{name}' is neither a field of the wall file nor a quantity. {hint}")
    states = [each for each in limit_states if any(each in (rule.limit_states or ()) for rule in providers)]
    if (state not in states) if state else providers[0].limit_states is not None:
        forms = [f"{quantity}/{each}" for each in states] or [quantity]
        raise ValueError(f"'{name}' is not an identifier under this ruleset; write {' or '.join(forms)}")
    rule = next(rule for rule in providers if not state or state in (rule.limit_states or ()))
    if len(rest) > bool(rule.per):
        raise ValueError(f"'{name}' is not an identifier; end it before /{rest[-1]}")
    return Term(name, quantity, rule.unit, per=rule.per, limit_state=state, location="".join(rest))


def _field_term(name: str, pattern: str, fields: Mapping[str, tuple[Any, Any]], model: type[Part]) -> Term:
    annotation, about = fields[pattern]
    measure = about if isinstance(about, Measure) else None
    members = unwrapped(annotation).members
    unit = measure.unit if measure else NUMBER if int in members else None
    block, _, key = pattern.rpartition(".")
    overriding = re.compile(rf"{re.escape(block)}\.\w+\[\*\]\.{key}")
    paths = (name, *(each for each in fields if measure and block and overriding.fullmatch(each)))
    choices = ("true", "false") if bool in members else tuple(choices_of(annotation))
    top = re.split(r"[.\[]", name)[0]
    argument = next(each for each, (key, _) in described_fields(model).items() if key == top)
    return Term(name, argument, unit, paths, measure, choices)


def field_patterns(model: type[Part], path: str) -> Iterator[tuple[str, tuple[Any, Any]]]:
    """Each path, with `*` for any item of a list or any name, and its annotation and description."""
    tags: dict[str, Any] = {}
    for name, (key, about) in described_fields(model).items():
        annotation, here = model.model_fields[name].annotation, join(path, key)
        members = unwrapped(annotation).members
        yield here, (annotation, about)
        inside = here + ("[*]" if any(map(is_list, members)) else ".*" if any(map(is_by_name, members)) else "")
        for block in dict.fromkeys(models_in(annotation)):
            for below, (inner, described) in field_patterns(block, inside):  # type: ignore[arg-type]
                # Each kind of block has its own word for `type`, and a limit may name any of them.
                if below == f"{inside}.type":
                    inner = tags[below] = tags[below] | inner if below in tags else inner
                yield below, (inner, described)


def values_of(term: Term, supplied: Any, model: type[Part]) -> list[Any]:
    """Every value that a term stands for in one wall. `supplied` is what the graph gives for its argument."""
    if not term.paths:
        return [supplied]
    values, absent = [], []
    for path in term.paths:
        first, *keys = re.findall(r"[^.\[\]]+", path)
        role = described_fields(model)[term.argument][1].role
        for value, place, lacking in _walk(supplied, first, keys, role):
            if value is not None:
                values.append(Symbol(value, "input", "n", NUMBER, place) if type(value) is int else value)
            elif lacking and path == term.name:
                absent.append(place)
    if absent and (not values or len(term.paths) == 1):
        raise MissingInput(*absent)
    if not values:
        raise NotApplicable(f"The wall has no {term.name}.")
    # Layers that inherit one value all give the same object.
    return list({id(each): each for each in values}.values())


def _walk(
    value: Any, path: str, keys: list[str], role: Role | None, owner: Any = None
) -> Iterator[tuple[Any, str, bool]]:
    """Yields each value with its path, and whether it is lacking: a load or a slope that is not given is not there.

    `owner` is the block that holds the list in which `value` is an item.
    """
    if value is None or (keys and value in ((), {})):
        yield None, path, not keys or role is Role.PROPERTY
    elif not keys:
        yield value, path, False
    elif isinstance(value, tuple | dict):
        items = enumerate(value) if isinstance(value, tuple) else ((name, value[name]) for name in value)
        for key, item in items:
            if keys[0] in ("*", str(key + 1) if isinstance(key, int) else key):
                yield from _walk(item, join(path, key), keys[1:], role, owner)
    elif isinstance(value, Part):
        for name, (key, about) in described_fields(value.__class__).items():
            if key == keys[0]:
                inner = getattr(value, name)
                if inner is None and isinstance(about, Measure):
                    inner = _implied(value, name, about, owner)
                holder = value if isinstance(inner, tuple) else None
                yield from _walk(inner, join(path, key), keys[1:], about.role or role, holder)


def _implied(block: Any, name: str, about: Measure, owner: Any) -> Value | None:
    """The value of a field that is left out since it follows from the rest of the file."""
    if isinstance(about, Batter):
        return constant(0, about.unit)
    if owner is not None and name in owner.__class__.model_fields:
        inherited: Value | None = getattr(owner, name)
        return inherited
    formula = block.implied(name)
    return formula and step(about.symbol, formula, about.unit)
