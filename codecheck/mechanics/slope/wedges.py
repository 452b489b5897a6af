"""Force equilibrium of a block's three wedges, with shear on the vertical planes through its two corners.

A mass cannot slide past a corner without shearing internally. Spencer's method does not require that, and a search by
it alone seeks out blocks whose interslice forces are horizontal. Under a footing those give a safety factor 20 to 25%
below the exact one. As in `equilibrium`, the unknown is the mobilized fraction of the strength, 1/F.
"""

from typing import NamedTuple

import numpy as np

from codecheck.mechanics.slope.equilibrium import MINIMUM_M_ALPHA, Solution, spencer_near
from codecheck.mechanics.slope.forces import water_thrust
from codecheck.mechanics.slope.slices import Slices
from codecheck.mechanics.slope.strips import Strips
from codecheck.mechanics.slope.surfaces import Flags, Floats, Polylines

# With this share of the strength at the corners, three wedges give Prandtl's bearing capacity of clay: 4 √(1 + 2/3) is
# 5.16, against 5.14.
CORNER_SHARE = 2 / 3
_ITERATIONS = 12
# Newton's method squares the error, so a step this small leaves one of about 1e-6.
_CONVERGED_STEP = 1e-3
_FINITE_DIFFERENCE = np.array([[1.0], [1 + 1e-7]])


class Wedges(NamedTuple):
    """By wedge, from the toe, and by surface. The last two are by corner, and give its strength under a thrust."""

    sin: Floats
    cos: Floats
    vertical: Floats
    horizontal: Floats
    tie_vertical: Floats
    tie_horizontal: Floats
    uplift: Floats
    cohesion: Floats
    friction: Floats
    corner_cohesion: Floats
    corner_friction: Floats


def solve_blocks(strips: Strips, blocks: Polylines, slices: Slices) -> Solution:
    """Spencer's solution, unless it is below that of the wedges or does not exist. `tilt` is then NaN.

    A block whose wedges cannot move past each other is not admissible.
    """
    mobilized, admissible, converged = _solve(_wedges(strips, blocks, slices))
    spencer = spencer_near(slices, np.where(admissible & converged, mobilized, np.nan))
    stands = spencer.admissible & spencer.converged & (spencer.mobilized <= mobilized * (1 + 1e-6))
    tilt = np.where(stands, spencer.tilt, np.nan)
    return Solution(np.where(stands, spencer.mobilized, mobilized), tilt, admissible, converged)


def wedge_base_forces(strips: Strips, blocks: Polylines, slices: Slices, mobilized: Floats) -> tuple[Floats, Floats]:
    """The effective normal force and mobilized shear on each slice, which shares in its wedge's by effective weight."""
    wedges = _wedges(strips, blocks, slices)
    _, thrust, shear, _ = _out_of_balance(wedges, mobilized)
    vertical = wedges.vertical + mobilized * wedges.tie_vertical + np.diff(shear, axis=0, prepend=0, append=0)
    horizontal = wedges.horizontal + mobilized * wedges.tie_horizontal - np.diff(thrust, axis=0, prepend=0, append=0)
    on_wedges = vertical * wedges.cos + horizontal * wedges.sin - wedges.uplift
    members, weight = _wedge_of_each(blocks, slices.x), _effective_weight(slices)
    normal = weight * (members * (on_wedges / ((members * weight).sum(axis=1) + 1e-300))[:, None]).sum(axis=0)
    return normal, mobilized * (slices.cohesion * slices.length + normal * slices.friction)


def _wedge_of_each(blocks: Polylines, x: Floats) -> Floats:
    """For each of the three wedges, 1 where an x lies in it and 0 elsewhere."""
    first, last = x < blocks.x[1], x > blocks.x[2]
    return np.array([first, ~(first | last), last], dtype=float)


def _effective_weight(slices: Slices) -> Floats:
    return np.maximum(slices.loads.vertical - slices.pore_pressure * slices.width, 0)


def _wedges(strips: Strips, blocks: Polylines, slices: Slices) -> Wedges:
    loads, weight, length = slices.loads, _effective_weight(slices), slices.length
    sideways = 0 * length if loads.horizontal is None else loads.horizontal
    parts = np.array(
        [loads.vertical, sideways, slices.pore_pressure * length, slices.cohesion * length, length, weight,
         weight * slices.friction]
    )  # fmt: skip
    sums = _wedge_of_each(blocks, slices.x).transpose(2, 0, 1) @ parts.transpose(2, 1, 0)
    vertical, horizontal, uplift, cohesion, base, effective, gripping = sums.T
    friction = gripping / (effective + 1e-300)
    tie_vertical = tie_horizontal = np.zeros_like(vertical)
    if slices.pull:
        # A tie stretches by as much as its head moves, so it holds the wedge that its head is in.
        heads = _wedge_of_each(blocks, strips.ties.left + strips.tiny)
        tie_horizontal = np.einsum("wtj,tj->wj", heads, slices.pull.by_tie)
        tie_vertical = np.einsum("wtj,tj->wj", heads, -slices.pull.by_tie * strips.ties.slope)

    height, corner_cohesion, corner_friction, water, stress = _corners(strips, blocks.x[1:3], blocks.y[1:3])
    # A weak seam under the central block limits the shear on vertical planes too, since the two are complementary.
    seam_cohesion = cohesion[1] / (base[1] + 1e-300) * height
    on_seam = seam_cohesion + stress * friction[1] < corner_cohesion + stress * corner_friction
    share = CORNER_SHARE * (blocks.x[1:3] < slices.edges[-1])
    corner_friction = share * np.where(on_seam, friction[1], corner_friction)
    corner_cohesion = share * np.where(on_seam, seam_cohesion, corner_cohesion) - water * corner_friction
    slopes = blocks.slopes
    cos = 1 / np.sqrt(1 + slopes * slopes)
    return Wedges(
        slopes * cos, cos, vertical, horizontal, tie_vertical, tie_horizontal, uplift, cohesion, friction,
        corner_cohesion, corner_friction,
    )  # fmt: skip


