"""The tables of an analysis: soils, cut reinforcement and slices."""

from collections.abc import Iterable, Mapping, Sequence

from markupsafe import Markup

from codecheck.mechanics.slope.results import Slip
from codecheck.mechanics.slope.section import Section
from codecheck.units import DEG, FT, KIP_PER_FT, KSF, PCF, System, Unit
from codecheck_reports.exhibits import heading, table


def _measures(
    first: str, columns: Mapping[str, Unit], rows: Iterable[tuple[str, Sequence[float]]], system: System
) -> Markup:
    """Each column has the decimals that give its largest number four figures, so that the points line up."""
    names, numbers = zip(*rows, strict=True)
    cells = []
    for unit, column in zip(columns.values(), zip(*numbers, strict=True), strict=True):
        shown = [unit.convert(value, system) for value in column]
        decimals = max(4 - len(str(int(max(map(abs, shown))))), 0) if any(shown) else 0
        cells.append([f"{value:z,.{decimals}f}".replace("-", "−") for value in shown])
    headings = [first, *(heading(name, unit, system) for name, unit in columns.items())]
    return table(headings, zip(names, *cells, strict=True))


def soils_table(section: Section, system: System) -> Markup:
    rows = (
        (each.name, (each.unit_weight, each.saturated_unit_weight, each.cohesion, each.friction_angle))
        for each in section.materials
        if each.name != "concrete" or each.cohesion or each.friction_angle
    )
    return _measures("Soil", {"γ": PCF, "γ_sat": PCF, "c": KSF, "ϕ": DEG}, rows, system)


def cuts_table(slip: Slip, system: System) -> Markup:
    columns = {"x": FT, "y": FT, "Strength": KIP_PER_FT, "Pullout": KIP_PER_FT, "Lesser": KIP_PER_FT}
    rows = ((cut.name, (*cut.point, cut.strength, cut.pullout, min(cut.strength, cut.pullout))) for cut in slip.cuts)
    return _measures("Reinforcement", columns, rows, system)


def slices_table(slip: Slip, system: System) -> Markup:
    columns = {"x": FT, "b": FT, "α": DEG, "W": KIP_PER_FT, "Q": KIP_PER_FT, "u": KSF, "c": KSF, "ϕ": DEG}
    columns |= {"N′": KIP_PER_FT, "S": KIP_PER_FT}
    return _measures("Slice", columns, ((str(number), row) for number, row in enumerate(slip.slices, 1)), system)
