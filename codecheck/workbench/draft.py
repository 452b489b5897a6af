"""The wall in the form. It is checked as the very file that would be saved, so the two cannot disagree."""

import re
from functools import cached_property, lru_cache
from typing import Any

import yaml
from pydantic import BaseModel, JsonValue

from codecheck.errors import InputError, Problem
from codecheck.inputs.wall_file import wall_from_bytes
from codecheck.model.wall import Wall
from codecheck.result import Result
from codecheck.service.checking import Checker
from codecheck.units import System
from codecheck.workbench.uploads import FileName

_LEADING = ("format", "id", "title", "type", "ruleset")
_UNQUOTED = re.compile(r"-?\d+(\.\d+)?|true|false")


class Draft(BaseModel):
    name: FileName
    data: dict[str, JsonValue]
    units: System | None = None

    @cached_property
    def content(self) -> bytes:
        ordered = {key: self.data[key] for key in _LEADING if key in self.data} | self.data
        text = yaml.dump(ordered, Dumper=_Writer, sort_keys=False, allow_unicode=True, width=120)
        return text.encode()

    def wall(self) -> Wall:
        return _wall(self.content, self.name)

    def result(self, other_ruleset: str = "") -> Result:
        wall = self.wall()
        if not wall.ruleset:
            raise InputError(Problem("Choose a ruleset; there is no default.", field="ruleset"))
        return _result(self.content, self.name, other_ruleset or wall.ruleset)


@lru_cache(maxsize=4)
def _wall(content: bytes, name: str) -> Wall:
    return wall_from_bytes(content, name)


# Following a link asks for the same result again, and a search for a slip surface takes a while.
@lru_cache(maxsize=4)
def _result(content: bytes, name: str, ruleset: str) -> Result:
    return Checker(ruleset, by_name_only=True).check(_wall(content, name))


class _Writer(yaml.SafeDumper):
    """Writes YAML as a person would: numbers without quotes, and each row of a table on one line."""

    def represent_text(self, text: str) -> yaml.ScalarNode:
        implied = self.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
        return self.represent_scalar(implied, text) if _UNQUOTED.fullmatch(text) else self.represent_str(text)

    def represent_rows(self, rows: list[Any]) -> yaml.SequenceNode:
        node = self.represent_list(rows)
        for row in node.value:
            if isinstance(row, yaml.CollectionNode):
                row.flow_style = True
        return node


_Writer.add_representer(str, _Writer.represent_text)
_Writer.add_representer(list, _Writer.represent_rows)
