"""HTML tables of numbers."""

from collections.abc import Iterable, Sequence

from markupsafe import Markup

from codecheck.drawing.notation import name_markup
from codecheck.formula.printing import format_number
from codecheck.units import System, Unit, typeset

_UNIT = Markup('<br><span class="unit">{}</span>')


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


def column(values: Iterable[float | None], unit: Unit, system: System) -> list[str]:
    """Numbers with one count of decimals, so that their points line up."""
    shown = [None if value is None else unit.convert(value, system) for value in values]
    largest = max((abs(each) for each in shown if each is not None), default=0)
    if 0 < largest < 0.01:
        return ["" if each is None else format_number(each, 3) for each in shown]
    decimals = 0 if not largest else 3 if largest < 10 else 2 if largest < 1000 else 0
    return ["" if each is None else f"{each:z.{decimals}f}".replace("-", "−") for each in shown]


def measures(
    first: str, columns: Sequence[tuple[str, Unit]], rows: Iterable[tuple[str, Sequence[float | None]]], system: System
) -> Markup:
    """Named rows of numbers in internal units, under a symbol and a unit for each column."""
    names, numbers = zip(*rows, strict=True)
    cells = (
        column(values, unit, system) for (_, unit), values in zip(columns, zip(*numbers, strict=True), strict=True)
    )
    return table([first, *(heading(*each, system) for each in columns)], zip(names, *cells, strict=True))
