"""Earth pressure coefficients in closed form and the weight of water, for the clauses of any wall type.

`friction` is the soil's angle and `wall_friction` that between soil and wall. `slope` is positive where the ground
rises away from the wall. `batter` is that of the wall's back from the vertical, positive where soil rests on it. Each
coefficient gives the whole thrust, k γ H² / 2, and not its horizontal part. An angle left as None is zero, and is left
out of the printed formula.
"""

import math

from codecheck.plugin import (
    DEG,
    PCF,
    NotCovered,
    Unstable,
    Value,
    asin,
    at_least,
    atan,
    constant,
    cos,
    degrees,
    exceeds,
    exp,
    greatest,
    ln,
    sin,
    sqrt,
    step,
    tan,
)

WATER = constant(62.4, PCF)


def at_rest(friction: Value, slope: Value | None = None) -> Value:
    """Of a normally consolidated soil under level ground."""
    _must_stand(friction, slope)
    if slope and slope.value != 0:
        raise NotCovered("At-rest pressure is covered only under level ground.")
    return 1 - sin(friction)


def rankine_active(friction: Value, slope: Value | None = None) -> Value:
    """On a vertical plane. The thrust is parallel to the ground."""
    if slope is None or slope.value == 0:
        return tan(degrees(45) - friction / 2) ** 2
    root = _rankine_root(friction, slope)
    return cos(slope) * (cos(slope) - root) / (cos(slope) + root)


def rankine_passive(friction: Value, slope: Value | None = None) -> Value:
    """On a vertical plane. The thrust is parallel to the ground."""
    if slope is None or slope.value == 0:
        return tan(degrees(45) + friction / 2) ** 2
    root = _rankine_root(friction, slope)
    return cos(slope) * (cos(slope) + root) / (cos(slope) - root)


def coulomb_active(
    friction: Value, wall_friction: Value | None = None, slope: Value | None = None, batter: Value | None = None
) -> Value:
    """The thrust lies at `wall_friction` + `batter` from the horizontal."""
    _must_stand(friction, slope)
    return _active_wedge(friction, wall_friction, slope, batter, None)


def mononobe_okabe(
    friction: Value,
    horizontal_coefficient: Value,
    wall_friction: Value | None = None,
    slope: Value | None = None,
    batter: Value | None = None,
) -> Value:
    """The static and seismic thrust together, with no vertical acceleration."""
    _must_stand(friction, slope)
    tilt = step("θ_MO", atan(horizontal_coefficient), DEG)
    if exceeds(tilt.value + float(slope or 0), friction):
        raise Unstable(
            f"The ground behind the wall slides in the earthquake: its slope and atan(kh) add up to "
            f"{math.degrees(tilt.value + float(slope or 0)):.1f}°, above its friction angle of "
            f"{math.degrees(friction.value):.1f}°, so Mononobe-Okabe has no solution."
        )
    return _active_wedge(friction, wall_friction, slope, batter, tilt)


def coulomb_passive(
    friction: Value, wall_friction: Value | None, most_friction_ratio: Value, slope: Value | None = None
) -> Value:
    """On a vertical face. A plane wedge overstates the resistance beyond δ/ϕ = `most_friction_ratio`."""
    _must_stand(friction, slope)
    _within_ratio(friction, wall_friction, most_friction_ratio, "Coulomb's passive wedge", "use the log spiral")
    if at_least(abs(float(wall_friction or 0)) + friction.value + float(slope or 0), math.pi / 2):
        raise NotCovered("Coulomb's passive wedge has no solution for these angles; give the passive coefficient.")
    above = sin(_sum(friction, wall_friction)) * _sine_from_zero(_sum(friction, slope))
    root = sqrt(_over(above, _cosine(wall_friction), _cosine(slope)))
    return _over(cos(friction) ** 2, _cosine(wall_friction), (1 - root) ** 2)


