"""A second calculation of a cantilever wall, by polygons, scanned wedges and summed strips. In kip and ft."""

import random
from math import cos, radians, sin, tan
from types import SimpleNamespace

import numpy as np


def random_wall(seed):
    draw = random.Random(seed)
    height = draw.uniform(8, 26)
    w = SimpleNamespace(
        height=height, top=draw.uniform(0.9, 1.3), base=draw.uniform(1.5, 2.6), front=draw.random() < 0.5,
        freeboard=draw.uniform(0, 1), width=height * draw.uniform(0.8, 1.1) + 2, slab=draw.uniform(1.5, 3),
        toe=height * draw.uniform(0.3, 0.35), cover=draw.uniform(0, 3), unit=draw.uniform(0.11, 0.135),
        phi=radians(draw.uniform(30, 38)), under=radians(draw.uniform(30, 36)), run=draw.uniform(2, 30),
        gradient=draw.choice([0, 0.2, 0.4]), traffic=draw.choice([0, 0.25]), kh=draw.uniform(0.05, 0.2),
        kp=draw.uniform(3, 6), delta=radians(draw.uniform(0, 20)), key=draw.uniform(0.5, 1.5),
    )  # fmt: skip
    w.back = w.toe + w.base
    w.fill = w.height - w.freeboard
    w.start = w.back if w.front else w.back - (w.base - w.top) * w.fill / w.height
    return w


def wall_file(w):
    soil = {"unit_weight": f"{w.unit} kcf"}
    bars = {"size": 8, "spacing": "6 in", "cover": "3 in"}
    passive = {"wall_friction": f"{w.delta} rad", "passive_coefficient": w.kp, "seismic_passive_coefficient": w.kp - 1}
    return {
        "stem": {
            "height": f"{w.height} ft", "top_thickness": f"{w.top} ft", "base_thickness": f"{w.base} ft",
            "battered_face": "front" if w.front else "back", "freeboard": f"{w.freeboard} ft", "bars": bars,
        },
        "footing": {
            "width": f"{w.width} ft", "thickness": f"{w.slab} ft", "toe": f"{w.toe} ft", "toe_cover": f"{w.cover} ft",
            "key": {"width": "2 ft", "depth": f"{w.key} ft", "center_from_toe": f"{w.width - 1} ft"},
            "toe_bars": bars, "heel_bars": bars,
        },
        "backslope": {"run": f"{w.run} ft", "height": f"{w.run * w.gradient} ft"} if w.gradient else None,
        "traffic": {"pressure": f"{w.traffic} ksf"},
        "soils": {
            "retained": soil | {"friction_angle": f"{w.phi} rad"},
            "foundation": soil | {"friction_angle": f"{w.under} rad"} | passive,
        },
        "seismic.horizontal_coefficient": w.kh,
    }  # fmt: skip


def ground(w, x):
    return w.slab + w.fill + w.gradient * np.clip(x - w.start, 0, w.run)


def wedge(w, x0, y0, lean=None, kh=0, traffic=0):
    """The greatest thrust and its inclination, from the two equations of equilibrium."""
    height = ground(w, x0) - y0
    xs = np.linspace(0, 6 * height, 6001)
    levels = ground(w, x0 + xs) - y0
    under_ground = np.cumsum((levels[1:] + levels[:-1]) / 2 * xs[1])
    xs, levels = xs[1:], levels[1:]
    weight = w.unit * (under_ground - xs * levels / 2) + traffic * xs
    reaction = np.arctan2(levels, xs) - w.phi
    leans = np.arctan2(levels - height, xs) if lean is None else np.full_like(xs, lean)
    matrices = np.array([[np.cos(leans), -np.sin(reaction)], [np.sin(leans), np.cos(reaction)]]).transpose(2, 0, 1)
    thrusts = np.linalg.solve(matrices, np.array([kh * weight, weight]).T[..., None])[:, 0, 0]
    return thrusts.max(), leans[thrusts.argmax()]


def body(unit, points):
    """A polygon's weight and centroid."""
    x, y = np.array(points).T
    x1, y1 = np.roll(x, -1), np.roll(y, -1)
    cross = x * y1 - x1 * y
    return unit * abs(cross.sum()) / 2, *(((a + b) * cross).sum() / (3 * cross.sum()) for a, b in ((x, x1), (y, y1)))


