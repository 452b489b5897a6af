"""The drained and undrained analyses of a wall, and the citations that several clauses share."""

from dataclasses import dataclass

from codecheck.plugin import SERVICE, STRENGTH, Unstable, Value, locations
from codecheck.walls.soldier_pile.soils import PileSoil, PileStratum, Soils

STATIC = SERVICE | STRENGTH
STATE = "stress_state"
MEMBER = "11.8.5.1, 11.9.5.2"  # vertical elements of cantilever and of anchored walls
PASSIVE = "11.8.4.1, 11.9.4.3"


@dataclass(frozen=True)
class StressState:
    undrained: bool

    def clay_strength(self, soil: PileSoil) -> Value | None:
        """The strength of a soil that this analysis takes in total stress, and None for any other."""
        if _frictionless(soil):
            return soil.undrained_strength or soil.cohesion
        return soil.undrained_strength if self.undrained else None


def _frictionless(soil: PileSoil) -> bool:
    return soil.friction_angle.value == 0


def _every_soil(soils: Soils, strata: tuple[PileStratum, ...]) -> list[PileSoil]:
    return [soils.retained, soils.foundation, *(stratum.soil for stratum in strata)]


@locations("Drained and undrained analyses")
def stress_state(soils: Soils, strata: tuple[PileStratum, ...]) -> dict[str, StressState]:
    every = _every_soil(soils, strata)
    if any(_frictionless(soil) and not soil.undrained_strength and soil.cohesion.value == 0 for soil in every):
        raise Unstable("A soil has no friction angle, cohesion or undrained strength, so it has no shear strength.")
    if any(soil.undrained_strength and not _frictionless(soil) for soil in every):
        return {"": StressState(False), "undrained": StressState(True)}
    if _frictionless(soils.retained) or _frictionless(soils.foundation):
        return {"undrained": StressState(True)}
    return {"": StressState(False)}
