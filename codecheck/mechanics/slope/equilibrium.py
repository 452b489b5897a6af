"""Bishop's simplified method and Spencer's method, each solved by Newton's method on a whole batch.

The unknown is the mobilized fraction of the strength, 1/F. Reinforcement is passive, so F divides its force too.
"""

from typing import NamedTuple

import numpy as np

from codecheck.mechanics.slope.slices import Slices
from codecheck.mechanics.slope.surfaces import Circles, Flags, Floats

# Below this m_α a base that rises toward the toe takes a normal force out of all proportion to its weight.
MINIMUM_M_ALPHA = 0.2
# Interslice forces, as the tangent of their inclination. Beyond these lie roots that no soil could carry.
_MINIMUM_TILT, _MAXIMUM_TILT = -0.6, 2.75
_MINIMUM_MOBILIZED = 1e-4
# The base shear that may act down the slope, as a fraction of that which resists, where the tilt is below the first.
_DIPPING_TILT, _MAXIMUM_REVERSED_SHEAR = -0.05, 0.02
# A surface's length beyond its chord's, as a share of it. The second is that of bends of about 2.5°.
_PLANE, _NEARLY_PLANE = 1e-8, 1e-3
_ITERATIONS, _NEAR_ITERATIONS = 20, 7
_INCLINATIONS, _SUBSTITUTIONS = 36, 80
# Newton's method squares the error, so a step this small leaves one of about 1e-8.
_CONVERGED_STEP = 1e-4


class Solution(NamedTuple):
    """By surface. `tilt` is the tangent of the interslice forces' inclination, and `mobilized` is 1/F."""

    mobilized: Floats
    tilt: Floats
    admissible: Flags
    converged: Flags


def _sum(first: Floats, second: Floats) -> Floats:
    total: Floats = np.einsum("ij,ij->j", first, second)
    return total


def bishop(slices: Slices, circles: Circles) -> Solution:
    """Moments about the center, with each slice in vertical equilibrium under horizontal interslice forces."""
    loads, pull = slices.loads, slices.pull
    across, down = slices.x - circles.x, circles.y - slices.y
    arm = across * slices.sin + down * slices.cos
    driving = _sum(loads.vertical, across)
    if loads.horizontal is not None:
        driving -= (loads.horizontal * down + loads.moment).sum(axis=0)
    effective = loads.vertical - slices.pore_pressure * slices.width
    strength = (slices.cohesion * slices.width + effective * slices.friction) * arm
    holding = (pull.horizontal * down - pull.vertical * across + pull.moment).sum(axis=0) if pull else 0.0
    clamping = pull.vertical * slices.friction * arm if pull and pull.vertical.any() else None
    lean = slices.friction * slices.sin

    # The pole nearest zero is at the toe, where m_α = cos α + tan ϕ sin α / F falls as F does.
    ceiling = 1 / np.maximum((-lean / np.maximum(slices.cos - MINIMUM_M_ALPHA, 1e-9)).max(axis=0), 1e-9)
    admissible = driving > _MINIMUM_MOBILIZED * (strength.sum(axis=0) + holding)
    mobilized = np.minimum(np.abs(driving) / (strength.sum(axis=0) + holding + 1e-300), ceiling)
    for _ in range(_ITERATIONS):
        m_alpha = lean * mobilized
        m_alpha += slices.cos
        shear = (strength if clamping is None else strength + clamping * mobilized) / m_alpha
        excess = mobilized * (shear.sum(axis=0) + holding) - driving
        shear /= m_alpha
        rate = _sum(shear, slices.cos) + holding
        if clamping is not None:
            rate += mobilized * (clamping / m_alpha).sum(axis=0)
        admissible &= (mobilized < ceiling) | (excess >= 0)
        step = excess / rate
        converged = np.abs(step) <= _CONVERGED_STEP * mobilized
        mobilized = np.minimum(np.maximum(mobilized - step, mobilized / 4), ceiling)
        if (converged | ~admissible).all():
            break
    return Solution(mobilized, np.zeros_like(mobilized), admissible, converged)


class _Terms(NamedTuple):
    """The horizontal part of a slice's net interslice force is (push − k·hold − k²·clamp) / (A + tilt·B), with k = 1/F,
    A = cos + k·lean and B = sin − k·grip. `moment` and `tie_moment` are sums over the slices."""

    push: Floats
    hold: Floats
    clamp: Floats
    cos: Floats
    sin: Floats
    lean: Floats
    grip: Floats
    x: Floats
    y: Floats
    moment: Floats
    tie_moment: Floats

    def only(self, which: Flags) -> "_Terms":
        return _Terms(*(each.compress(which, axis=-1) for each in self))


