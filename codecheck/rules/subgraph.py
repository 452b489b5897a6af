"""A group of rules that is written once and used for several members, or by several wall types."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from codecheck.rules.rule import Requirement, Rule, States

_NOT_PROVIDED = "(not provided)"


@dataclass(frozen=True)
class Subgraph:
    """Rules that read one another, and the `inputs` that each use of them must connect to its own rules or fields.

    Any other argument, such as a parameter or the wall's soils, is the same for every use.
    """

    name: str
    rules: Sequence[Rule]
    inputs: Sequence[Requirement]

    def applied(
        self,
        prefix: str = "",
        *,
        inputs: Mapping[str, str | None],
        title: str = "",
        omit: Collection[Rule] = (),
        limit_states: States | None = None,
        renamed: Mapping[str, str] | None = None,
    ) -> tuple[Rule, ...]:
        """The rules for one member: `flexure` becomes `<prefix>_flexure`, titled "<title>: flexure".

        `inputs` names what provides each input, or has None for an optional one that this member lacks. An input may be
        a kind of location; with None, the rules for it run once. `limit_states` narrows those of the rules.
        `renamed` gives a rule another name than its prefixed one.
        """
        self._validate(inputs)
        own = {name: _prefixed(prefix, name) for rule in self.rules for name in (rule.name, rule.adds_to) if name}
        own |= renamed or {}
        names = own | {name: provider or f"{name} {_NOT_PROVIDED}" for name, provider in inputs.items()}
        rules = [rule for rule in self.rules if rule not in omit]
        requirements = tuple(replace(each, name=names[each.name]) for each in self.inputs)
        used = []
        for rule in rules:
            is_only = sum(each.name == rule.name for each in self.rules) == 1
            states = rule.limit_states
            used.append(
                replace(
                    rule,
                    key=own[rule.name] if is_only and prefix else _prefixed(prefix, rule.key),
                    name=own[rule.name],
                    title=f"{title}: {rule.title[0].lower()}{rule.title[1:]}" if title else rule.title,
                    connections=names,
                    per=(inputs[rule.per] or "") if rule.per in inputs else own.get(rule.per, rule.per),
                    adds_to=names.get(rule.adds_to, ""),
                    limit_states=states & limit_states if states and limit_states else states,
                    requirements=requirements,
                )
            )
        return tuple(used)

    def _validate(self, inputs: Mapping[str, str | None]) -> None:
        declared = {each.name: each for each in self.inputs}
        if unknown := sorted(inputs.keys() - declared.keys()):
            raise ValueError(f"the subgraph {self.name} has no input named {unknown[0]}")
        for name, each in declared.items():
            if name not in inputs or (inputs[name] is None and not each.optional):
                raise ValueError(f"the subgraph {self.name} needs its input {name}: {each.description}")


def _prefixed(prefix: str, name: str) -> str:
    return f"{prefix}_{name}" if prefix else name
