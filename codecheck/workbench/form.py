"""The form for a wall type: its model's fields, with those of plugins and rulesets, in an engineer's groups."""

from inspect import cleandoc

from pydantic import BaseModel

from codecheck.errors import InputError
from codecheck.registry import registry
from codecheck.service.checking import installed_ruleset
from codecheck.workbench.controls import Control, fields_of, unit_control

# A field goes to the first group that has a word of its name. The rest describe the wall itself.
_GROUPS = {
    "Soils and water": {"soil", "soils", "strata", "water", "geotechnical"},
    "Loads and ground": {"backslope", "slope", "traffic", "seismic", "load", "loads", "surcharge", "barrier", "impact"},
    "Methods and criteria": {"methods", "stability", "parameters", "extensions", "others"},
    "Review": {"submitted", "decisions", "review", "confirmed", "aside"},
    "Project": {"id", "title", "notes", "project"},
}
_WALL = "Wall"
_SET_ELSEWHERE = ("format", "type", "ruleset")


class FormWanted(BaseModel):
    type: str
    rulesets: list[str] = []


def form_for(wanted: FormWanted) -> Control:
    if fault := registry().unknown_wall_type(wanted.type):
        raise InputError(fault)
    filled = {"extensions": _extensions(), "parameters": _open_parameters(wanted.rulesets)}
    groups: dict[str, list[Control]] = {_WALL: [], **{title: [] for title in _GROUPS}}
    for field in fields_of(registry().wall_types[wanted.type].model):
        if field["key"] in filled:
            field |= {"kind": "block", "fields": filled[field["key"]]}
        if field["key"] not in _SET_ELSEWHERE:
            words = set(field["key"].split("_"))
            groups[next((title for title, own in _GROUPS.items() if own & words), _WALL)].append(field)
    return {
        "hidden": _SET_ELSEWHERE,
        "groups": [
            {"title": title, "fields": sorted(fields, key=lambda field: not field["required"])}
            for title, fields in groups.items()
            if fields
        ],
    }


def _extensions() -> list[Control]:
    return [
        {"kind": "block", "key": key, "label": key, "help": cleandoc(model.__doc__ or "")}
        | {"fields": fields_of(model)}
        for key, model in registry().extensions.items()
    ]


def _open_parameters(rulesets: list[str]) -> list[Control]:
    settings = (each for name in rulesets for each in installed_ruleset(name).settings.values())
    left_open = {each.name: each for each in settings if each.content is None}
    return [
        unit_control(each.unit, each.symbol) | {"key": name, "label": each.title, "help": f"See {each.citation}."}
        for name, each in left_open.items()
    ]
