"""The soldier pile wall's exhibits."""

from collections.abc import Iterator

from codecheck.drawing.exhibit import FIRST_PAGE, Exhibit
from codecheck.result import Result
from codecheck.units import System
from codecheck.walls.soldier_pile.analysis import METHOD_NAMES
from codecheck.walls.soldier_pile.wall import SoldierPileWall
from codecheck_reports.exhibits import value_of
from codecheck_reports.illustrations.pile.diagrams import draw_diagrams
from codecheck_reports.illustrations.pile.section import draw_section
from codecheck_reports.illustrations.pile.tables import method_table, pressure_table


def illustrate(result: Result, system: System) -> Iterator[Exhibit]:
    wall = result.wall
    assert isinstance(wall, SoldierPileWall)
    yield Exhibit(_section_caption(wall), draw_section(result, wall, system), FIRST_PAGE)
    for place in value_of(result, "stress_state") or ():
        suffix, words = (f"/{place}", f", {place}") if place else ("", "")
        if value_of(result, f"loaded_pile/strength{suffix}"):
            caption = f"Factored pressures, and the net load on one pile, at the strength limit state{words}"
            yield Exhibit(caption, pressure_table(result, wall, suffix, system), f"loaded_pile/strength{suffix}")
        if statics := value_of(result, f"pile_statics/strength{suffix}"):
            caption = f"Pressure, shear and moment at Strength I, and deflection at Service I, for one pile{words}."
            if statics.method != "cantilever":
                caption += f" {METHOD_NAMES[statics.method]} method."
            if statics.method in ("hinge", "tributary_area"):
                caption += " The moment below the excavation line is that of a simple span."
            if statics.method == "tributary_area":
                caption += " The method gives no moment diagram, so moment and deflection are drawn for hinged spans."
            yield Exhibit(caption, draw_diagrams(result, suffix, system), f"pile_moment/strength{suffix}")
        if outcomes := value_of(result, f"method_comparison/strength{suffix}"):
            caption = f"The same load by each method, at the strength limit state{words}. Anchor loads are axial."
            caption += "".join(f" {METHOD_NAMES[each.method]}: {each.reason}" for each in outcomes if each.reason)
            yield Exhibit(caption, method_table(outcomes, wall, system), f"pile_embedment/strength{suffix}")


def _section_caption(wall: SoldierPileWall) -> str:
    if not wall.anchors:
        return "Section, to scale."
    caption = f"Section, to scale. Anchor loads are by the {METHOD_NAMES[wall.methods.anchor_loads]} method."
    if not all(anchor.free_length and anchor.bond_length for anchor in wall.anchors):
        caption += " A dashed anchor's length is not given."
    return caption
