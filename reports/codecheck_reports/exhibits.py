"""What an illustrator gives the report: figures and tables, each with a caption and a place."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from codecheck.hooks import imported
from codecheck.result import Result
from codecheck.units import System, Unit, typeset
from codecheck_reports.notation import name_markup

FIRST_PAGE = "first page"
_UNIT = Markup('<br><span class="unit">{}</span>')


@dataclass(frozen=True)
class Exhibit:
    """`after` is the identifier, or just the name, of the calculation that it follows, or else `FIRST_PAGE`.

    The first page takes one drawing, 330 px high at most. An exhibit whose calculation is not shown comes last.
    """

    caption: str
    markup: Markup
    after: str = ""


def heading(name: str, unit: Unit, system: System) -> str:
    """A column's heading with its unit, as `table` takes it."""
    return f"{name}\n{typeset(unit.label(system))}"


def table(headings: Sequence[str], rows: Iterable[Sequence[str]], text_columns: int = 1) -> Markup:
    """A heading is a symbol or words, with its unit after a newline. The first `text_columns` align left."""
    classes = ["text" if index < text_columns else "number" for index in range(len(headings))]
    head = Markup().join(
        Markup('<th class="{}">{}{}</th>').format(kind, name_markup(name), unit and _UNIT.format(unit))
        for kind, (name, _, unit) in zip(classes, (each.partition("\n") for each in headings), strict=True)
    )
    body = Markup().join(
        Markup("<tr>{}</tr>").format(
            Markup().join(Markup('<td class="{}">{}</td>').format(*cell) for cell in zip(classes, row, strict=True))
        )
        for row in rows
    )
    return Markup('<table class="data"><thead><tr>{}</tr></thead><tbody>{}</tbody></table>').format(head, body)


def value_of(result: Result, identifier: str) -> Any:
    """What a rule gave, or None where it did not run or stopped. A drawing must cope with either."""
    calculation = result.by_id.get(identifier)
    return calculation.value if calculation else None


def exhibits_for(result: Result, system: System) -> list[Exhibit]:
    illustrators = result.ruleset.registry.illustrators(result.wall.type)
    return [exhibit for each in illustrators for exhibit in imported(each.target)(result, system)]
