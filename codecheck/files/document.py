"""YAML or JSON as plain data, with the line of each field.

Every scalar stays text, exactly as written, and the models decide what it means. That keeps YAML from reading `2:1`
as 121, `no` as false or `1.10` as 1.1.
"""

import hashlib
from collections.abc import Iterator
from typing import Any

import yaml

from codecheck.errors import InputError, Problem
from codecheck.files.text import decode
from codecheck.model.part import join
from codecheck.model.wall import Origin

DEEPEST = 20
MAX_VALUES = 100_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NOTHING = ("", "~", "null", "Null", "NULL")
_CURLY_QUOTES = ("“”", "‘’", "„“")
_HASH_HINT = 'YAML reads # as the start of a comment: write bar sizes as 4 or "#4"'


def read_document(content: bytes, file: str) -> tuple[Origin, list[Problem]]:
    """The file's data, and the faults that do not prevent reading on."""
    text, code_page = decode(content, file)
    reader = _Reader(text, file)
    try:
        data = reader.document()
    except yaml.YAMLError as error:
        raise InputError(*reader.problems, reader.syntax_problem(error)) from None
    if not isinstance(data, dict):
        raise InputError(Problem("holds no fields; it should have lines like 'format: 1'", file, 1))
    return Origin(file, hashlib.sha256(content).hexdigest(), data, reader.lines, code_page=code_page), reader.problems


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.text = text
        self.lines: dict[str, int] = {"": 1}
        self.problems: list[Problem] = []
        self._anchors: dict[str, tuple[Any, int, int]] = {}
        self._values = 0
        self._deepest = 0
        self._events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)

    def document(self) -> Any:
        data = None
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                if data is not None:
                    raise self._refusal("holds a second document; keep one to a file", event)
                data = self._value(next(self._events), "", 0)
        return data

    def syntax_problem(self, error: yaml.YAMLError) -> Problem:
        if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
            return Problem("holds a control character; save it as plain text", self.file)
        last = error.problem_mark.line
        first = error.context_mark.line if error.context_mark else last
        in_braces = "flow" in (error.context or "")
        for number, line in enumerate(self.text.split("\n")[first : last + 1], start=first + 1):
            if in_braces and ": #" in line:
                return Problem(_HASH_HINT, self.file, number)
            if line.lstrip(" ").startswith("\t"):
                return Problem("is indented with a tab; use spaces", self.file, number)
        message = f"is not valid YAML: {error.problem}. Look at the indentation, quotes and brackets here and above."
        return Problem(message, self.file, (first if in_braces else last) + 1)

    def _refusal(self, message: str, event: Any) -> InputError:
        return InputError(Problem(message, self.file, event.start_mark.line + 1))

    def _value(self, event: Any, path: str, depth: int) -> Any:
        before, deepest_before = self._values, self._deepest
        self._reach(depth, event)
        self._values += 1
        value: Any
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._refusal(f"*{event.anchor} refers to no earlier &{event.anchor}", event)
            value, size, levels = self._anchors[event.anchor]
            self._reach(depth + levels, event)
            self._values += size
        elif event.tag not in (None, "!"):
            raise self._refusal(f"has the tag {event.tag}; the file is plain data and takes no tags", event)
        elif isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._sequence(path, depth)
        else:
            value = self._mapping(path, depth)
        if self._values > MAX_VALUES:
            raise self._refusal(f"holds more than the limit of {MAX_VALUES:,} values, aliases included", event)
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self._anchors[event.anchor] = value, self._values - before, self._deepest - depth
        self._deepest = max(self._deepest, deepest_before)
        return value

    def _reach(self, depth: int, event: Any) -> None:
        if depth > DEEPEST:
            raise self._refusal(f"is nested deeper than the limit of {DEEPEST} levels, aliases included", event)
        self._deepest = depth

    def _sequence(self, path: str, depth: int) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            item = join(path, len(items))
            self.lines[item] = event.start_mark.line + 1
            items.append(self._value(event, item, depth + 1))
        return items

    def _mapping(self, path: str, depth: int) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        last_key, last_end = "", -2
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._refusal("has a list or block where a field's name should be", event)
            key, line = _scalar(event) or "", event.start_mark.line + 1  # type: ignore[union-attr]
            field = join(path, key)
            start = next(self._events)
            value = self._value(start, field, depth + 1)
            if value is None and key[:1].isdigit() and event.start_mark.index == last_end + 1:  # type: ignore[union-attr]
                # Inside braces YAML splits `4,800 lb/ft` at its comma.
                fields[last_key] += f",{key}"
                last_end = event.end_mark.index  # type: ignore[union-attr]
                continue
            last_key, last_end = key, start.end_mark.index if isinstance(value, str) else -2
            if key == "<<":
                for block in value if isinstance(value, list) else [value]:
                    if not isinstance(block, dict):
                        raise self._refusal("<< must be given a block", event)
                    merged = block | merged
            elif key in fields:
                message = f"is given twice, first on line {self.lines[field]}; keep one"
                self.problems.append(Problem(message, self.file, line, field))
                last_end = -2
            else:
                self.lines[field] = line
                fields[key] = value
                if value is None:
                    self.problems.append(Problem(self._why_empty(line), self.file, line, field))
        return merged | fields

    def _why_empty(self, line: int) -> str:
        if len(self.problems) < 100 and (written := self.text.split("\n", line)[line - 1]):
            after_hash = written.partition(" #")[2]
            if after_hash[:1].isdigit():
                return f"has no value, because {_HASH_HINT}"
        return "has no value; give one, or remove the field"


def _scalar(event: yaml.ScalarEvent) -> str | None:
    text = event.value
    if event.style:
        return text
    if len(text) > 1 and text[0] + text[-1] in _CURLY_QUOTES:
        return text[1:-1]
    return None if text in _NOTHING else text
