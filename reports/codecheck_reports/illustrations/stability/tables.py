"""The tables of an analysis: soils, cut reinforcement and slices."""

from markupsafe import Markup

from codecheck.drawing.tables import measures
from codecheck.mechanics.slope.results import Slip
from codecheck.mechanics.slope.section import Section
from codecheck.units import DEG, FT, KIP_PER_FT, KSF, PCF, System


def soils_table(section: Section, system: System) -> Markup:
    rows = (
        (each.name, (each.unit_weight, each.saturated_unit_weight, each.cohesion, each.friction_angle))
        for each in section.materials
        if each.name != "concrete" or each in (layer.material for layer in section.layers)
    )
    return measures("Soil", [("γ", PCF), ("γ_sat", PCF), ("c", KSF), ("ϕ", DEG)], rows, system)


def cuts_table(slip: Slip, system: System) -> Markup:
    columns = {"x": FT, "y": FT, "Strength": KIP_PER_FT, "Pullout": KIP_PER_FT, "Lesser": KIP_PER_FT}
    rows = ((cut.name, (*cut.point, cut.strength, cut.pullout, min(cut.strength, cut.pullout))) for cut in slip.cuts)
    return measures("Reinforcement", list(columns.items()), rows, system)


def slices_table(slip: Slip, system: System) -> Markup:
    columns = {"x": FT, "b": FT, "α": DEG, "W": KIP_PER_FT, "Q": KIP_PER_FT, "u": KSF, "c": KSF, "ϕ": DEG}
    columns |= {"N′": KIP_PER_FT, "S": KIP_PER_FT}
    return measures(
        "Slice", list(columns.items()), ((str(number), row) for number, row in enumerate(slip.slices, 1)), system
    )
