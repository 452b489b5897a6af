"""What an illustrator gives the report: figures and tables, each with a caption and a place."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from codecheck.hooks import imported
from codecheck.result import Result
from codecheck.units import System

FIRST_PAGE = "first page"


@dataclass(frozen=True)
class Exhibit:
    """`after` is the identifier, or just the name, of the calculation that it follows, or else `FIRST_PAGE`.

    The first page takes one drawing, 330 px high at most. An exhibit whose calculation is not shown comes last.
    """

    caption: str
    markup: Markup
    after: str = ""


def value_of(result: Result, identifier: str) -> Any:
    """What a rule gave, or None where it did not run or stopped. A drawing must cope with either."""
    calculation = result.by_id.get(identifier)
    return calculation.value if calculation else None


def exhibits_for(result: Result, system: System) -> list[Exhibit]:
    illustrators = result.ruleset.registry.illustrators(result.wall.type)
    return [exhibit for each in illustrators for exhibit in imported(each.target)(result, system)]


def first_page(exhibits: Iterable[Exhibit]) -> Exhibit | None:
    return next((each for each in exhibits if each.after == FIRST_PAGE), None)
