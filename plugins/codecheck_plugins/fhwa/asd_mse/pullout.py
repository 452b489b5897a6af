"""Pullout of each layer, and of the overlap of a wrapped face."""

from codecheck.plugin import (
    ASD,
    FT,
    KIP_PER_FT,
    Check,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    check,
    quantity,
    step,
)
from codecheck_plugins.names import INTERNAL


@quantity("pullout", "Pullout resistance", "P_r", KIP_PER_FT, limit_states=ASD, per="layer")
def pullout_resistance(
    pullout_factor: Value,
    pullout_scale: Value,
    pullout_overburden: Value,
    anchorage_length: Value,
    coverage_ratio: Value,
    mse_pullout: Parameters,
) -> Value:
    if pullout_factor <= 0 or pullout_overburden <= 0:
        raise Unstable("The layer has no pullout resistance.")
    resistance = pullout_factor * pullout_scale * pullout_overburden
    return resistance * anchorage_length * mse_pullout.surfaces * coverage_ratio


@quantity("pullout", "Factor of safety against pullout", "FS_po", limit_states=ASD, per="layer")
def pullout_safety_factor(pullout_resistance: Value, pullout_load: Value) -> Value:
    if pullout_load <= 0:
        raise NotApplicable("The layer carries no load.")
    return pullout_resistance / pullout_load


@check("pullout", "Pullout of the reinforcement", limit_states=ASD, per="layer", parts=INTERNAL)
def pullout(pullout_load: Value, pullout_safety_factor: Value, safety_factor: Parameters) -> Check:
    allowed = pullout_safety_factor / safety_factor.pullout * pullout_load
    return Check(demand=pullout_load, capacity=step("P_a", allowed, KIP_PER_FT))


@check("pullout", "Pullout of the overlap", limit_states=ASD, per="layer", parts=INTERNAL)
def overlap(overlap_length: Value, overlap_grip: Value, reinforcement_load: Value, safety_factor: Parameters) -> Check:
    if overlap_grip <= 0:
        raise Unstable("The overlap has no pullout resistance.")
    needed = safety_factor.pullout * reinforcement_load / overlap_grip
    return Check(demand=step("L_o,req", needed, FT), capacity=overlap_length)
