"""A cross-section of unit thickness, and the slip surfaces to try in it. Any consistent units will do."""

import math
from dataclasses import dataclass, replace

from codecheck.mechanics.slope.lines import Line, Point, between, mirrored

# In ksf. It keeps the wedges of a block surface from shearing apart through a solid wall.
_SOLID_COHESION = 50.0


@dataclass(frozen=True)
class Material:
    name: str
    unit_weight: float
    saturated_unit_weight: float
    cohesion: float
    friction_angle: float


@dataclass(frozen=True)
class Layer:
    """Everything below `top` and below the ground, until a later layer takes its place."""

    material: Material
    top: Line


@dataclass(frozen=True)
class Body:
    """A polygon that takes the place of the layers, and of earlier bodies, where it lies below the ground."""

    material: Material
    outline: Line

    @classmethod
    def solid(cls, name: str, unit_weight: float, outline: Line) -> "Body":
        """A wall of concrete or the like, in kip and ft."""
        return cls(Material(name, unit_weight, unit_weight, _SOLID_COHESION, 0), outline)


@dataclass(frozen=True)
class Surcharge:
    """A downward pressure, and a traction in the direction of sliding that acts `lever` above the ground.

    Only `resisting_share` of the pressure counts over a base that is level or rises toward the toe, where it can only
    hold the mass back.
    """

    name: str
    left: float
    right: float
    pressure: float
    traction: float = 0.0
    lever: float = 0.0
    resisting_share: float = 1.0


@dataclass(frozen=True)
class Tie:
    """A layer of reinforcement or an anchor, which pulls toward its tail.

    `pullout` pairs a distance from the head with the resistance of all that lies beyond it.
    """

    name: str
    head: Point
    tail: Point
    strength: float
    pullout: Line

    @property
    def length(self) -> float:
        return math.dist(self.head, self.tail)


@dataclass(frozen=True)
class Crack:
    """A surface rises vertically from where its upper end comes within `depth` of the ground."""

    depth: float
    water_filled: bool = False


@dataclass(frozen=True)
class Section:
    """No surface passes below `base`. A section with ties faces −x.

    Pore pressure is hydrostatic below the line `water`. Where that is above the ground, water stands on the ground.
    `members` are piles and the like, which are drawn and have neither weight nor strength.
    """

    ground: Line
    base: float
    layers: tuple[Layer, ...]
    water_unit_weight: float
    water: Line = ()
    bodies: tuple[Body, ...] = ()
    surcharges: tuple[Surcharge, ...] = ()
    ties: tuple[Tie, ...] = ()
    crack: Crack | None = None
    seismic_coefficient: float = 0.0
    members: tuple[Line, ...] = ()

    @property
    def height(self) -> float:
        return max(y for _, y in self.ground) - self.base

    @property
    def materials(self) -> list[Material]:
        return list(dict.fromkeys([each.material for each in self.layers] + [each.material for each in self.bodies]))

    @property
    def relief(self) -> float:
        """The height of the slope. On level ground, half the depth of the section is used as the length scale."""
        return max(y for _, y in self.ground) - min(y for _, y in self.ground) or self.height / 2

    def cropped(self, left: float, right: float) -> "Section":
        """The ground between two x, with the loads on it and without ties."""
        ground = between(self.ground, max(left, self.ground[0][0]), min(right, self.ground[-1][0]))
        surcharges = tuple(each for each in self.surcharges if each.left < right and each.right > left)
        return replace(self, ground=ground, surcharges=surcharges, ties=())

    def enlarged(self, *, deeper: bool) -> "Section":
        """With level ground for two more heights beyond each end, and if `deeper`, twice the height.

        A load that runs to an end of the ground runs on with it.
        """
        (first, low), (last, high), reach = self.ground[0], self.ground[-1], 2 * self.height
        surcharges = []
        for load in self.surcharges:
            left, right = load.left - reach * (load.left <= first), load.right + reach * (load.right >= last)
            surcharges.append(replace(load, left=left, right=right))
        ground = ((first - reach, low), *self.ground, (last + reach, high))
        return replace(self, ground=ground, base=self.base - deeper * self.height, surcharges=tuple(surcharges))

    def mirrored(self) -> "Section":
        return replace(
            self,
            ground=mirrored(self.ground),
            water=mirrored(self.water),
            layers=tuple(replace(layer, top=mirrored(layer.top)) for layer in self.layers),
            bodies=tuple(replace(body, outline=mirrored(body.outline)) for body in self.bodies),
            surcharges=tuple(replace(each, left=-each.right, right=-each.left) for each in self.surcharges),
        )


@dataclass(frozen=True)
class Circle:
    center: Point
    radius: float


@dataclass(frozen=True)
class Family:
    """Search limits for surfaces that slide toward −x. The default allows any surface, sliding either way.

    The lower end lies at or before `exit_before`, and the upper end at or after `entry_after`. The surface passes
    under every point of `under`. With `cuts_ties` it must cut a tie. It lies wholly `within` two x, if given.
    It is at least `least_depth` deep, and at least `edge_depth` if it lies in frictional soil under the edge of a load.
    """

    name: str = ""
    exit_before: float = math.inf
    entry_after: float = -math.inf
    under: tuple[Point, ...] = ()
    cuts_ties: bool = False
    least_depth: float = 0.0
    edge_depth: float = 0.0
    within: tuple[float, float] | None = None

    @property
    def either_way(self) -> bool:
        return math.isinf(self.exit_before)
