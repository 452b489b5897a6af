"""The pile's section, and the lengths over which it can buckle."""

import math
from itertools import pairwise

from codecheck.plugin import (
    FT,
    IN,
    IN2,
    IN3,
    IN4,
    Credit,
    MissingInput,
    Parameters,
    Value,
    assume,
    exceeds,
    falls_short,
    one,
    path_of,
    quantity,
    required,
    solved,
    take_credit,
)
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.members import Piles, Section
from codecheck.walls.soldier_pile.shapes import shape_name, shape_table
from codecheck_plugins.aashto.pile.ground.profile import DesignHeight
from codecheck_plugins.aashto.pile.stress_states import MEMBER

BRACING = Credit(
    "pile_bracing",
    "Bracing of the pile between its supports",
    without="the pile braced only by the anchors and the ground",
)
GIVEN_SECTION = Credit(
    "given_section_properties",
    "Given section properties that exceed those of the flanges and web",
    without="the properties calculated from the flanges and web",
)
# Each property's symbol, unit and column in the table.
_COLUMNS = {
    "depth": ("d", IN, "d"),
    "flange_width": ("b_f", IN, "bf"),
    "flange_thickness": ("t_f", IN, "tf"),
    "web_thickness": ("t_w", IN, "tw"),
    "area": ("A_g", IN2, "area"),
    "moment_of_inertia": ("I_x", IN4, "Ix"),
    "section_modulus": ("S_x", IN3, "Sx"),
    "weak_radius_of_gyration": ("r_y", IN, "ry"),
}


@quantity(MEMBER, "Section of the pile")
def pile_section(piles: Piles) -> Section | None:
    """None where the file gives neither a shape nor properties, so that the forces can still be calculated."""
    if piles.shape is None:
        return piles.section
    name = shape_name(piles.shape)
    row = shape_table()[name]
    return Section.model_construct(
        None,
        **{
            field: solved(symbol, row[column] * one(unit).value, unit, f"{name}, AISC Shapes Database v16.0")
            for field, (symbol, unit, column) in _COLUMNS.items()
        },
    )


@quantity(MEMBER, "Section properties for structural design")
def steel_section(pile_section: Section | None) -> Section:
    if pile_section is None:
        raise MissingInput("piles.shape", reason="Or give its properties under piles.section.")
    return pile_section


@quantity(MEMBER, "Credit for given section properties", standing="project")
def section_credit(piles: Piles, credit: Parameters) -> None:
    """Fillets add a few percent to a rolled shape. Much more means cover plates, or a property of another shape."""
    section = piles.section
    if not (section and section.depth and section.flange_width and section.flange_thickness and section.web_thickness):
        return
    depth, width, web = section.depth.value, section.flange_width.value, section.web_thickness.value
    clear = depth - 2 * section.flange_thickness.value
    area, inertia = width * depth - (width - web) * clear, (width * depth**3 - (width - web) * clear**3) / 12
    weak_inertia = ((depth - clear) * width**3 + clear * web**3) / 12
    of_plates = {
        "area": area,
        "moment_of_inertia": inertia,
        "section_modulus": 2 * inertia / depth,
        "weak_radius_of_gyration": math.sqrt(weak_inertia / area),
    }
    for field, computed in of_plates.items():
        if (given := getattr(section, field)) and exceeds(given, credit.pile_section_ratio.value * computed):
            path = path_of(section, field)
            reason = f"{path} is {given.value / computed:.2f} times the value for the given flanges and web."
            take_credit(GIVEN_SECTION, reason, instead={path: computed})


@quantity("3.11.5.6", "Width of the pile below the excavation line", "b", FT)
def embedded_width(piles: Piles, pile_section: Section | None) -> Value:
    if piles.hole_diameter:
        return piles.hole_diameter
    if pile_section is None:
        raise MissingInput("piles.hole_diameter", reason="Or give the shape of a driven pile.")
    assume("piles.hole_diameter is not given, so the piles are assumed to be driven, and the flange width is used.")
    return required(pile_section.flange_width)


@quantity("3.11.5.6", "Whether the piles act as a continuous wall")
def is_continuous(piles: Piles, embedded_width: Value, pile_earth: Parameters) -> bool:
    return falls_short(piles.spacing, pile_earth.continuous_spacing.value * embedded_width.value)


@quantity(MEMBER, "Longest exposed length between supports", "L_s", FT)
def longest_span(height: DesignHeight, anchors: tuple[Anchor, ...]) -> Value:
    supports = [0.0, *sorted(anchor.depth.value for anchor in anchors), height.value]
    longest = max(lower - upper for upper, lower in pairwise(supports))
    return solved("L_s", longest, FT, "between the top, the anchors and the excavation line") if anchors else height


@quantity(MEMBER, "Unbraced length", "L_b", FT)
def unbraced_length(piles: Piles, longest_span: Value) -> Value:
    if given := piles.unbraced_length:
        reason = "piles.unbraced_length relies on the lagging or a facing to brace the compression flange."
        return longest_span if falls_short(given, longest_span) and not take_credit(BRACING, reason) else given
    assume("The embedded pile is continuously braced by the ground. The exposed pile is braced only at the anchors.")
    return longest_span
