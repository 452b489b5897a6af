"""The concrete cantilever wall's exhibits."""

from collections.abc import Iterator

from codecheck.drawing.exhibit import FIRST_PAGE, Exhibit
from codecheck.result import Result
from codecheck.units import System
from codecheck.walls.concrete_cantilever.analysis import Outline
from codecheck.walls.concrete_cantilever.wall import ConcreteCantileverWall
from codecheck_reports.exhibits import value_of
from codecheck_reports.illustrations.concrete.forces import draw_free_body, force_table
from codecheck_reports.illustrations.concrete.members import draw_member
from codecheck_reports.illustrations.concrete.section import draw_section
from codecheck_reports.illustrations.concrete.wedges import draw_wedges
from codecheck_reports.wording import LIMIT_STATES


def illustrate(result: Result, system: System) -> Iterator[Exhibit]:
    wall, outline = result.wall, value_of(result, "outline")
    assert isinstance(wall, ConcreteCantileverWall)
    if outline is None:
        return
    yield Exhibit("Section, to scale.", draw_section(result, wall, outline, system), FIRST_PAGE)
    yield from _wedges(result, outline, system)
    yield from _free_bodies(result, outline, system)
    for member in ("stem", "toe", "heel", "key"):
        if markup := draw_member(result, member, system):
            caption = f"{member.title()}: factored load and resistance, each for its governing combination"
            if member == "toe":
                caption += ". Shear is checked at its critical section, and may exceed the resistance nearer the stem."
            yield Exhibit(caption, markup, f"{member}_shear")


def _wedges(result: Result, outline: Outline, system: System) -> Iterator[Exhibit]:
    planes = {
        "through the heel": ("plane", "critical_wedge", "seismic_wedge", "active_thrust"),
        "at the stem": ("stem_plane", "stem_wedge", "stem_seismic_wedge", "stem_thrust"),
    }
    for where, (*names, after) in planes.items():
        plane, static, seismic = (value_of(result, name) for name in names)
        if static and static.thrust > 0:
            caption = f"Critical wedge behind the plane {where}, with its slip angle and the inclination of its thrust"
            yield Exhibit(caption, draw_wedges(outline, plane, static, seismic, system), after)


def _free_bodies(result: Result, outline: Outline, system: System) -> Iterator[Exhibit]:
    """One for each limit state, under the combination that governs its eccentricity."""
    for state, words in LIMIT_STATES.items():
        check = result.checks.get(f"eccentricity/{state}")
        upstream = check.calculation.upstream if check else []
        if loads := next((each for each in upstream if each.id == f"base_loads/{state}" and each.value), None):
            under = f"{words.lower()} ({loads.combination})" if check and check.combinations else words.lower()
            drawing, after = draw_free_body(result, outline, loads, system), f"eccentricity/{state}"
            yield Exhibit(f"Free body: {under}. The numbers are those of the table below.", drawing, after)
            yield Exhibit(f"Forces, and moments about the toe: {under}", force_table(result, loads, system), after)