def _terms(slices: Slices) -> _Terms:
    loads, pull, sin, cos, friction = slices.loads, slices.pull, slices.sin, slices.cos, slices.friction
    push, normal = loads.vertical * sin, loads.vertical * cos - slices.pore_pressure * slices.length
    moment = tie_moment = np.zeros(sin.shape[1])
    if loads.horizontal is not None:
        push -= loads.horizontal * cos
        normal += loads.horizontal * sin
        moment = np.sum(loads.moment, axis=0)
    hold, clamp = slices.cohesion * slices.length + normal * friction, moment[None] * 0
    if pull:
        hold += pull.horizontal * cos - pull.vertical * sin
        clamp = (pull.vertical * cos + pull.horizontal * sin) * friction
        tie_moment = pull.moment.sum(axis=0)
    span = slices.width.sum(axis=0)
    x, y = slices.x - _sum(slices.x, slices.width) / span, slices.y - _sum(slices.y, slices.width) / span
    return _Terms(push, hold, clamp, cos, sin, friction * sin, friction * cos, x, y, moment, tie_moment)


def spencer(slices: Slices, *, circular: bool) -> Solution:
    """Forces and moments, with interslice forces that are all parallel.

    The equations often have two roots. At the true one, the safety factor for forces rises past that for moments as
    the interslice forces steepen. On a circle the two roots give much the same factor, so either will do. A line
    that curves like one may have only the other root, which serves if its interslice forces are not below level.
    """
    terms = _terms(slices)
    secant = 1 / slices.cos
    driving, resisting = _sum(terms.push, secant), np.abs(_sum(terms.hold, secant))
    driven = driving > _MINIMUM_MOBILIZED * resisting
    guess = driving / (resisting + 1e-300)
    chord, excess = _chord(slices)
    mobilized, tilt = _force_solution(terms, 1.0), chord.copy()
    converged = (excess < _PLANE) & np.isfinite(mobilized) & (mobilized > 0)
    settled = converged | ~driven
    fallback = np.full((2, len(chord)), np.nan)
    if not circular:
        # A plane whose points were rounded may have no root at all. Forces alone, parallel to it, then serve.
        m_alpha = terms.cos + terms.sin * chord + (terms.lean - terms.grip * chord) * mobilized
        by_forces = _force_solution(terms, 1 / m_alpha)
        fallback[:] = np.where((excess < _NEARLY_PLANE) & (by_forces > 0), by_forces, np.nan), chord
    # Further starts, from steeper and from level forces, find most of the roots that the first one misses.
    for share, start in ((0.85, np.clip(0.7 * chord, 0, 0.5)), (0.6, np.clip(1.3 * chord, 0.3, 1.2)), (0.6, 0 * chord)):
        if settled.all():
            break
        left = ~settled
        part = terms if left.all() else terms.only(left)
        mobilized[left], tilt[left], bounded, rising = _newton(part, share * guess[left], start[left])
        converged[left] |= np.isfinite(mobilized[left])
        settled[left] = bounded & (rising | circular)
        usable = np.flatnonzero(left)[bounded & (tilt[left] >= 0)]
        fallback[:, usable] = mobilized[usable], tilt[usable]
    instead = ~settled & np.isfinite(fallback[0])
    mobilized[instead], tilt[instead] = fallback[:, instead]
    solution = Solution(mobilized, tilt, driven & (settled | instead | ~converged), converged | instead)
    return solution._replace(admissible=solution.admissible & ~_rests_on_tension(slices, solution))


def _rests_on_tension(slices: Slices, solution: Solution) -> Flags:
    """Whether a root is spurious: its interslice forces dip, and tension on frictional bases drives the slide.

    On a steep base in sand, such a root can give half of the true safety factor.
    """
    dipping: Flags = solution.tilt < _DIPPING_TILT
    if not dipping.any():
        return dipping
    _, shear = base_forces(slices, solution)
    spurious: Flags = np.maximum(-shear, 0).sum(axis=0) > _MAXIMUM_REVERSED_SHEAR * np.maximum(shear, 0).sum(axis=0)
    return dipping & spurious


def _force_solution(terms: _Terms, weights: Floats | float) -> Floats:
    """1/F from the equilibrium of forces alone, which is the whole solution on a plane."""
    push, hold, clamp = ((each * weights).sum(axis=0) for each in (terms.push, terms.hold, terms.clamp))
    mobilized: Floats = 2 * push / (hold + np.sqrt(hold**2 + 4 * push * clamp))
    return mobilized


def force_equilibrium(slices: Slices) -> Solution:
    """For a line on which Spencer's equations have no root: forces alone, with parallel interslice forces.

    The inclination is the one, from horizontal (Janbu) to the steepest allowed, that gives the lowest safety factor.
    """
    terms = _terms(slices)
    best = best_tilt = zero = np.zeros(slices.sin.shape[1])
    for angle in np.linspace(0, np.arctan(_MAXIMUM_TILT), _INCLINATIONS):
        tilt, mobilized = zero + np.tan(angle), zero
        for _ in range(_SUBSTITUTIONS):
            m_alpha = terms.cos + terms.sin * tilt + (terms.lean - terms.grip * tilt) * mobilized
            previous, mobilized = mobilized, (mobilized + _force_solution(terms, 1 / m_alpha)) / 2
        converged = np.abs(mobilized - previous) <= _CONVERGED_STEP**2 * mobilized
        governs = converged & _has_admissible_normals(terms, mobilized, tilt) & (mobilized > best)
        best, best_tilt = np.where(governs, mobilized, best), np.where(governs, tilt, best_tilt)
    found = best > _MINIMUM_MOBILIZED
    return Solution(best, best_tilt, found, found)


