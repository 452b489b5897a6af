"""What a column holds, read from its heading: a field and perhaps its unit, a station, or a note."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from codecheck.errors import suggestion
from codecheck.inputs.schedule.fields import Field, fields_of, folded
from codecheck.model.fields import Measure, as_choice
from codecheck.quantities import parse_unit
from codecheck.registry import registry
from codecheck.units import NUMBER

ID, TYPE = Field(("id",), "text"), Field(("type",), "text")
STATION, NOTE = Field(("station",), "text"), Field(("notes",), "text")

_ALIASES = {
    **dict.fromkeys(("id", "wall", "wallid", "wallno", "wallnumber", "wallname", "name"), ID),
    **dict.fromkeys(("type", "walltype"), TYPE),
    **dict.fromkeys(("station", "sta"), STATION),
    **dict.fromkeys(("note", "notes", "remark", "remarks", "comment", "comments"), NOTE),
}
_LONGEST = 200
_BRACKETED = re.compile(r"(.+?),? ?[(\[]([^()\[\]]*)[)\]]")
_TRAILING = re.compile(r"(.+?)(?:, ?| in | |_)([^ _,]+)")


@dataclass(frozen=True)
class Column:
    heading: str
    field: Field
    unit: str = ""


@dataclass(frozen=True)
class Unknown:
    """A heading that cannot be used. It is `near` when it names a field and is wrong in some other way."""

    message: str
    near: bool = False


class Headings:
    """Reads headings for any wall type, over one base wall."""

    def __init__(self, base: Mapping[str, Any]) -> None:
        self._base = base
        self.wall_types = [type_named(base["type"])] if base.get("type") else list(registry().wall_types)
        self._read: dict[tuple[str, str], Column | Unknown] = {}

    def read(self, heading: str, wall_type: str) -> Column | Unknown:
        if (heading, wall_type) not in self._read:
            self._read[heading, wall_type] = self._column(heading[:_LONGEST], wall_type)
        return self._read[heading, wall_type]

    def names_field(self, text: str) -> bool:
        readings = (self.read(text, wall_type) for wall_type in self.wall_types)
        return text[:1].isalpha() and any(isinstance(each, Column) or each.near for each in readings)

    def field_behind(self, note_heading: str) -> Field | None:
        """The field that a note's heading would name without its #."""
        readings = (self.read(note_heading.lstrip("# "), wall_type) for wall_type in self.wall_types)
        return next((each.field for each in readings if isinstance(each, Column)), None)

    def restates_unit(self, heading: str, text: str) -> bool:
        """Whether a cell under a heading only says its unit again."""
        column, unit = self.read(heading, self.wall_types[0]), text.strip("()[] ")
        return isinstance(column, Column) and (unit == "-" or (_is_unit(unit) and parse_unit(unit) == column.unit))

    def _column(self, heading: str, wall_type: str) -> Column | Unknown:
        if heading.startswith("#"):
            return Column(heading, NOTE)
        for name, unit in _readings(heading):
            alias = _ALIASES.get(folded(name))
            fields = [alias] if alias else fields_of(wall_type).named(name, self._base)
            if len(fields) > 1:
                paths = " or ".join(field.path for field in fields[:4])
                return Unknown(f"'{heading}' could mean {paths}; write the one that is meant", near=True)
            if fields:
                return _with_unit(heading, fields[0], unit)
        return Unknown(f"'{heading}' is no field of the wall type {wall_type}.")


def type_named(written: object) -> str:
    return as_choice(str(written or ""))


def remedy(heading: str, wall_type: str) -> str:
    nearest = suggestion(next(_readings(heading[:_LONGEST]))[0], fields_of(wall_type).paths)
    return f"{nearest} If the column gives no load or dimension, begin its heading with # to keep it as a note.".strip()


def _readings(heading: str) -> Iterator[tuple[str, str]]:
    """Each way to part the heading into a name and a unit."""
    if (bracketed := _BRACKETED.fullmatch(heading)) and not bracketed[2].isdigit():
        yield bracketed[1], bracketed[2].strip()
        return
    trailing = _TRAILING.fullmatch(heading)
    if trailing and _is_unit(trailing[2]):
        yield trailing[1], trailing[2]
    yield heading, ""


def _is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text))
    except ValueError:
        return False


def _with_unit(heading: str, field: Field, written: str) -> Column | Unknown:
    needed = field.about.unit if isinstance(field.about, Measure) else None
    if written in ("", "-", "–") or field is STATION or (needed is NUMBER and written == "g"):
        return Column(heading, field)
    if field.kind not in ("measure", "number", "words"):
        return Unknown(f"'{heading}': {field.path} takes no unit; leave '{written}' out", near=True)
    try:
        unit = parse_unit(written, needed)
    except ValueError as error:
        return Unknown(f"'{heading}': {error}", near=True)
    if needed and unit not in needed.spellings:
        choices = "no unit" if needed is NUMBER else ", ".join(needed.spellings)
        return Unknown(f"'{heading}': {field.path} cannot be in {written}; use {choices}", near=True)
    return Column(heading, field, unit)