def log_spiral_passive(
    friction: Value, wall_friction: Value | None, most_friction_ratio: Value, slope: Value | None = None
) -> Value:
    """On a vertical face under level ground, by the fit to Caquot and Kerisel in UFC 3-220-20, Eq. 4-12.

    Up to δ/ϕ = `most_friction_ratio` the fit is known to lie at or below the charts.
    """
    if slope and slope.value != 0:
        raise NotCovered("The log spiral is covered only for level ground; give the passive coefficient.")
    _within_ratio(friction, wall_friction, most_friction_ratio, "The log spiral fit", "give the passive coefficient")
    smooth = (1 + sin(friction)) / (1 - sin(friction))
    if wall_friction is None or wall_friction.value == 0:
        return smooth
    return smooth ** (1 + wall_friction / friction * sin(friction) / ln(constant(2)))


def seismic_passive_ratio(friction: Value, horizontal_coefficient: Value) -> Value:
    """Seismic over static passive pressure for level ground without cohesion, from Lancellotta's lower bound."""
    return tilted_passive_ratio(friction, step("ψ", atan(horizontal_coefficient), DEG))


def tilted_passive_ratio(friction: Value, tilt: Value) -> Value:
    """The same, with gravity tilted by atan(kh)."""
    if tilt >= friction:
        raise Unstable("The soil in front of the wall yields in the earthquake: atan(kh) exceeds its friction angle.")
    stress = (1 - sin(friction)) / (cos(tilt) - sqrt(sin(friction) ** 2 - sin(tilt) ** 2))
    return stress / cos(tilt) * exp((tilt - asin(sin(tilt) / sin(friction))) * tan(friction))


def _active_wedge(
    friction: Value, wall_friction: Value | None, slope: Value | None, batter: Value | None, tilt: Value | None
) -> Value:
    if wall_friction and exceeds(abs(wall_friction.value), friction):
        raise NotCovered("The friction on the wall exceeds that of the soil itself, so no wedge slides along the wall.")
    lean = _sum(wall_friction, batter, tilt) if wall_friction or batter or tilt else None
    if lean and at_least(lean, math.pi / 2):
        raise NotCovered("The wall's back is too flat for a wedge to slide along it.")
    face = _less(slope, batter) if slope else batter
    above = sin(_sum(friction, wall_friction)) * _sine_from_zero(_less(friction, tilt, slope))
    root = sqrt(_over(above, _cosine(lean), _cosine(face)))
    below = (_cosine(tilt), cos(batter) ** 2 if batter else None, _cosine(lean), (1 + root) ** 2)
    return _over(cos(_less(friction, tilt, batter)) ** 2, *below)


def _must_stand(friction: Value, slope: Value | None) -> None:
    if slope and exceeds(abs(slope.value), friction):
        raise Unstable(
            f"The slope of {math.degrees(abs(slope.value)):.1f}° is steeper than its soil stands: the friction angle "
            f"is {math.degrees(friction.value):.1f}°."
        )


def _within_ratio(friction: Value, wall_friction: Value | None, most: Value, method: str, remedy: str) -> None:
    # Files give a fraction of ϕ to two decimals of a degree, which must not put it over the limit.
    if wall_friction and wall_friction.value > most.value * friction.value + math.radians(0.005):
        raise NotCovered(f"{method} holds only for wall friction up to {most.value:.2f} of the soil's; {remedy}.")


def _rankine_root(friction: Value, slope: Value) -> Value:
    _must_stand(friction, slope)
    return sqrt(_from_zero(cos(slope) ** 2 - cos(friction) ** 2))


def _sine_from_zero(angle: Value) -> Value:
    return sin(_from_zero(angle))


def _from_zero(value: Value) -> Value:
    """Rounding can take a slope at its limit just past it."""
    return value if exceeds(value, 0) else greatest(value, 0)


def _cosine(angle: Value | None) -> Value | None:
    return cos(angle) if angle else None


def _sum(*angles: Value | None) -> Value:
    first, *rest = (angle for angle in angles if angle)
    return sum(rest, first)


def _less(angle: Value, *others: Value | None) -> Value:
    for other in filter(None, others):
        angle -= other
    return angle


def _over(numerator: Value, *factors: Value | None) -> Value:
    given = [factor for factor in factors if factor]
    return numerator / math.prod(given[1:], start=given[0]) if given else numerator
