"""Attachment 1, step 7: Terzaghi's bearing capacity of a strip as wide as the reinforced zone."""

from dataclasses import replace

from codecheck.plugin import (
    ASD,
    FT,
    KSF,
    PI,
    Parameters,
    Requirement,
    Rule,
    Subgraph,
    Value,
    constant,
    cos,
    degrees,
    exp,
    quantity,
    tan,
    total,
)
from codecheck_plugins.aashto.footing import bearing_equation as general
from codecheck_plugins.aashto.footing.bearing_equation import BearingSoil, UnitWeights
from codecheck_plugins.aashto.footing.drained_and_undrained import PER

ARTICLE = "Attachment 1, step 7"


@quantity(ARTICLE, "Bearing capacity factor for embedment (Terzaghi)", "N_q", per=PER)
def bearing_factor_nq(bearing_soil: BearingSoil) -> Value:
    friction = bearing_soil.friction_angle
    if friction is None:
        return constant(1)
    spiral = exp((3 * PI / 2 - friction / degrees(180) * PI) * tan(friction))
    return spiral / (2 * cos(degrees(45) + friction / 2) ** 2)


@quantity(ARTICLE, "Bearing capacity factor for cohesion (Terzaghi)", "N_c", per=PER)
def bearing_factor_nc(bearing_soil: BearingSoil, bearing_factor_nq: Value, terzaghi: Parameters) -> Value:
    friction = bearing_soil.friction_angle
    return (bearing_factor_nq - 1) / tan(friction) if friction else terzaghi.clay_factor


@quantity(ARTICLE, "Bearing capacity factor for unit weight (Terzaghi)", "N_γ", per=PER)
def bearing_factor_ngamma(bearing_soil: BearingSoil, terzaghi: Parameters) -> Value:
    friction = bearing_soil.friction_angle
    return terzaghi.table("weight_factor").at(friction) if friction else constant(0)


_WIDTH = Requirement("effective_width", "Width of the base that is used in bearing", FT)
bearing_unit_weights = replace(
    Subgraph("unit weights in bearing", [general.bearing_unit_weights], [_WIDTH]).applied(
        inputs={"effective_width": "base_width"}
    )[0],
    article=ARTICLE,
)


@quantity(ARTICLE, "Ultimate bearing capacity in general shear", "q_n", KSF, limit_states=ASD, per=PER)
def computed_bearing_resistance(
    bearing_soil: BearingSoil,
    uniform_ground: bool,
    base_width: Value,
    bearing_depth: Value | None,
    bearing_unit_weights: UnitWeights,
    bearing_factor_nc: Value,
    bearing_factor_nq: Value,
    bearing_factor_ngamma: Value,
    slope_bearing_factors: tuple[Value, Value] | None,
) -> Value:
    nc, ngamma = slope_bearing_factors or (bearing_factor_nc, bearing_factor_ngamma)
    terms = [bearing_soil.cohesion * nc]
    if bearing_depth:
        terms.append(bearing_unit_weights.beside * bearing_depth * bearing_factor_nq)
    return total([*terms, 0.5 * bearing_unit_weights.under * base_width * ngamma])


def for_soil(prefix: str, soil: str) -> tuple[Rule, ...]:
    """The three factors and the bearing capacity, for the soil strength that the rule named `soil` provides."""
    rules = [bearing_factor_nq, bearing_factor_nc, bearing_factor_ngamma, computed_bearing_resistance]
    strength = Requirement("bearing_soil", "Cohesion and friction angle of the foundation soil")
    return Subgraph("Terzaghi's bearing capacity", rules, [strength]).applied(prefix, inputs={"bearing_soil": soil})
