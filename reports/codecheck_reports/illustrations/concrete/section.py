"""The section of a cantilever wall, with its bars. The origin is under the tip of the toe."""

from markupsafe import Markup

from codecheck.drawing.labels import seismic_label, soil_label, traffic_label
from codecheck.drawing.section import Section
from codecheck.drawing.svg import Point
from codecheck.model.bars import Bars
from codecheck.model.sizes import bar_number
from codecheck.result import Result
from codecheck.units import System
from codecheck.walls.concrete_cantilever.analysis import Outline
from codecheck.walls.concrete_cantilever.wall import ConcreteCantileverWall
from codecheck.walls.reinforced_concrete import MainBars
from codecheck_reports.exhibits import value_of
from codecheck_reports.illustrations.concrete.site import draw_barrier, draw_site, ground_to

_NOTE = 9


class _Faces:
    """The stem's faces, as x at a height above the base."""

    def __init__(self, wall: ConcreteCantileverWall) -> None:
        stem = wall.stem
        self.slab, self.toe = wall.footing.thickness.value, wall.footing.toe.value
        self.top, self.heel = self.slab + stem.height.value, self.toe + stem.base_thickness.value
        lean = (stem.base_thickness.value - stem.top_thickness.value) / stem.height.value
        self._front, self._back = (lean, 0.0) if stem.battered_face == "front" else (0.0, lean)

    def front(self, y: float, inset: float = 0) -> Point:
        return self.toe + self._front * (y - self.slab) + inset, y

    def back(self, y: float, inset: float = 0) -> Point:
        return self.heel - self._back * (y - self.slab) - inset, y


def draw_section(result: Result, wall: ConcreteCantileverWall, outline: Outline, system: System) -> Markup:
    section, faces, width = Section(system), _Faces(wall), wall.footing.width.value
    size = max(faces.top, 0.8 * width)
    key_depth = wall.footing.key.depth.value if wall.footing.key else 0
    left, right, bottom = -0.62 * size, width + 0.85 * size, -key_depth - 0.27 * size
    draw_site(section, outline, left, right, bottom)
    _stem_bars(section, wall, faces)
    _footing_bars(section, wall, faces)
    _loads(section, result, wall, outline, (left, right))
    beside = width + 0.5 * size
    section.label((beside, 0.62 * faces.top), soil_label(section, "Backfill", wall.soils.retained), bold=True)
    section.label((beside, bottom * 0.6), soil_label(section, "Foundation", wall.soils.foundation), bold=True)
    if wall.seismic:
        section.label((left, faces.top), seismic_label(wall.seismic), "start", (0, 22))

    stem, footing, top = wall.stem, wall.footing, faces.top
    section.dimension((0, faces.slab), faces.front(top), section.text_of(stem.height), -62)
    section.dimension((0, 0), (0, faces.slab), section.text_of(footing.thickness), -62)
    if footing.toe_cover > 0:
        grade = faces.slab + footing.toe_cover.value
        section.dimension((0, faces.slab), (0, grade), section.text_of(footing.toe_cover), -10)
    section.label(faces.front(top), section.text_of(stem.top_thickness), "end", (-5, -7), size=_NOTE)
    above = faces.slab + footing.toe_cover.value
    section.label(faces.front(above), section.text_of(stem.base_thickness), "end", (-4, 8), size=_NOTE)
    if footing.toe > 0:
        section.dimension((0, -key_depth), (faces.toe, -key_depth), section.text_of(footing.toe), -8)
    section.dimension((0, -key_depth), (width, -key_depth), f"B = {section.text_of(footing.width)}", -28)
    return section.drawn("Section of the wall")


def _named(section: Section, bars: Bars) -> str:
    return f"#{bar_number(bars.size)} at {section.text_of(bars.spacing)}"


def _inset(bars: MainBars) -> float:
    return bars.cover.value + bars.size.value / 2


