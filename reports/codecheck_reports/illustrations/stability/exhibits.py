"""The exhibits of overall stability: a drawing and the soils for each case, and the slices of the governing case."""

from collections.abc import Iterator

from codecheck.drawing.exhibit import FIRST_PAGE, Exhibit
from codecheck.engine.check_results import CheckResult
from codecheck.mechanics.slope.results import Analysis
from codecheck.mechanics.slope.section import Layer, Material, Section
from codecheck.result import Result
from codecheck.units import System
from codecheck.walls.slope.wall import Slope
from codecheck_reports.illustrations.stability.section import draw_section
from codecheck_reports.illustrations.stability.tables import cuts_table, slices_table, soils_table

_SURFACES = "The heavy line is the critical surface, and the thin lines are the next most critical."


def illustrate(result: Result, system: System) -> Iterator[Exhibit]:
    cases = list(_analyzed(result))
    worst = min(cases, key=lambda case: case[0].severity)[0] if cases else None
    is_slope = isinstance(result.wall, Slope)
    if isinstance(result.wall, Slope) and not cases:
        yield Exhibit("Section, to scale.", draw_section(Analysis(_as_given(result.wall), ()), system), FIRST_PAGE)
    for check, analysis in cases:
        search, name = analysis.governing(), _name_of(check)
        if search is None or search.critical is None:
            continue
        caption = f"{name}: the section, to scale. {_SURFACES if search.runners_up else ''}".strip()
        place = FIRST_PAGE if is_slope and check is worst else check.id
        yield Exhibit(caption, draw_section(analysis, system, whole=is_slope), place)
        yield Exhibit(f"{name}: the soils", soils_table(analysis.section, system), check.id)
        if search.critical.cuts:
            caption = (
                f"{name}: reinforcement that the critical surface cuts, per length of wall. Each pulls along its own "
                "line with the lesser of its strength and its pullout resistance, divided by the safety factor."
            )
            yield Exhibit(caption, cuts_table(search.critical, system), check.id)
        if check is worst:
            caption = (
                f"{name}: slices of the critical surface, from its lower end. W is the weight, Q the load on top, "
                "N′ the effective normal force and S the mobilized shear."
            )
            yield Exhibit(caption, slices_table(search.critical, system), check.id)


def _analyzed(result: Result) -> Iterator[tuple[CheckResult, Analysis]]:
    for check in result.checks.values():
        if check.calculation.clause.rule.name == "overall_stability":
            yield from ((check, each.value) for each in check.calculation.upstream if isinstance(each.value, Analysis))


def _name_of(check: CheckResult) -> str:
    loading = "Pseudo-static" if check.calculation.limit_state == "seismic" else "Static"
    return f"{loading}, {check.calculation.location or 'drained'}"


def _as_given(slope: Slope) -> Section:
    """The geometry alone, for a slope that was not analyzed."""
    ground = slope.ground.line
    layers = (Layer(Material(each.soil, 0, 0, 0, 0), each.top.line if each.top else ground) for each in slope.strata)
    return Section(ground, slope.base.value, tuple(layers), 0, slope.water_table.line if slope.water_table else ())
