"""Lists every name that a user's program, plugin, ruleset or wall file may refer to."""

import inspect

from typer.main import get_command

import codecheck
import codecheck.plugin
from codecheck.cli import application
from codecheck.engine.graph import plan_for
from codecheck.model.annotations import models_in
from codecheck.model.part import described_fields
from codecheck.registry import registry
from codecheck.ruleset.loading import load_ruleset


def released_names():
    """Lists of names, by where they are used."""
    names = {}
    for module in (codecheck, codecheck.plugin):
        names[module.__name__] = [each for name in module.__all__ for each in _api(name, getattr(module, name))]
    commands = get_command(application()).commands
    names["commands"] = [f"{name} {flag}" for name, each in commands.items() for p in each.params for flag in p.opts]
    names["clause keys"] = [key for name in registry().clause_sets for key in registry().rules(name)]
    for wall, wall_type in registry().wall_types.items():
        names[f"fields of {wall}"] = list(_fields(wall_type.model, ""))
    for name in registry().rulesets:
        ruleset = load_ruleset(name)
        names[f"parameters of {name}"] = list(ruleset.settings)
        names[f"clauses of {name}"] = [listing.key for slot in ruleset.slots for listing in slot]
        for wall in ruleset.walls:
            tasks = plan_for(ruleset, wall).tasks
            names[f"identifiers of {wall} under {name}"] = [
                f"{task.id}/{task.clause.rule.per}"
                for task in tasks
                if task.clause.rule.kind == "check" or task.clause.rule.symbol
            ]
            names[f"arguments for {wall} under {name}"] = [task.clause.rule.name for task in tasks]
    return {where: sorted(set(listed)) for where, listed in names.items()}


def _api(name, member):
    """The name, each parameter with its position, and each public attribute that a class defines itself."""
    yield name
    if inspect.isclass(member):
        inherited = (each for each in member.__mro__ if each.__module__.startswith("codecheck"))
        yield from (f"{name}.{key}" for each in inherited for key in vars(each) if not key.startswith(("_", "model_")))
    if inspect.isfunction(member) or (inspect.isclass(member) and inspect.isfunction(vars(member).get("__init__"))):
        for position, each in enumerate(inspect.signature(member).parameters.values()):
            yield f"{name}({each.name})" if each.kind is each.KEYWORD_ONLY else f"{name}({position}: {each.name})"


def _fields(model, path):
    for name, (key, _) in described_fields(model).items():
        yield path + key
        for block in models_in(model.model_fields[name].annotation):
            yield from _fields(block, f"{path}{key}.")
