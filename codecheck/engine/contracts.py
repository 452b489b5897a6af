"""Verifies that a wall type provides everything that its shared clauses require."""

from collections.abc import Iterator, Mapping, Sequence

from pydantic.fields import FieldInfo

from codecheck.engine.plan import Task
from codecheck.model.annotations import unwrapped
from codecheck.model.fields import Measure
from codecheck.registry import Registry
from codecheck.rules.parameters import Parameter
from codecheck.rules.rule import Requirement
from codecheck.rules.signature import arguments_of
from codecheck.units import NUMBER, Unit


def broken_requirements(
    tasks: Sequence[Task], fields: Mapping[str, FieldInfo], plugins: Registry
) -> Iterator[tuple[str, str]]:
    """Yields the name and the error message for each required input that is absent or of the wrong kind."""
    providers = {name: task for task in tasks for name in (task.clause.rule.name, task.clause.rule.adds_to) if name}
    for clause in dict.fromkeys(task.clause for task in tasks):
        clause_set = clause.key.rpartition(".")[0]
        contract = {each.name: each for each in (*plugins.contract(clause_set), *clause.rule.requirements)}
        for argument in arguments_of(clause.rule) if contract else ():
            if argument.annotation is not Parameter and (requirement := contract.get(argument.name)):
                needed = f"{clause_set} needs the wall type to provide {requirement.name}"
                provider, field = providers.get(requirement.name), fields.get(requirement.name)
                if not provider and not field and not argument.has_default:
                    yield requirement.name, f"{needed}: {requirement.description}"
                elif wrong := _mismatch(requirement, provider, field):
                    yield requirement.name, f"{needed} as {wrong}"


def _mismatch(requirement: Requirement, provider: Task | None, field: FieldInfo | None) -> str:
    kind = requirement.kind
    if isinstance(kind, Unit):
        measure = field and unwrapped(field.annotation, field.metadata).mark(Measure)
        # A quantity that states no unit may be anything.
        unit = provider.clause.rule.unit if provider else measure.unit if measure else NUMBER
        if unit is not NUMBER and unit.dimension != kind.dimension:
            return f"a {kind.noun}, and it is a {unit.noun}"
    elif kind and field:
        members = [each for each in unwrapped(field.annotation).members if isinstance(each, type)]
        if members and not all(issubclass(each, kind) for each in members):
            return f"a {kind.__name__}, and its field is a {members[0].__name__}"
    return ""
