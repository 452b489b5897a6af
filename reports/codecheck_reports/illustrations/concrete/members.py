"""Diagrams of factored moment and shear, and of the resistances, along a member."""

from markupsafe import Markup

from codecheck.drawing.plot import Panel, Series, plot
from codecheck.engine.check_results import CheckResult
from codecheck.plugin import FT, KIP_FT_PER_FT, KIP_PER_FT, constant
from codecheck.result import Result
from codecheck.units import System
from codecheck_reports.wording import LIMIT_STATES

_STATIONS = 24


def draw_member(result: Result, member: str, system: System) -> Markup | None:
    panels = [panel for action in ("flexure", "shear") if (panel := _panel(result, member, action))]
    distance = "Height above the footing" if member == "stem" else "Distance from the support"
    return plot(distance, panels, system, downward=False, height=200) if panels else None


def _governing(result: Result, member: str, action: str) -> CheckResult | None:
    names = (f"{member}_{action}/", f"{member}_upper_{action}/")
    rated = [check for check in result.checks.values() if check.id.startswith(names) and check.ratio is not None]
    return min(rated, key=lambda check: check.severity, default=None)


def _panel(result: Result, member: str, action: str) -> Panel | None:
    check = _governing(result, member, action)
    if check is None:
        return None
    state, identifier = check.calculation.limit_state, f"{member}_resistances/{check.calculation.limit_state}"
    resistances = (result.by_id.get(f"{identifier}@{check.calculation.combination}") or result.by_id[identifier]).value
    if resistances is None:
        return None
    loading, stop = resistances.loading, resistances.member.stop
    stations = [loading.length.value * index / _STATIONS for index in range(_STATIONS + 1)]
    stations = sorted([*stations, stop.value * (1 - 1e-6), stop.value] if stop else stations)
    bending = action == "flexure"
    acting = loading.greatest_moment if bending else loading.greatest_shear
    demands = [(x, acting(constant(x, FT))) for x in stations]
    capacities = [(x, getattr(resistances(x), "moment" if bending else "shear")) for x in stations]
    series = [Series("Factored load", demands, "heavy", shade=True), Series("Resistance", capacities, "dashed")]
    title = f"{'Moment' if bending else 'Shear'}: {LIMIT_STATES[state].lower()}"
    return Panel(title, KIP_FT_PER_FT if bending else KIP_PER_FT, series)
