"""Reads wall files."""

import hashlib
import json
import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from codecheck.errors import InputError, Problem, suggestion
from codecheck.files.document import read_document
from codecheck.files.text import read_bytes
from codecheck.files.validation import in_file_order, validate
from codecheck.model.fields import Role, as_choice
from codecheck.model.part import Extension, described_fields, entries, within
from codecheck.model.unstated import Unstated, is_not_stated
from codecheck.model.wall import FORMAT, SET_ASIDE, Origin, Wall
from codecheck.registry import registry


def load(path: str | os.PathLike[str]) -> Wall:
    """Read a wall file, YAML or JSON. Raises `InputError` with every problem in it."""
    return wall_from_bytes(read_bytes(Path(path)), os.fspath(path))


def wall_from_bytes(content: bytes, file: str) -> Wall:
    return wall_from_origin(*read_document(content, file))


def wall_from_data(data: Mapping[str, Any], file: str = "") -> Wall:
    """A wall from data in the shape of a wall file."""
    return wall_from_origin(Origin(file, digest_of(data), data))


def digest_of(data: Mapping[str, Any]) -> str:
    """For a wall that has no file of its own. It does not change with the way a schedule was saved."""
    return hashlib.sha256(json.dumps(data, sort_keys=True, default=str).encode()).hexdigest()


def wall_from_origin(origin: Origin, found: Sequence[Problem] = ()) -> Wall:
    problems = list(found)
    data = without_unstated_records(_with_plain_types(origin.data))
    data.setdefault("id", Path(origin.file).stem or "wall")
    model = _model(data, origin, problems)
    if isinstance(data.get("extensions"), dict):
        data["extensions"] = _extensions(data["extensions"], origin, problems)
    try:
        wall = validate(model, data, origin)
    except InputError as error:
        raise InputError(*in_file_order([*problems, *error.problems])) from None
    if wall.confirmed:
        problems += _unknown_confirmed(wall, origin)
    if problems:
        raise InputError(*in_file_order(problems))
    wall._origin = origin
    return wall


def _unknown_confirmed(wall: Wall, origin: Origin) -> Iterator[Problem]:
    """A base wall confirms a field for all of its rows, so a column may be blank here, or a block not stated."""
    values = {entry.path: entry.value for entry in entries(wall)}
    excused = [SET_ASIDE, *(path.removesuffix(".type") for path, value in values.items() if type(value) is Unstated)]
    for path in wall.confirmed:
        if path not in values and not any(within(path, block) for block in excused):
            yield origin.problem("confirmed", f"'{path}' is no field of this file. {suggestion(path, values)}")


def _model(data: Mapping[str, Any], origin: Origin, problems: list[Problem]) -> type[Wall]:
    types = registry().wall_types
    written = data.get("type")
    if str(data.get("format", FORMAT)) != str(FORMAT):
        problem = origin.problem("format", f"must be {FORMAT}; a later format needs a later release of codecheck")
    elif written is None:
        problem = origin.problem("type", f"is required; add it. Choose from: {', '.join(types)}.")
    elif fault := registry().unknown_wall_type(written):
        problem = origin.problem("type", fault)
    else:
        return types[written].model
    raise InputError(*in_file_order([*problems, problem]))


def _extensions(blocks: Mapping[str, Any], origin: Origin, problems: list[Problem]) -> dict[str, Extension | str]:
    models = registry().extensions
    extensions: dict[str, Extension | str] = {}
    for key, block in blocks.items():
        path = f"extensions.{key}"
        if key not in models:
            problems.append(origin.problem(path, f"no installed plugin reads this. {suggestion(key, models)}".strip()))
            continue
        try:
            extensions[key] = block if is_not_stated(block) else validate(models[key], block, origin, path)
        except InputError as error:
            problems += error.problems
    return extensions


def _with_plain_types(data: Any) -> Any:
    """A copy with each `type:` in lower case. It picks the model, so no model can respell it."""
    if isinstance(data, Mapping):
        return {
            key: as_choice(value) if key == "type" and isinstance(value, str) else _with_plain_types(value)
            for key, value in data.items()
        }
    return [_with_plain_types(item) for item in data] if isinstance(data, list | tuple) else data


def without_unstated_records(data: Mapping[str, Any]) -> dict[str, Any]:
    """For the title, the project and the review, `not stated` is the same as leaving it out: nothing stands in.

    So it is for a parameter that the ruleset leaves open.
    """
    records = {key for key, about in described_fields(Wall).values() if about.role is Role.DESCRIPTIVE} | {"parameters"}
    kept = {key: value for key, value in data.items() if key not in records or not is_not_stated(value)}
    return {key: _stated(value) if key in records else value for key, value in kept.items()}


def _stated(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _stated(value) for key, value in data.items() if not is_not_stated(value)}
    return [_stated(item) for item in data if not is_not_stated(item)] if isinstance(data, list) else data
