"""Article 11.9.2: the pile as a cantilever, before its top anchor is stressed.

The apparent pressure diagram envelops the later stages of excavation, but not this one.
"""

from dataclasses import dataclass
from typing import Annotated

from codecheck.plugin import (
    FT,
    NUMBER,
    Backslope,
    Check,
    CheckResult,
    ChecksNamed,
    MissingInput,
    NotApplicable,
    NotCovered,
    NotStated,
    Outcome,
    Parameters,
    Recheck,
    Unstable,
    Value,
    WaterTable,
    assume,
    at_most,
    check,
    exceeds,
    falls_short,
    least,
    path_of,
    quantity,
    solved,
    unrecorded,
    with_inputs,
)
from codecheck.walls.soldier_pile.anchors import Anchor, top_down
from codecheck.walls.soldier_pile.soils import PileStratum
from codecheck.walls.soldier_pile.wall import SoldierPileWall
from codecheck_plugins.aashto.earth_pressure.backslope import crest_height
from codecheck_plugins.aashto.pile.ground.coefficients import computed_active
from codecheck_plugins.aashto.pile.ground.profile import SoilProfile
from codecheck_plugins.names import STRUCTURAL

_EMBEDMENT = "pile_embedment"
_STAGE = "as a cantilever, before the top anchor is stressed"


@dataclass(frozen=True)
class FirstStage:
    depth: Value
    is_assumed: bool
    checks: list[CheckResult]
    file_paths: dict[str, str]

    def _in_file(self, path: str) -> str:
        """Maps a soil's path in the first stage back to its path in the wall file."""
        block, _, field = path.rpartition(".")
        return f"{self.file_paths[block]}.{field}" if block in self.file_paths else path

    def worst(self, *, embedment: bool) -> Check:
        checks = (each for each in self.checks if each.id.startswith(_EMBEDMENT) == embedment)
        worst = min(checks, key=lambda each: each.severity)
        if worst.outcome is Outcome.MISSING_INPUT:
            fields = [self._in_file(path) for path in worst.missing]
            if isinstance(worst.calculation.stop, NotStated):
                raise NotStated(*fields)
            reason = getattr(worst.calculation.stop, "reason", "")
            raise MissingInput(*fields, reason=f"The pile is checked {_STAGE}. {reason}")
        if worst.outcome is Outcome.FAIL and self.is_assumed:
            cdr = f" (CDR = {worst.ratio:.2f})" if worst.ratio else ""
            raise MissingInput(
                "overexcavation",
                reason=f"With the usual excavation below the top anchor, {worst.id} fails{cdr} {_STAGE}. "
                "Provide the construction sequence.",
            )
        if worst.demand is None or worst.capacity is None:
            stop = Unstable if worst.outcome is Outcome.FAIL else NotCovered
            raise stop(f"{worst.id} has no result {_STAGE}. {worst.message}")
        demand, capacity = (
            solved(side, getattr(worst, side), worst.unit, f"{worst.id} {_STAGE}", self.depth)
            for side in ("demand", "capacity")
        )
        return Check(demand, capacity, f"This is {worst.id} {_STAGE}.")


def _with_stage_coefficients(
    wall: SoldierPileWall, depth: Value, backslope: Backslope | None, profile: SoilProfile
) -> SoldierPileWall:
    """A given active coefficient is for the full height. A broken backslope loads a shallow cut relatively more."""
    changes = {}
    for zone in (*profile.retained, *profile.embedded) if backslope and crest_height(backslope) else ():
        soil = zone.soil
        if soil.active_coefficient and soil.friction_angle > 0:
            with unrecorded():
                ratio = computed_active(soil, backslope, depth) / computed_active(soil, backslope, wall.height)
            if ratio > 1:
                method = "the given coefficient, increased as the trial wedge's is for the shallower cut"
                increased = solved(
                    "k_a", soil.active_coefficient.value * ratio.value, NUMBER, method, soil.active_coefficient, depth
                )
                changes[path_of(soil, "active_coefficient")] = increased
    return with_inputs(wall, changes)


def _as_cantilever(wall: SoldierPileWall, depth: float) -> tuple[dict[str, object], dict[str, str]]:
    """The changes that raise the excavation line to this depth, and where each soil then comes from in the file."""
    changes: dict[str, object] = {"anchors": (), "scour_depth": None, "geotechnical.total_load": None}
    if wall.water_table:
        changes["water_table.front_depth"] = None
    if not falls_short(depth, wall.height):
        return changes, {}
    strata = [(f"strata[{number}].soil", each) for number, each in enumerate(wall.strata, start=1)]
    above = [(path, each.soil) for path, each in strata if at_most(each.depth, depth)]
    source, at_excavation = above[-1] if above else ("soils.retained", wall.soils.retained)
    strata = [(path, each) for path, each in strata if falls_short(each.depth, depth) or exceeds(each.depth, depth)]
    strata.append(
        ("soils.foundation", PileStratum.model_construct(None, depth=wall.height, soil=wall.soils.foundation))
    )
    strata.sort(key=lambda each: each[1].depth.value)
    changes |= {
        "height": depth,
        "embedment": wall.height.value + wall.embedment.value - depth,
        "soils.retained": wall.soils.retained,
        "soils.foundation": at_excavation,
        "strata": tuple(each for _, each in strata),
    }
    sources = {f"strata[{number}].soil": path for number, (path, _) in enumerate(strata, start=1)}
    return changes, sources | {"soils.foundation": source}


@quantity("11.9.2", "Depth of excavation before the top anchor is stressed", "H_c", FT)
def first_stage_depth(
    anchors: tuple[Anchor, ...], height: Value, overexcavation: Value | None, pile_stage: Parameters
) -> Value:
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    if overexcavation is None:
        assume("overexcavation is not given, so the usual excavation below the unstressed top anchor is assumed.")
    return least(top_down(anchors)[0].depth + (overexcavation or pile_stage.overexcavation), height)


@quantity("11.9.2", "The pile before the top anchor is stressed")
def first_stage(
    recheck: Annotated[Recheck, ChecksNamed(_EMBEDMENT, "pile_flexure", "pile_buckling", "pile_shear")],
    first_stage_depth: Value,
    overexcavation: Value | None,
    soil_profile: SoilProfile,
    backslope: Backslope | None,
    water_table: WaterTable | None,  # Read so that it is known to be stated.
) -> FirstStage:
    wall = recheck.wall
    assert isinstance(wall, SoldierPileWall)
    wall = _with_stage_coefficients(wall, first_stage_depth, backslope, soil_profile)
    changes, paths = _as_cantilever(wall, first_stage_depth.value)
    return FirstStage(first_stage_depth, overexcavation is None, recheck.all_checks_with(changes), paths)


@check("11.9.2", "Embedment before the top anchor is stressed")
def first_stage_embedment(first_stage: FirstStage) -> Check:
    return first_stage.worst(embedment=True)


@check("11.9.2", "Flexure and shear before the top anchor is stressed", parts=STRUCTURAL)
def first_stage_strength(first_stage: FirstStage) -> Check:
    return first_stage.worst(embedment=False)
