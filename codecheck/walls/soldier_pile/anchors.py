"""Ground anchors: one to each pile in each row."""

from collections.abc import Iterable, Iterator
from typing import Annotated, Literal

from codecheck.plugin import (
    DEG,
    FT,
    IN,
    IN2,
    KIP_PER_FT,
    KSF,
    KSI,
    PI,
    About,
    Measure,
    Part,
    Role,
    Value,
    if_stated,
    required,
)


class Tendon(Part):
    area: Annotated[Value, Measure(IN2, "A_s", "Area of steel in one anchor.", usual=("0.1 in2", "12 in2"))]
    strength: Annotated[
        Value,
        Measure(KSI, "f_pu", "Ultimate strength; for mild steel, the yield strength.", usual=("36 ksi", "300 ksi")),
    ]
    steel: Annotated[Literal["high_strength", "mild"], About("Prestressing strand or bar, or mild steel bar.")] = (
        "high_strength"
    )

    @property
    def nominal_resistance(self) -> Value:
        return self.area * self.strength


class Bond(Part):
    """The nominal bond between grout and ground: a resistance per length, or a stress and a diameter."""

    ground: Annotated[Literal["granular", "cohesive", "rock"], About("The ground around the bond length.")]
    resistance: Annotated[
        Value | None, Measure(KIP_PER_FT, "Q_a", "Nominal resistance per length.", usual=("0.5 kip/ft", "100 kip/ft"))
    ] = None
    stress: Annotated[Value | None, Measure(KSF, "τ_n", "Nominal bond stress.", usual=("0.3 ksf", "70 ksf"))] = None
    diameter: Annotated[Value | None, Measure(IN, "d_h", "Diameter of the hole.", usual=("3 in", "24 in"))] = None
    proof_tested: Annotated[bool, About("Whether every anchor is tested to its factored load.")] = False

    @property
    def nominal_per_length(self) -> Value:
        return self.resistance or PI * required(self.diameter) * required(self.stress)

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            if self.resistance and (self.stress or self.diameter):
                yield "resistance", "competes with stress and diameter; give it or them"
            elif not self.resistance and not (self.stress and self.diameter):
                yield "resistance", "is required, unless both stress and diameter are given"


class Anchor(Part):
    depth: Annotated[Value, Measure(FT, "z", "Depth of the head below the top of the wall.")]
    inclination: Annotated[
        Value, Measure(DEG, "i", "Angle below the horizontal.", least=0, below="90 deg", usual=(0, "45 deg"))
    ]
    free_length: Annotated[Value | None, Measure(FT, "L_f", "Unbonded length.", usual=("3 ft", "250 ft"))] = None
    bond_length: Annotated[Value | None, Measure(FT, "L_a", "Bonded length.", usual=("3 ft", "100 ft"))] = None
    tendon: Annotated[
        Tendon | None, About("The tendon. If omitted, it is left to the contractor.", role=Role.PROPERTY)
    ] = None
    bond: Annotated[Bond | None, About("The bond. If omitted, it is left to the contractor.", role=Role.PROPERTY)] = (
        None
    )


def top_down(anchors: Iterable[Anchor]) -> list[Anchor]:
    """In the order that numbers them."""
    return sorted(anchors, key=lambda anchor: anchor.depth.value)
