"""The figures in the audit of an MSE wall: its section, and the load and resistance of each layer."""

from collections.abc import Iterator

from codecheck.drawing.exhibit import FIRST_PAGE, Exhibit
from codecheck.drawing.plot import Panel, Series, plot
from codecheck.outcomes import Outcome
from codecheck.result import Result
from codecheck.units import KIP_PER_FT, System
from codecheck.walls.mse.wall import MseWall
from codecheck_reports.illustrations.mse.section import draw_section
from codecheck_reports.wording import LIMIT_STATES

_PLOTTED = ("pullout", "rupture", "connection")


def illustrate(result: Result, system: System) -> Iterator[Exhibit]:
    wall = result.wall
    assert isinstance(wall, MseWall)
    caption = (
        "Section, to scale. The dashed line bounds the active zone. "
        "Layers are numbered from the top; one that fails is drawn heavy and marked ×."
    )
    yield Exhibit(
        caption if wall.reinforcement.layers else "Section, to scale.", draw_section(result, wall, system), FIRST_PAGE
    )
    depths = [layer.depth.value for layer in wall.reinforcement.top_down]
    for state, words in LIMIT_STATES.items():
        panels = {name: panel for name in _PLOTTED if (panel := _panel(result, f"{name}/{state}", depths))}
        if panels:
            markup = plot("Depth", list(panels.values()), system)
            yield Exhibit(f"Demand and capacity of each layer: {words.lower()}", markup, f"{list(panels)[-1]}/{state}")


def _panel(result: Result, identifier: str, depths: list[float]) -> Panel | None:
    demands, capacities, failures = [], [], []
    for number, depth in enumerate(depths, start=1):
        check = result.checks.get(f"{identifier}/layer-{number}")
        if check and check.demand is not None and check.capacity is not None:
            demands.append((depth, check.demand))
            capacities.append((depth, check.capacity))
        if check and check.outcome is Outcome.FAIL:
            failures.append((depth, check.capacity or 0))
    series = [
        Series("Demand", demands, "heavy", "solid"),
        Series("Capacity", capacities, "dashed", "hollow"),
        Series("Fails", failures, None, "alarm"),
    ]
    return Panel(identifier.partition("/")[0].capitalize(), KIP_PER_FT, series) if demands else None