def bodies(w):
    top, grade, crest = w.slab + w.height, w.slab + w.cover, min(w.start + w.run, w.width)
    shift = (w.base - w.top) if w.front else 0
    stem = [(w.back, w.slab), (w.toe + shift + w.top, top), (w.toe + shift, top), (w.toe, w.slab)]
    slab = [(0, w.slab), (0, 0), (w.width - 2, 0), (w.width - 2, -w.key), (w.width, -w.key), (w.width, w.slab)]
    behind = [(w.back, w.slab), (w.width, w.slab), *((x, ground(w, x)) for x in (w.width, crest, w.start))]
    front = [(0, w.slab), (w.toe, w.slab), (w.toe + shift * w.cover / w.height, grade), (0, grade)]
    return body(0.15, stem + slab), body(w.unit, behind), body(w.unit, front)


def thrusts(w, x0, y0, eh, ls, kh):
    """Factored parts on a plane: size, inclination, and whether uniform."""
    static, lean = wedge(w, x0, y0)
    from_traffic = wedge(w, x0, y0, lean, 0, w.traffic)[0] - wedge(w, x0, y0, lean)[0]
    return [(wedge(w, x0, y0, lean, kh)[0] if kh else eh * static, lean, False), (ls * from_traffic, lean, True)]


def separately(w, dc, ev, eh, ls, kh=0):
    """Without the traffic's weight, except for `stress`."""
    height, found = ground(w, w.width), SimpleNamespace()
    weights = [(factor * size, x, y) for factor, (size, x, y) in zip((dc, ev, ev), bodies(w), strict=True)]
    outer, inner = thrusts(w, w.width, 0, eh, ls, kh), thrusts(w, w.back, w.slab, eh, ls, kh)
    vertical = sum(size for size, _, _ in weights) + sum(p * sin(i) for p, i, _ in outer)
    found.push = kh * sum(size for size, _, _ in weights) + sum(p * cos(i) for p, i, _ in outer)
    moment = sum(size * (x - kh * y) for size, x, y in weights)
    moment += sum(p * (sin(i) * w.width - cos(i) * height / (2 if even else 3)) for p, i, even in outer)
    found.offset = w.width / 2 - moment / vertical
    passive = ((w.kp - 1) if kh else 0.5 * w.kp) * w.unit / 2
    found.hold = vertical * tan(w.under) + passive * cos(w.delta) * ((w.cover + w.slab + w.key) ** 2 - w.cover**2)
    on_top = ls * w.traffic * (w.width - w.start)
    loaded = (vertical + on_top, w.width / 2 - (moment + on_top * (w.width + w.start) / 2) / (vertical + on_top))
    found.stress = loaded[0] / (w.width - 2 * abs(loaded[1]))

    stem_height = ground(w, w.back) - w.slab
    found.stem = sum(p * cos(i) * stem_height / (2 if even else 3) for p, i, even in inner)
    found.stem += kh * 0.15 * w.height**2 * (w.top / 2 + (w.base - w.top) / 6)
    lift = passive * sin(w.delta) * ((w.cover + w.slab) ** 2 - w.cover**2)
    cases = [((vertical, found.offset), 0), (loaded, ls * w.traffic)]
    found.toe = max(_toe(w, case, dc, ev) for case, _ in cases) + lift * w.toe
    found.heel = max(_heel(w, case, traffic, dc, ev, inner, outer) for case, traffic in cases)
    return found


def _reaction(w, case, x):
    vertical, offset = case
    if offset <= w.width / 6:
        return vertical / w.width * (1 + 12 * offset * (w.width / 2 - x) / w.width**2)
    contact = 3 * (w.width / 2 - offset)
    return np.maximum(2 * vertical / contact * (1 - x / contact), 0)


def _strips(length):
    return (np.arange(2000) + 0.5) * length / 2000, length / 2000


def _toe(w, case, dc, ev):
    s, ds = _strips(w.toe)
    return ((_reaction(w, case, w.toe - s) - dc * 0.15 * w.slab - ev * w.unit * w.cover) * s).sum() * ds


def _heel(w, case, traffic, dc, ev, inner, outer):
    length, height, stem_height = w.width - w.back, ground(w, w.width), ground(w, w.back) - w.slab
    s, ds = _strips(length)
    above = 1 - w.slab / height
    q3 = sum((1 if even else 2) * p / stem_height * tan(i) * sin(i) for p, i, even in inner)
    q4 = sum((1 if even else 2 * above) * p / height * tan(i) * sin(i) for p, i, even in outer)
    on_end = sum(p * sin(i) * (1 - above ** (1 if even else 2)) for p, i, even in outer)
    down = ev * w.unit * (ground(w, w.back + s) - w.slab) + dc * 0.15 * w.slab + traffic + q3 + (q4 - q3) * s / length
    spread = ((down - _reaction(w, case, w.back + s)) * s).sum() * ds
    return spread + on_end * length + dc * 0.15 * 2 * w.key * (length - 1)
