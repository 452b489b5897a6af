"""The soils of a soldier pile wall, and what the geotechnical report gives for them."""

from collections.abc import Iterator
from typing import Annotated

from codecheck.plugin import (
    DEG,
    FT,
    KIP,
    KIP_PER_FT,
    NUMBER,
    About,
    Measure,
    Part,
    Role,
    Soil,
    Stratum,
    Value,
    default,
    if_stated,
)


class PileSoil(Soil):
    wall_friction: Annotated[
        Value,
        Measure(DEG, "δ", "Friction on the wall. Pressures act at this angle.", least=0, role=Role.PROPERTY),
    ] = default("0 deg")
    active_coefficient: Annotated[
        Value | None,
        Measure(
            NUMBER,
            "k_a",
            "Active coefficient along the wall friction, allowing for any backslope. Calculated if omitted.",
            most=2,
            usual=(0.15, 1),
            role=Role.PROPERTY,
        ),
    ] = None
    passive_coefficient: Annotated[
        Value | None,
        Measure(
            NUMBER,
            "k_p",
            "Passive coefficient along the wall friction, allowing for any toe slope. Calculated if omitted.",
            usual=(0.5, 20),
            role=Role.PROPERTY,
        ),
    ] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        yield from super().problems()
        with if_stated():
            yield from self.too_rough(self.wall_friction)
        for field in ("active_coefficient", "passive_coefficient"):
            with if_stated():
                given = getattr(self, field)
                if given and self.friction_angle.value == 0 and given.value != 1:
                    yield (
                        field,
                        "is 1 in a soil with no friction angle, whose strength is a separate term; leave it out",
                    )


class Soils(Part):
    retained: Annotated[PileSoil, About("The soil above the excavation line.", subscript="r")]
    foundation: Annotated[PileSoil, About("The soil below the excavation line.", subscript="f")]


class PileStratum(Stratum):
    soil: Annotated[PileSoil, About("The stratum's soil.")]


class PileGeotechnical(Part):
    total_load: Annotated[
        Value | None,
        Measure(
            KIP_PER_FT,
            "P_total",
            "Unfactored horizontal earth load on an anchored wall, spread as the apparent pressure.",
            usual=("0.5 kip/ft", "500 kip/ft"),
        ),
    ] = None
    stiff_clay_coefficient: Annotated[
        Value | None, Measure(NUMBER, "k_c", "Apparent pressure in stiff clay, over γH.", most=1, role=Role.PROPERTY)
    ] = None
    base_failure_depth: Annotated[
        Value | None,
        Measure(FT, "d_b", "Depth of a failure in soft clay, below the excavation line.", least=0, role=Role.PROPERTY),
    ] = None
    factored_axial_resistance: Annotated[
        Value | None,
        Measure(
            KIP, "R_R", "Factored bearing resistance of one pile.", usual=("5 kip", "3000 kip"), role=Role.PROPERTY
        ),
    ] = None
