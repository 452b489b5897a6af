"""Values that a wall file supplies for parameters that its ruleset leaves open."""

from collections.abc import Mapping
from dataclasses import replace

from codecheck.errors import InputError, suggestion
from codecheck.formula.printing import format_quantity
from codecheck.model.wall import Wall
from codecheck.quantities import parse
from codecheck.rules.parameters import Parameter, Setting
from codecheck.ruleset.loading import load_ruleset
from codecheck.ruleset.ruleset import Ruleset

WALL_FILE = "wall file"


def settings_for(wall: Wall, ruleset: Ruleset) -> Mapping[str, Setting]:
    """The ruleset's settings, with its open ones filled from the wall file."""
    if not wall.parameters:
        return ruleset.settings
    settings = dict(ruleset.settings)
    problems = []
    for name, written in wall.parameters.items():
        setting = settings.get(name)
        try:
            if setting and setting.content is None:
                settings[name] = _filled(setting, str(written))
            # One file may be checked under several rulesets; what another leaves open is only listed as unused.
            elif name not in (open_names := _open_anywhere(ruleset)):
                if setting:
                    raise ValueError(f"is fixed at {setting.written} by {setting.layer}; a wall file cannot change it")
                raise ValueError(f"is not a parameter that a ruleset leaves open. {suggestion(name, open_names)}")
        except ValueError as error:
            problems.append(wall.origin.problem(f"parameters.{name}", str(error).strip()))
    if problems:
        raise InputError(*problems)
    return settings


def _filled(setting: Setting, written: str) -> Setting:
    value = setting.parse(written) if setting.parse else parse(written, setting.unit).value
    if value <= 0:
        raise ValueError(f"'{written}' must be above zero")
    if setting.most is not None and value > setting.most:
        raise ValueError(f"'{written}' must be at most {format_quantity(setting.most, setting.unit, 'us')}")
    content = Parameter(value, "parameter", setting.symbol, setting.unit, setting.name)
    return replace(setting, content=content, written=written, standing="unverified", layer=WALL_FILE, displaced=None)


def _open_anywhere(ruleset: Ruleset) -> set[str]:
    rulesets = [ruleset, *(load_ruleset(name, plugins=ruleset.registry) for name in ruleset.registry.rulesets)]
    return {name for each in rulesets for name, setting in each.settings.items() if setting.content is None}
