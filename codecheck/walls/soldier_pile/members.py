"""The piles and the lagging."""

from collections.abc import Iterator
from typing import Annotated

from codecheck.plugin import FT, IN, IN2, IN3, IN4, KSI, NUMBER, About, Measure, Part, Role, Value, exceeds, if_stated
from codecheck.walls.soldier_pile.shapes import nearest_shapes, shape_name, shape_table

_PLATE = ("0.1 in", "6 in")


class Section(Part):
    """A doubly symmetric I-section, bent about its strong axis. A check asks for what it needs and is not given."""

    depth: Annotated[Value | None, Measure(IN, "d", "Overall depth.", usual=("4 in", "60 in"))] = None
    flange_width: Annotated[Value | None, Measure(IN, "b_f", "Width of a flange.", usual=("3 in", "30 in"))] = None
    flange_thickness: Annotated[Value | None, Measure(IN, "t_f", "Thickness of a flange.", usual=_PLATE)] = None
    web_thickness: Annotated[Value | None, Measure(IN, "t_w", "Thickness of the web.", usual=_PLATE)] = None
    area: Annotated[Value | None, Measure(IN2, "A_g", "Area.", usual=("2 in2", "300 in2"))] = None
    moment_of_inertia: Annotated[
        Value | None, Measure(IN4, "I_x", "Moment of inertia, strong axis.", usual=("10 in4", "80000 in4"))
    ] = None
    section_modulus: Annotated[
        Value | None, Measure(IN3, "S_x", "Elastic section modulus, strong axis.", usual=("4 in3", "4000 in3"))
    ] = None
    weak_radius_of_gyration: Annotated[
        Value | None, Measure(IN, "r_y", "Radius of gyration, weak axis.", usual=("0.5 in", "8 in"))
    ] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            if self.depth and self.flange_thickness and 2 * self.flange_thickness >= self.depth:
                yield "flange_thickness", "leaves no web between the flanges"
        with if_stated():
            if self.flange_width and self.web_thickness and self.web_thickness >= self.flange_width:
                yield "web_thickness", "is not less than the flange's width"


class Piles(Part):
    spacing: Annotated[Value, Measure(FT, "S", "Spacing along the wall, center to center.", usual=("2 ft", "16 ft"))]
    hole_diameter: Annotated[
        Value | None,
        Measure(FT, "b", "Diameter of the concreted hole. If omitted, the flange width is used.", usual=(0, "6 ft")),
    ] = None
    shape: Annotated[str | None, About("An AISC W or HP shape, such as W14x120.", role=Role.PROPERTY)] = None
    section: Annotated[Section | None, About("Section properties, in place of a shape.", role=Role.PROPERTY)] = None
    yield_strength: Annotated[
        Value | None, Measure(KSI, "F_y", "Yield strength.", usual=("30 ksi", "70 ksi"), role=Role.PROPERTY)
    ] = None
    unbraced_length: Annotated[
        Value | None,
        Measure(
            FT,
            "L_b",
            "Longest exposed length between braces; 0 ft where a facing braces the flange throughout. "
            "If omitted, only the anchors and the ground brace the pile.",
            least=0,
            role=Role.PROPERTY,
        ),
    ] = None
    arching_factor: Annotated[
        Value | None,
        Measure(
            NUMBER,
            "f",
            "Width of passive resistance in drained soil, over the pile's width. Calculated if omitted.",
            least=1,
            role=Role.PROPERTY,
        ),
    ] = None
    allowable_deflection: Annotated[
        Value | None, Measure(IN, "Δ_a", "Deflection that the owner accepts.", usual=(0, "12 in"), role=Role.PROPERTY)
    ] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        if self.hole_diameter and exceeds(self.hole_diameter, self.spacing):
            yield "hole_diameter", "is more than the spacing, so the holes overlap"
        flange = self.section.flange_width.value if self.section and self.section.flange_width else 0.0
        if self.shape is not None:
            if self.section:
                yield "section", "competes with shape; give one of the two"
            elif row := shape_table().get(shape_name(self.shape)):
                flange = row["bf"] / 12
            else:
                nearest = ", ".join(nearest_shapes(self.shape))
                remedy = "For another section, give its properties under `section`."
                yield "shape", f"'{self.shape}' is not an AISC W or HP shape. The nearest are {nearest}. {remedy}"
        if flange >= self.spacing.value:
            yield "spacing", "is not more than the flange's width, so the piles overlap"


class Lagging(Part):
    """Timber boards that span between the flanges. Sizes are actual, and strengths are adjusted design values."""

    thickness: Annotated[Value, Measure(IN, "d_l", "Thickness of a board.", usual=("1 in", "14 in"))]
    width: Annotated[Value, Measure(IN, "w_b", "Width of a board, up the wall.", usual=("3 in", "24 in"))]
    bending_strength: Annotated[
        Value | None, Measure(KSI, "F_b", "Strength in flexure.", usual=("0.3 ksi", "6 ksi"))
    ] = None
    shear_strength: Annotated[
        Value | None, Measure(KSI, "F_v", "Strength in shear.", usual=("0.04 ksi", "0.8 ksi"))
    ] = None
    bearing_strength: Annotated[
        Value | None,
        Measure(KSI, "F_cp", "Strength in compression perpendicular to grain.", usual=("0.1 ksi", "2.5 ksi")),
    ] = None
    elastic_modulus: Annotated[
        Value | None, Measure(KSI, "E_l", "Modulus of elasticity.", usual=("500 ksi", "2500 ksi"))
    ] = None
    allowable_deflection: Annotated[
        Value | None,
        Measure(IN, "Δ_a", "Deflection that the owner accepts, in place of the ruleset's limit."),
    ] = None
