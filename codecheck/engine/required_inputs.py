"""Lists the inputs that a ruleset's clauses need for a wall type, without evaluating a wall."""

from collections.abc import Iterator
from typing import NamedTuple

from codecheck.engine.graph import plan_for
from codecheck.engine.plan import Binding, Source
from codecheck.model.part import described_fields
from codecheck.rules.parameters import Setting
from codecheck.ruleset.ruleset import Ruleset


class Need(NamedTuple):
    field: str
    when: str
    help: str


def needs_of(ruleset: Ruleset, wall: str) -> list[Need]:
    bindings = [binding for task in plan_for(ruleset, wall).tasks for binding in task.bindings]
    model = ruleset.registry.wall_types[wall].model
    needs = []
    for name, (key, about) in described_fields(model).items():
        readers = [each.argument for each in bindings if each.source is Source.WALL and each.argument.name == name]
        field = model.model_fields[name]
        if readers and field.is_required():
            needs.append(Need(key, "always", about.help))
        elif readers:
            wanted = field.default_factory or (field.default is None and not all(each.optional for each in readers))
            needs.append(Need(key, "by some checks" if wanted else "if it applies", about.help))
    for extension in dict.fromkeys(each.argument.annotation for each in bindings if each.source is Source.EXTENSION):
        for key, about in described_fields(extension).values():
            needs.append(Need(f"extensions.{extension.key}.{key}", "by some checks", about.help))
    for setting in _open_settings(ruleset, bindings):
        needs.append(Need(f"parameters.{setting.name}", "left open", f"{setting.title}: see {setting.citation}."))
    return needs


def _open_settings(ruleset: Ruleset, bindings: list[Binding]) -> Iterator[Setting]:
    asked = {each.argument.name for each in bindings if each.source in (Source.PARAMETER, Source.GROUP)}
    for name, setting in ruleset.settings.items():
        if setting.content is None and name.partition(".")[0] in asked | {"load_factor"}:
            yield setting
