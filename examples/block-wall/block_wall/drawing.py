"""The section on the first page of the report and in the workbench."""

from collections.abc import Iterator

from block_wall.model import BlockWall
from codecheck import Result
from codecheck.plugin import FIRST_PAGE, Drawing, Exhibit, System, ground_behind, ground_in_front


def illustrate(result: Result, system: System) -> Iterator[Exhibit]:
    wall = result.wall
    assert isinstance(wall, BlockWall)
    top, width = wall.height.value, wall.base_width.value
    left, right, bottom = -top, width + 1.5 * top, -0.3 * top
    behind = ground_behind(wall.backslope, (width, top), right)
    in_front = ground_in_front(wall.toe_slope, (0, wall.embedment.value), left, bottom)

    drawing = Drawing(system)
    drawing.area([*in_front, (left, bottom), (right, bottom), (right, 0), (0, 0)], "ground")
    drawing.area([*behind, (right, 0), (width, 0)], "soil")
    drawing.line(behind)
    drawing.line(in_front)
    drawing.box((0, 0), (width, top), "concrete")
    drawing.dimension((0, 0), (0, top), f"H = {drawing.text_of(wall.height)}", -20)
    drawing.dimension((0, 0), (width, 0), f"B = {drawing.text_of(wall.base_width)}", -14)
    if wall.traffic:
        offset = wall.traffic.offset
        drawing.surcharge(
            behind, f"Traffic, from {drawing.text_of(offset)} behind the block" if offset > 0 else "Traffic"
        )
    if wall.water_table:
        level = top - wall.water_table.depth.value
        drawing.water([(width, level), (right, level)])
    yield Exhibit("Section, to scale.", drawing.drawn("Section through the block"), FIRST_PAGE)
