"""The critical wedges behind one vertical plane."""

import math

from markupsafe import Markup

from codecheck.drawing.section import Section
from codecheck.mechanics.wedge import Wedge
from codecheck.units import System
from codecheck.walls.concrete_cantilever.analysis import Outline, Plane
from codecheck_reports.illustrations.concrete.site import draw_site

# A wedge under a slope that is close to sliding is very long, so it is drawn to this many wall heights.
_LONGEST = 4


def draw_wedges(outline: Outline, plane: Plane, static: Wedge, seismic: Wedge | None, system: System) -> Markup:
    section = Section(system)
    x0, y0, height = plane.x.value, float(plane.foot or 0), plane.height.value
    wedges = {"Static": static, "Earthquake": seismic} if seismic else {"Static": static}
    reach = min(max(wedge.outline[1][0] for wedge in wedges.values()), _LONGEST * height)
    width = max(x for x, _ in outline.concrete)
    bottom = min(y for _, y in outline.concrete) - 0.05 * height
    draw_site(section, outline, -0.15 * height, max(x0 + reach, width) + 0.45 * height, bottom)
    if static.outline[1][0] <= reach:
        section.area([(x0 + x, y0 + y) for x, y in static.outline], "load")
    for (name, wedge), pen, share in zip(wedges.items(), ("heavy", "dashed"), (0.8, 0.6), strict=False):
        run = min(wedge.outline[1][0], reach)
        rise = run * math.tan(wedge.slip_angle)
        section.line([(x0, y0), (x0 + run, y0 + rise), (x0 + run, y0 + plane.backfill.level_at(run))], pen)
        words = f"{name}, {math.degrees(wedge.slip_angle):.1f}°"
        section.label((x0 + share * run, y0 + share * rise), words, "start", (8, -4), size=9)
    section.force((x0, y0 + height / 3), math.pi + static.inclination, length=26)
    section.label((x0, y0 + height / 3), f"{math.degrees(static.inclination):.1f}°", "start", (3, 16), size=9)
    section.dimension((x0, y0), (x0, y0 + height), section.text_of(plane.height), -8 if plane.foot is None else -40)
    return section.drawn("Critical wedge", 230)
