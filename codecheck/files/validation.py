"""Validates data against a model, and words each fault for the person who wrote the file."""

from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from codecheck.errors import InputError, Problem, suggestion
from codecheck.model.annotations import (
    choices_of,
    models_in,
    tags_of,
)
from codecheck.model.fields import About
from codecheck.model.part import FieldProblems, join
from codecheck.model.wall import Origin

Model = TypeVar("Model", bound=BaseModel)
MAX_PROBLEMS = 100

_BLOCK = "must be a block of named fields"
_LIST = "must be a list, like [a, b]"
_WORDING = {
    "model_type": _BLOCK,
    "dict_type": _BLOCK,
    "model_attributes_type": _BLOCK,
    "tuple_type": _LIST,
    "list_type": _LIST,
    "string_type": "must be one piece of text",
    "int_parsing": "must be a whole number",
    "int_type": "must be a whole number",
    "bool_parsing": "must be true or false",
    "bool_type": "must be true or false",
}


def validate(model: type[Model], data: Any, origin: Origin, path: str = "") -> Model:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        details = error.errors(include_url=False)[:MAX_PROBLEMS]
    found = [origin.problem(*fault) for detail in details for fault in _faults(model, data, detail, path)]
    # A misspelled key is also a missing one; saying so twice would hide the remedy.
    meant = {
        join(problem.field.rpartition(".")[0], problem.message.split("'")[1])
        for problem in found
        if problem.message.startswith("is not a known field. Did you mean")
    }
    raise InputError(*(problem for problem in found if not (problem.field in meant and "required" in problem.message)))


def in_file_order(problems: list[Problem]) -> list[Problem]:
    """One problem to a field, the first found, in the order of their lines."""
    first: dict[tuple[str, int | None, str], Problem] = {}
    for problem in problems:
        first.setdefault((problem.file, problem.line, problem.field or problem.message), problem)
    return sorted(first.values(), key=lambda problem: (problem.file, problem.line or 0))[:MAX_PROBLEMS]


def _faults(model: type[BaseModel], data: Any, detail: ErrorDetails, root: str) -> Iterator[tuple[str, str]]:
    path, owners = _locate(model, data, detail, root)
    key = str(detail["loc"][-1]) if detail["loc"] else ""
    fields = {field.alias or name: field for owner in owners for name, field in owner.model_fields.items()}
    context = detail.get("ctx", {})
    match detail["type"]:
        case "value_error" if isinstance(context["error"], FieldProblems):
            for below, message in context["error"].problems:
                yield (join(path, below) if below else path), message
        case "value_error":
            yield path, str(context["error"])
        case "extra_forbidden":
            yield path, f"is not a known field. {suggestion(key, fields, 20) or 'See codecheck schema.'}"
        case "missing":
            about = [each.help for each in fields[key].metadata if isinstance(each, About)] if key in fields else []
            yield path, " ".join(["is required; add it.", *about])
        case "literal_error":
            choices = list(choices_of(fields[key].annotation)) if key in fields else []
            hint = suggestion(str(detail["input"]), choices) or f"Choose from: {context['expected']}."
            yield path, f"'{detail['input']}' is not a choice here. {hint}"
        case "union_tag_invalid":
            choices = context["expected_tags"].replace("'", "").split(", ")
            yield join(path, "type"), f"'{context['tag']}' is not a choice here. {suggestion(context['tag'], choices)}"
        case "union_tag_not_found":
            yield join(path, "type"), "is required; add it."
        case "too_short" if not detail["input"]:
            yield path, "is empty; add an entry, or remove the field"
        case "too_short":
            return
        case "too_long":
            yield path, f"has more than the limit of {context['max_length']} entries"
        case kind:
            yield path, _WORDING.get(kind, detail["msg"].replace("Input should be", "must be"))


def _locate(model: type[BaseModel], data: Any, detail: ErrorDetails, path: str) -> tuple[str, list[type[BaseModel]]]:
    """The fault's path in the file, without pydantic's names for union members, and the models that hold its field."""
    owners, inner = [model], [model]
    for position, key in enumerate(detail["loc"], start=1):
        absent = detail["type"] == "missing" and position == len(detail["loc"])
        if isinstance(key, int) and isinstance(data, list | tuple) and key < len(data):
            data = data[key]
        elif isinstance(data, Mapping) and (key in data or absent):
            data = data.get(key)
            owners = inner
            fields = [f for owner in owners for name, f in owner.model_fields.items() if (f.alias or name) == key]
            inner = [each for field in fields for each in models_in(field.annotation)] if fields else inner
        else:
            inner = [each for each in inner if key in (each.__name__, *tags_of(each))] or inner
            continue
        path = join(path, key)
    return path, owners
