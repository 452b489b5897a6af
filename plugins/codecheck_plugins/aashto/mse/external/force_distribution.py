"""How a force on the reinforced zone is distributed over its height, which gives the loads above any level."""

from dataclasses import dataclass

from codecheck.plugin import Force, Value, at_least, at_most, constant


@dataclass(frozen=True, kw_only=True)
class DistributedForce(Force):
    """A force that varies linearly between the base and `top`, with its centroid at the height `centroid`.

    Without a `top`, it reaches the ground behind the reinforced zone.
    """

    centroid: Value
    top: Value | None = None


def share_above(force: Force, level: Value, ground: Value) -> Value | None:
    """The share of a force that acts above a height `level`, or None where none of it does.

    A plain vertical force stands on top of the wall. A plain horizontal force is a pressure between base and `ground`.
    """
    if isinstance(force, DistributedForce):
        return _share_of_diagram(level, force.centroid, force.top or ground)
    return constant(1) if force.direction == "vertical" else _share_of_diagram(level, force.arm, ground)


def _share_of_diagram(level: Value, centroid: Value, top: Value) -> Value | None:
    """The centroid fixes the diagram: a triangle from the base, a trapezoid, or a triangle from the top."""
    if level <= 0 or (top > 0 and at_least(centroid, top)):
        return constant(1)
    if level >= top:
        return None
    if at_most(centroid, top.value / 3):
        return (1 - level / (3 * centroid)) ** 2 if level < 3 * centroid else None
    if centroid > 2 * top.value / 3:
        depth = 3 * (top - centroid)
        return 1 - (1 - (top - level) / depth) ** 2 if top - level < depth else constant(1)
    return (1 - level / top) * (1 + (6 * centroid / top - 3) * level / top)
