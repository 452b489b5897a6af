"""Equations of Section 5 that apply to any reinforced concrete section, including a facing panel."""

from codecheck.plugin import KSI, Parameters, Value, at_most, interpolate, measured_in, one, sqrt, step


def root_strength(strength: Value) -> Value:
    """√f′c, as a stress."""
    return sqrt(measured_in(strength, KSI)) * one(KSI)


def block_ratio(strength: Value, flexure: Parameters) -> Value:
    """β1: the ratio of the depth of the stress block to the depth of the neutral axis."""
    if at_most(strength, flexure.ordinary_strength):
        return flexure.block_ratio
    return step("β_1", flexure.table("block_ratios").at(strength))


def transition_factor(strain: Value, yield_strain: Value, flexure: Parameters) -> Value:
    """Article 5.5.4.2: the resistance factor of a section that is not tension-controlled."""
    low, high = (yield_strain, flexure.compression_factor), (flexure.tension_controlled_strain, flexure.tension_factor)
    return interpolate(strain, low, high)
