"""The load of a spread footing abutment on the wall under it, by Example E5 of FHWA-NHI-10-025."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated

from codecheck.plugin import (
    EXTREME,
    FT,
    KIP_PER_FT,
    SEISMIC,
    SERVICE,
    STRENGTH,
    Check,
    ChecksNamed,
    Combination,
    Each,
    Force,
    From,
    NotCovered,
    Parameters,
    Recheck,
    Traffic,
    Value,
    called,
    check,
    greatest,
    least,
    path_of,
    quantity,
    step,
    total,
)
from codecheck.walls.mse.abutment import SpreadAbutment
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.absent_loads import live_loads, worst_without
from codecheck_plugins.aashto.footing.combinations import Resultant, factored
from codecheck_plugins.aashto.mse.abutments.spread_footing import E5
from codecheck_plugins.aashto.mse.loads.concentrated_loads import LocalLoad
from codecheck_plugins.names import GEC11

_STATES = SERVICE | STRENGTH | EXTREME


@dataclass(frozen=True)
class Reaction:
    """The footing's factored load on the wall, less the fill and traffic that it displaces, on its effective width."""

    vertical: Value
    horizontal: Value
    front: Value
    width: Value


@quantity(E5, "Forces of the abutment on the wall", limit_states=_STATES, source=GEC11, adds_to="external_forces")
def bridge_forces(
    spread_abutment: SpreadAbutment,
    abutment_force_list: Sequence[Force],
    abutment_bearing_loads: Resultant,
    abutment_traffic_pressure: Value | None,
    soils: Soils,
    height: Value,
    traffic_width: Value | None,
) -> list[Force]:
    """They act at the top of the wall, at the middle of the footing's effective width.

    If the footing overturns, that point is in front of it, which keeps the whole moment on the wall.
    """
    part = spread_abutment
    eccentricity = step("e′", abs(abutment_bearing_loads.offset(part.width)), FT)
    middle = step("x_P", part.offset + part.width / 2 - eccentricity, FT)
    displaced_arm = middle if middle > part.offset else part.offset
    displaced = step("b_d", part.offset + part.width, FT, "taken up by the abutment")
    fill = step("V_d", -soils.reinforced.unit_weight * part.fill_height * displaced, KIP_PER_FT)
    forces = [replace(each, arm=middle if each.direction == "vertical" else height) for each in abutment_force_list]
    forces.append(Force("Fill displaced by the abutment", "EV", "vertical", fill, displaced_arm))
    if abutment_traffic_pressure and traffic_width:
        traffic = step("V_qd", -abutment_traffic_pressure * displaced, KIP_PER_FT)
        forces.append(
            Force("Traffic displaced by the abutment", "LS", "vertical", traffic, displaced_arm, transient=True)
        )
    return forces


@quantity(E5, "Net load of the abutment on the wall", limit_states=_STATES, source=GEC11)
def bridge_reaction(
    spread_abutment: SpreadAbutment,
    bridge_forces: Sequence[Force],
    abutment_bearing_loads: Resultant,
    combination: Combination,
) -> Reaction:
    """Overturning fails the footing's own checks. Those of the wall that need its width are left unevaluated."""
    width = spread_abutment.width - 2 * abs(abutment_bearing_loads.offset(spread_abutment.width))
    if width <= 0:
        raise NotCovered("The abutment's footing overturns, so its load on the wall has no width. Revise it first.")
    return Reaction(
        step("P_net", total(size for size, _ in factored(bridge_forces, combination, "vertical")), KIP_PER_FT),
        step("F_A", total(size for size, _ in factored(bridge_forces, combination, "horizontal")), KIP_PER_FT),
        spread_abutment.offset,
        step("b′_f", width, FT),
    )


@quantity(E5, "The abutment as a load on the layers", source=GEC11)
def abutment_patch(
    service: Annotated[Reaction, From("bridge_reaction", limit_state="service")],
    strength: Annotated[Each[Reaction], From("bridge_reaction", limit_state="strength")],
    load_factor: Parameters,
) -> LocalLoad:
    """The load takes the ES factor on the layers. It is increased where its own load factors would give more."""
    factor = load_factor.mse_surcharge
    vertical = greatest(service.vertical, *(called("P_u", each.vertical) / factor for each in strength), 0)
    horizontal = greatest(service.horizontal, *(called("F_u", each.horizontal) / factor for each in strength))
    loads = step("P_v", vertical, KIP_PER_FT), step("P_H", horizontal, KIP_PER_FT)
    return LocalLoad("Abutment", "bridge", service.front, service.width, *loads)


@quantity("11.10.7.2", "The abutment's seismic load on the layers", limit_states=SEISMIC)
def abutment_seismic_patch(
    abutment_patch: LocalLoad,
    abutment_seismic_forces: Sequence[Force],
    reactions: Annotated[Each[Reaction], From("bridge_reaction", limit_state="seismic")],
) -> LocalLoad:
    """The earthquake reduces the footing's effective width."""
    width = step("b′_f,E", least(abutment_patch.width, *(called("b′_E", each.width) for each in reactions)), FT)
    load = step("P_H,E", total(each.size for each in abutment_seismic_forces), KIP_PER_FT)
    return replace(abutment_patch, width=width, vertical=None, horizontal=load)


@check("3.4.1", "Abutment and wall without live load", resistance=False)
def abutment_without_live_load(
    recheck: Annotated[
        Recheck, ChecksNamed("abutment_*", "rupture", "pullout", "connection", "bearing", "eccentricity")
    ],
    spread_abutment: SpreadAbutment,
    traffic: Traffic | None,
) -> Check:
    """The friction at the bearings is removed too, since a less eccentric footing spreads its lateral load deeper."""
    transient = (path_of(spread_abutment, field) for field in ("live_load", "horizontal_load"))
    return worst_without(recheck, [*live_loads(traffic, ()), *transient])
