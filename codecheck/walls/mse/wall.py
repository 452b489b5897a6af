"""The MSE wall file."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from codecheck.plugin import (
    FT,
    YEAR,
    About,
    Geotechnical,
    Measure,
    Part,
    RetainingWall,
    Role,
    Value,
    exceeds,
    if_stated,
)
from codecheck.walls.mse.abutment import PileAbutment, TaggedAbutment
from codecheck.walls.mse.facing import TaggedFacing
from codecheck.walls.mse.loads import Barrier, ConcentratedLoad, Pavement
from codecheck.walls.mse.products import TaggedProduct
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils


class Methods(Part):
    internal_stability: Annotated[
        Literal["simplified", "coherent_gravity", "stiffness"] | None,
        About("The method for the reinforcement loads. The default is the Simplified Method."),
    ] = None


class MseWall(RetainingWall):
    type: Literal["mse"]
    height: Annotated[
        Value, Measure(FT, "H", "Design height, from the leveling pad to the top.", usual=("1 ft", "150 ft"))
    ]
    embedment: Annotated[Value, Measure(FT, "d", "Depth of the leveling pad below the ground in front.", least=0)]
    frost_depth: Annotated[Value | None, Measure(FT, "d_frost", "Frost depth, on frost-susceptible soil.", least=0)] = (
        None
    )
    scour_depth: Annotated[
        Value | None, Measure(FT, "d_scour", "Depth that scour, erosion or excavation may take from the toe.", least=0)
    ] = None
    scour_cause: Annotated[
        Literal["water", "excavation"] | None,
        About(
            "What removes that soil. Flowing water is assumed, which brings a differential head.", role=Role.PROPERTY
        ),
    ] = None
    design_life: Annotated[
        Value | None, Measure(YEAR, "t_d", "Design life.", usual=("1 month", "200 yr"), role=Role.PROPERTY)
    ] = None
    soils: Annotated[Soils, About("The three soils.")]
    geotechnical: Annotated[Geotechnical, About("Values from the geotechnical report.", role=Role.PROPERTY)] = Field(
        default_factory=Geotechnical
    )
    facing: Annotated[TaggedFacing | None, About("The facing.", role=Role.PROPERTY)] = None
    products: Annotated[dict[str, TaggedProduct], About("Reinforcement products, by name.", role=Role.PROPERTY)] = (
        Field(default_factory=dict)
    )
    reinforcement: Annotated[Reinforcement, About("The layout of the soil reinforcement.")]
    pavement: Annotated[Pavement | None, About("Pavement on top.")] = None
    barrier: Annotated[Barrier | None, About("A traffic barrier on top.")] = None
    concentrated_loads: Annotated[
        tuple[ConcentratedLoad, ...], Field(max_length=50), About("Strips, footings and point loads on top.")
    ] = ()
    abutment: Annotated[TaggedAbutment | None, About("A bridge abutment on top.")] = None
    methods: Annotated[Methods, About("Choices among methods.", role=Role.PROPERTY)] = Field(default_factory=Methods)

    def problems(self) -> Iterator[tuple[str, str]]:
        yield from super().problems()
        with if_stated():
            if self.embedment >= self.height:
                yield "embedment", "is not less than the height, which includes it"
        with if_stated():
            yield from self.reinforcement.depth_problems("reinforcement", self.height)
        with if_stated():
            yield from self.reinforcement.product_problems("reinforcement", self.products)
        if abutment := self.abutment:
            if self.backslope:
                yield "backslope", "cannot go with an abutment, behind which the fill is level"
            if exceeds(abutment.offset + abutment.width, self.reinforcement.length):
                yield "abutment.width", "puts the footing beyond the back of the reinforced zone"
            if isinstance(abutment, PileAbutment) and abutment.reinforcement:
                yield from abutment.reinforcement.product_problems("abutment.reinforcement", self.products)
                yield from abutment.reinforcement.depth_problems("abutment.reinforcement", abutment.fill_height)


WALL = MseWall