def _corners(strips: Strips, x: Floats, y: Floats) -> tuple[Floats, Floats, Floats, Floats, Floats]:
    """Of the vertical plane above each point: its height, its cohesive force, its tan ϕ, the water's thrust on it, and
    the vertical effective stress summed over it. Deeper soils count for more in tan ϕ, as they take more thrust."""
    strip = strips.index(x)
    tops = np.maximum(strips.intercept[:, strip] + strips.slope[:, strip] * x - y, 0)
    bottoms = np.zeros_like(tops)
    bottoms[:-1] = tops[1:]
    height, thickness = tops[0], tops - bottoms
    cohesion = (strips.cohesion[:, strip] * thickness).sum(axis=0)
    friction = (strips.friction[:, strip] * thickness * (2 * height - tops - bottoms)).sum(axis=0)
    water = water_thrust(strips, strips.water_at(x), y, y + height)[0] if strips.section.water else 0 * y
    stress = (strips.added_weight[:, strip] * tops * tops).sum(axis=0) / 2 + strips.pressure[strip] * height - water
    return height, cohesion, friction / (height * height + 1e-300), water, np.maximum(stress, 0)


def _solve(wedges: Wedges) -> tuple[Floats, Flags, Flags]:
    """1/F by Newton's method, whether the wedges can move, and whether the method converged."""
    sin, cos, friction = wedges.sin, wedges.cos, wedges.friction
    driving = (wedges.vertical * sin / cos - wedges.horizontal).sum(axis=0)
    strength = (wedges.cohesion + np.maximum(wedges.vertical * cos - wedges.uplift, 0) * friction) / cos
    # The passive wedge locks as its friction and that at its corner are mobilized.
    lean = np.maximum(-sin[0] * (friction[0] + wedges.corner_friction[0]), 0)
    bend, room = cos[0] * friction[0] * wedges.corner_friction[0], np.maximum(cos[0] - MINIMUM_M_ALPHA, 1e-9)
    ceiling = 2 * room / (lean + np.sqrt(lean * lean + 4 * bend * room) + 1e-9)
    mobilized = np.minimum(driving / ((strength + wedges.tie_horizontal).sum(axis=0) + 1e-300), ceiling)
    driven = mobilized > 1e-4
    paired = Wedges(*(each[:, None] for each in wedges))
    for _ in range(_ITERATIONS):
        excess, _, _, freedom = _out_of_balance(paired, mobilized * _FINITE_DIFFERENCE)
        step = 1e-7 * mobilized * excess[0] / (excess[1] - excess[0])
        driven &= ((mobilized < ceiling) | (excess[0] <= 0)) & (excess[1] < excess[0])
        converged = np.abs(step) <= _CONVERGED_STEP * mobilized
        mobilized = np.minimum(np.maximum(mobilized - step, mobilized / 3), np.minimum(2 * mobilized, ceiling))
        if (converged | ~driven).all():
            break
    return mobilized, driven & (freedom[:, 0] > 0).all(axis=0), converged


def _out_of_balance(wedges: Wedges, mobilized: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """The force toward the toe that is left on the central block once the outer wedges are in equilibrium.

    Also, by corner: the thrust, the shear, and a term that is positive where both wedges can move past it.
    """
    friction = mobilized * wedges.friction
    # Each wedge moves along its base, turned up by the mobilized friction angle: `forward` and `down`.
    forward, down = wedges.cos + friction * wedges.sin, wedges.sin - friction * wedges.cos
    push = (wedges.vertical + mobilized * wedges.tie_vertical) * down
    push -= (wedges.horizontal + mobilized * wedges.tie_horizontal) * forward
    push -= mobilized * wedges.cohesion - friction * wedges.uplift
    # The shear at a corner opposes the slip there, which is nearly always downward behind it.
    sense = np.copysign(mobilized, down[1:] * forward[:-1] - down[:-1] * forward[1:])
    adhesion, grip = sense * wedges.corner_cohesion, sense * wedges.corner_friction
    outer, central = forward[::2] + grip * down[::2], forward[1] + grip * down[1]
    push[0] *= -1
    thrust = (push[::2] - adhesion * down[::2]) / outer
    shear = adhesion + grip * thrust
    excess = push[1] + (shear[1] - shear[0]) * down[1] + (thrust[1] - thrust[0]) * forward[1]
    return excess, thrust, shear, np.minimum(outer, central)