def spencer_near(slices: Slices, mobilized: Floats) -> Solution:
    """The true root of Spencer's equations from one start, given a solution for forces alone."""
    chord, excess = _chord(slices)
    plane = excess < _PLANE
    start = np.where(plane, np.nan, mobilized)
    root, tilt, bounded, rising = _newton(_terms(slices), start, np.clip(0.7 * chord, 0, 0.7), _NEAR_ITERATIONS)
    root, tilt = np.where(plane, mobilized, root), np.where(plane, chord, tilt)
    return Solution(root, tilt, plane | bounded & rising, np.isfinite(root))


def _chord(slices: Slices) -> tuple[Floats, Floats]:
    """The gradient from end to end, and the share by which the surface is longer than that straight line."""
    width = slices.width.sum(axis=0)
    chord = _sum(slices.sin, slices.length) / width
    return chord, slices.length.sum(axis=0) / (width * np.sqrt(1 + chord**2)) - 1


def _newton(
    terms: _Terms, mobilized: Floats, tilt: Floats, iterations: int = _ITERATIONS
) -> tuple[Floats, Floats, Flags, Flags]:
    """The root from one start, or NaN; whether it is within bounds; and whether it is on the rising branch."""
    whole = terms
    roots = np.full((3, len(mobilized)), np.nan)
    columns, going = np.arange(len(mobilized)), np.ones(len(mobilized), dtype=bool)
    for _ in range(iterations):
        push, hold, clamp, cos, sin, lean, grip, x, y, moment, tie_moment = terms
        shear_part = sin - grip * mobilized
        inverse = 1 / (cos + lean * mobilized + shear_part * tilt)
        clamped = clamp * mobilized
        holding = hold + clamped
        force = (push - holding * mobilized) * inverse
        # The derivatives of the force, negated.
        by_share = (holding + clamped + force * (lean - grip * tilt)) * inverse
        by_tilt = force * shear_part * inverse
        arm = x * tilt - y
        net, turning = force.sum(axis=0), _sum(force, arm) - moment - tie_moment * mobilized
        a, b = by_share.sum(axis=0), by_tilt.sum(axis=0)
        c, d = _sum(by_share, arm) + tie_moment, _sum(by_tilt, arm) - _sum(force, x)
        determinant = a * d - b * c
        share_step, tilt_step = (net * d - turning * b) / determinant, (turning * a - net * c) / determinant
        size = np.maximum(np.abs(share_step) / mobilized, np.abs(tilt_step))
        damping = 1 / np.maximum(size / 0.3, 1)
        mobilized, tilt = mobilized + damping * share_step, tilt + damping * tilt_step
        done = going & (size <= _CONVERGED_STEP)
        roots[:, columns[done]] = mobilized[done], tilt[done], determinant[done]
        going &= ~done & (tilt > _MINIMUM_TILT - 0.3) & (tilt < _MAXIMUM_TILT + 0.3)
        if not going.any():
            break
        if going.sum() < 0.6 * len(going):
            terms, columns, mobilized, tilt = terms.only(going), columns[going], mobilized[going], tilt[going]
            going = going[going]
    mobilized, tilt, determinant = roots
    bounded = _has_admissible_normals(whole, mobilized, tilt)
    bounded &= (tilt >= _MINIMUM_TILT) & (tilt <= _MAXIMUM_TILT) & (mobilized > _MINIMUM_MOBILIZED)
    return mobilized, tilt, bounded, determinant <= 0


def _has_admissible_normals(terms: _Terms, mobilized: Floats, tilt: Floats) -> Flags:
    """Whether m_α is positive on every base, and above its minimum on those flatter than the interslice forces."""
    across = terms.sin - terms.cos * tilt
    m_alpha = (terms.cos + terms.sin * tilt + (terms.lean - terms.grip * tilt) * mobilized) / np.sqrt(1 + tilt**2)
    return np.asarray((m_alpha > MINIMUM_M_ALPHA * (across < 0)).all(axis=0))


def base_forces(slices: Slices, solution: Solution) -> tuple[Floats, Floats]:
    """The effective normal force and the mobilized shear on each base, by either method."""
    share, tilt, loads, pull = solution.mobilized, solution.tilt, slices.loads, slices.pull
    vertical = loads.vertical + (share * pull.vertical if pull else 0)
    horizontal = (0 if loads.horizontal is None else loads.horizontal) + (share * pull.horizontal if pull else 0)
    # Resolved normal to the interslice forces, which then drop out.
    along, across = slices.cos + tilt * slices.sin, slices.sin - tilt * slices.cos
    known = slices.length * (slices.pore_pressure * along + share * slices.cohesion * across)
    normal = (vertical + tilt * horizontal - known) / (along + share * slices.friction * across)
    return normal, share * (slices.cohesion * slices.length + normal * slices.friction)
