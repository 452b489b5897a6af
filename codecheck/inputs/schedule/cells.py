"""Turns a cell into a field's value, and lays it over the base wall."""

import re
from collections.abc import Mapping
from typing import Any

from codecheck.errors import InputError
from codecheck.files.document import read_document
from codecheck.inputs.schedule.fields import Keys
from codecheck.inputs.schedule.headings import Column
from codecheck.inputs.schedule.numbers import NumberFormat
from codecheck.inputs.schedule.sheet import Date, Unreadable
from codecheck.model.unstated import is_not_stated

_ABSENT = "none"
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,/ ½¼¾⅛⅜⅝⅞⅓-]+(?:[eE][-+]?\d+)?")
_SPREADSHEET_ERROR = re.compile(r"#(?:REF!|VALUE!|DIV/0!|NAME\?|NUM!|N/A|#+)")


def value_of(text: str, column: Column, number_format: NumberFormat) -> Any:
    """What a wall file would hold for this cell; None takes the field away. Raises `ValueError` with the remedy."""
    field = column.field
    if isinstance(text, Unreadable):
        raise ValueError(text)
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise ValueError(f"holds the error {text}; correct it in the spreadsheet")
    if text.lower() == _ABSENT and _ABSENT not in field.choices:
        return None
    if field.kind == "text" or is_not_stated(text):
        return str(text)
    if isinstance(text, Date):
        raise ValueError(f"was turned into a date or time, {text}; format the cell as text and type it again")
    if field.kind == "block" or (field.kind == "words" and text.startswith("[")):
        return _block(text)
    if field.kind == "words":
        if re.search(r"\d,\d", text):
            raise ValueError(f"'{text}' may hold decimal commas; use points, and a comma and a space between entries")
        return [_with_unit(word.strip(), column) for word in re.split("[,;]", text) if word.strip()]
    return _with_unit(number_format.plain(text), column)


def _with_unit(text: str, column: Column) -> str:
    return f"{text} {column.unit}" if column.unit and _BARE_NUMBER.fullmatch(text) else text


def _block(text: str) -> Any:
    if text[0] not in "[{":
        raise ValueError("is a block: write it in brackets as a wall file would, or give each of its fields a column")
    try:
        origin, problems = read_document(f"block: {text}".encode(), "")
    except InputError as error:
        raise ValueError(error.problems[0].message) from None
    if problems:
        raise ValueError(f"{problems[0].field.removeprefix('block.')} {problems[0].message}")
    return origin.data["block"]


def overlaid(block: Any, keys: Keys, value: Any) -> Any:
    """A copy with one value set, or taken away with any block that it leaves empty. The rest is shared, not copied."""
    if not keys:
        return value
    if value is None and is_not_stated(block):
        return block
    key, below = keys[0], keys[1:]
    if isinstance(key, int):
        items = list(block) if isinstance(block, list) else []
        # A gap stays in place until the row is whole, so that later columns keep their numbers.
        items += [None] * (key + 1 - len(items))
        items[key] = overlaid(items[key], below, value)
        return items
    fields = dict(block) if isinstance(block, Mapping) else {}
    if value is None and key not in fields:
        return block
    fields[key] = overlaid(fields.get(key), below, value)
    if fields[key] is None:
        del fields[key]
    return fields or None


def unstated_around(block: Any, keys: Keys) -> Keys:
    """The keys of the block or list around a field that is `not stated` as a whole, if there is one."""
    for depth, key in enumerate(keys):
        if is_not_stated(block):
            return keys[:depth]
        entries = dict(enumerate(block)) if isinstance(block, list) else block
        block = entries.get(key) if isinstance(entries, Mapping) else None
    return ()


def without_gaps(block: Any) -> Any:
    """Drops the list entries that were taken away, or never given."""
    if isinstance(block, list):
        return [without_gaps(item) for item in block if item is not None]
    return {key: without_gaps(value) for key, value in block.items()} if isinstance(block, dict) else block