def _stem_bars(section: Section, wall: ConcreteCantileverWall, faces: _Faces) -> None:
    stem, bars = wall.stem, wall.stem.bars
    if bars is None:
        return
    inset, height = _inset(bars), stem.height.value
    foot = faces.back(faces.slab, inset)[0], min(2 * inset, faces.slab / 2)
    hook = max(foot[0] - 12 * bars.size.value, inset), foot[1]
    section.line([hook, foot, faces.back(faces.slab, inset), faces.back(faces.top - inset, inset)], "steel")
    words = _named(section, bars)
    if stop := bars.alternate_bars_stop_at:
        end = faces.back(faces.slab + stop.value, inset)
        section.dot(end, 2.2)
        section.label(end, f"Alternate bars end at {section.text_of(stop)}", "start", (20, 8), size=_NOTE, leader=True)
    if stem.stirrups:
        words += f"\nStirrups {_named(section, stem.stirrups)}"
    level = faces.slab + (0.55 * stop.value if stop else 0.4 * height)
    section.label(faces.back(level, inset), words, "start", (20, 6), size=_NOTE, leader=True)
    if stem.front_bars:
        section.line([faces.front(faces.slab, inset), faces.front(faces.top - inset, inset)], "steel")
    notes = {"Front": stem.front_bars, "Horizontal": stem.horizontal_bars}
    if words := "\n".join(f"{name} {_named(section, each)}" for name, each in notes.items() if each):
        section.label(faces.back(faces.slab + 0.78 * height), words, "start", (20, 0), size=_NOTE, leader=True)


def _footing_bars(section: Section, wall: ConcreteCantileverWall, faces: _Faces) -> None:
    footing, width = wall.footing, wall.footing.width.value
    notes = []
    for name, bars in (("Top", footing.heel_bars), ("Bottom", footing.toe_bars)):
        if bars:
            inset = _inset(bars)
            level = faces.slab - inset if name == "Top" else inset
            section.line([(inset, level), (width - inset, level)], "steel")
            notes.append(f"{name} {_named(section, bars)}")
            if stop := bars.alternate_bars_stop_at:
                section.dot((faces.heel + stop.value if name == "Top" else faces.toe - stop.value, level), 2.2)
                notes.append(f"Alternate bars end {section.text_of(stop)} from the stem")
    legs = {"Toe": (footing.toe_stirrups, 0, faces.toe), "Heel": (footing.heel_stirrups, faces.heel, width)}
    for name, (stirrups, start, end) in legs.items():
        if stirrups:
            count = min(int((end - start) / stirrups.spacing.value), 40)
            for x in (start + (end - start) * (index + 0.5) / count for index in range(count)):
                section.line([(x, 0.12 * faces.slab), (x, 0.88 * faces.slab)], "thin")
            notes.append(f"{name} stirrups {_named(section, stirrups)}")
    if footing.longitudinal_bars:
        notes.append(f"Longitudinal {_named(section, footing.longitudinal_bars)}")
    if key := footing.key:
        notes.append(f"Key {section.text_of(key.width)} × {section.text_of(key.depth)}")
        if key.bars:
            x = key.center_from_toe.value - key.width.value / 2 + _inset(key.bars)
            section.line([(x, 0.8 * faces.slab), (x, _inset(key.bars) - key.depth.value)], "steel")
            notes[-1] += f", {_named(section, key.bars)}"
    if notes:
        section.label((width, faces.slab / 2), "\n".join(notes), "start", (14, 22), size=_NOTE, leader=True)


def _loads(
    section: Section, result: Result, wall: ConcreteCantileverWall, outline: Outline, reach: tuple[float, float]
) -> None:
    faces, (left, right) = _Faces(wall), reach
    if wall.traffic:
        edge = min(outline.behind[0][0] + wall.traffic.offset.value, 0.9 * right)
        start = ground_to(outline.behind, outline.behind_angle, edge)[-1]
        rest = [point for point in ground_to(outline.behind, outline.behind_angle, right) if point[0] > edge]
        section.surcharge([start, *rest], traffic_label(section, wall.traffic))
    if barrier := wall.barrier:
        (front, top), height = faces.front(faces.top), barrier.height.value
        draw_barrier(section, outline, height)
        if barrier.collision_load and barrier.collision_load > 0:
            section.label((front, top + height), f"Collision {section.text_of(barrier.collision_load)}", "end", (-5, 0))
    if water := value_of(result, "water_levels"):
        lowest = -0.2 * faces.top
        section.water([(faces.heel, max(water.behind.value, lowest)), (right, max(water.behind.value, lowest))])
        section.water([(faces.toe, max(water.front.value, lowest)), (left, max(water.front.value, lowest))])
