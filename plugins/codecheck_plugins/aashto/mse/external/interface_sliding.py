"""Article 11.10.5.3: sliding of the wall above each continuous layer of geosynthetic, along that layer."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from codecheck.plugin import (
    DEG,
    EXTREME,
    FT,
    KIP_PER_FT,
    ULTIMATE,
    Check,
    Combination,
    Force,
    MissingInput,
    NotApplicable,
    Parameters,
    Value,
    at_least,
    check,
    falls_short,
    greatest,
    least,
    note,
    path_of,
    quantity,
    step,
    tan,
    total,
    unrecorded,
)
from codecheck.walls.mse.products import Geosynthetic, Product
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.external.force_distribution import share_above


@dataclass(frozen=True)
class Sheet:
    """A continuous layer, `level` above the base. `untested` is the field that would replace a default `angle`."""

    number: int
    level: Value
    angle: Value
    untested: str = ""


@dataclass(frozen=True)
class LoadedSheets:
    """The continuous layers from the top down, and the forces that one load combination factors."""

    sheets: Sequence[Sheet]
    forces: Sequence[tuple[Value, Force]]
    ground: Value
    fill_angle: Value

    def compared(self, factored: Callable[[Value], Value]) -> Check:
        """The governing layer. `factored` turns a nominal resistance into the one that may be used."""
        with unrecorded():
            ratios = {each.number: self._ratio(each, factored) for each in self.sheets}
            ranked = sorted(self.sheets, key=lambda each: ratios[each.number])
            short = [each for each in ranked if falls_short(ratios[each.number], 1)]
            # No test can show more friction on a layer than the fill itself has.
            at_best = [replace(each, angle=self.fill_angle) if each.untested else each for each in short]
            failing = [each for each in at_best if falls_short(self._ratio(each, factored), 1)]
        if short and not failing:
            ratio = math.floor(ratios[short[0].number] * 100) / 100  # so that a shortfall never prints as 1.00
            raise MissingInput(
                *(each.untested for each in short),
                reason=f"With the default interface friction, sliding on layer {short[0].number} has a CDR of "
                f"{ratio:.2f}. Provide the result of an interface shear test.",
            )
        sheet = (failing or ranked)[0]
        if failing and sheet.untested:
            note("The layer fails even with the friction angle of the fill, which no interface can exceed.")
        return replace(self._compare(sheet, factored), message=f"Layer {sheet.number} governs.")

    def _ratio(self, sheet: Sheet, factored: Callable[[Value], Value]) -> float:
        compared = self._compare(sheet, factored)
        return compared.capacity.value / compared.demand.value if compared.demand > 0 else math.inf

    def _compare(self, sheet: Sheet, factored: Callable[[Value], Value]) -> Check:
        level = step("y", sheet.level, FT, f"height of layer {sheet.number} above the base")
        loads: dict[str, list[Value]] = {"vertical": [], "horizontal": []}
        for factor, force in self.forces:
            if share := share_above(force, level, self.ground):
                load = factor * force.size * share if share < 1 else factor * force.size
                symbol = "V_y" if force.direction == "vertical" else "H_y"
                loads[force.direction].append(step(symbol, load, KIP_PER_FT, f"{force.name.lower()}, above the layer"))
        vertical = step("ΣV_y", total(loads["vertical"]), KIP_PER_FT)
        horizontal = step("ΣH_y", total(loads["horizontal"]), KIP_PER_FT)
        friction = tan(step("ρ_y", least(sheet.angle, self.fill_angle), DEG))
        return Check(horizontal, step("R_y", factored(greatest(vertical, 0) * friction), KIP_PER_FT))


@quantity("11.10.5.3", "Continuous layers of reinforcement")
def continuous_layers(
    reinforcement: Reinforcement,
    products: dict[str, Product],
    height: Value,
    default_interface_angle: Value,
    interface_friction_angle: Value | None,
    mse_sliding: Parameters,
) -> list[Sheet]:
    layers, sheets = reinforcement.top_down, []
    if not layers:
        raise NotApplicable("The file gives no layers. Sliding on them belongs to the design for internal stability.")
    for number, layer in enumerate(layers, start=1):
        product = products[layer.product]
        if isinstance(product, Geosynthetic) and at_least(product.coverage_ratio, mse_sliding.continuous_coverage):
            tested = product.interface_friction_angle
            lowest = interface_friction_angle if number == len(layers) else None
            untested = "" if tested else path_of(product, "interface_friction_angle")
            angle = lowest or tested or default_interface_angle
            sheets.append(Sheet(number, greatest(height - layer.depth, 0), angle, untested))
    if not sheets:
        raise NotApplicable("No layer is a continuous sheet of geosynthetic.")
    return sheets


def sheets_under_load(
    sheets: Sequence[Sheet], forces: Sequence[Force], combination: Combination, ground: Value, soils: Soils
) -> LoadedSheets:
    """Live load on top is left out, as it is at the base."""
    factors = ((combination.factor(each.load, each.direction), each) for each in forces if not each.transient)
    acting = [(factor, force) for factor, force in factors if factor]
    # An impact is a local load on the layers that it reaches, which are checked for it in rupture and pullout.
    impacts = [force for _, force in acting if force.load == "CT"]
    below_impact = [
        sheet for sheet in sheets if all(at_least(share_above(force, sheet.level, ground) or 0, 1) for force in impacts)
    ]
    return LoadedSheets(below_impact or sheets[-1:], acting, ground, soils.reinforced.friction_angle)


@check("11.10.5.3", "Sliding on the reinforcement", limit_states=ULTIMATE)
def interface_sliding(
    continuous_layers: Sequence[Sheet],
    external_forces: Sequence[Force],
    combination: Combination,
    thrust_height: Value,
    soils: Soils,
    resistance_factor: Parameters,
    limit_state: str,
) -> Check:
    factor = resistance_factor.extreme if limit_state in EXTREME else resistance_factor.sliding
    sheets = sheets_under_load(continuous_layers, external_forces, combination, thrust_height, soils)
    return sheets.compared(lambda nominal: factor * nominal)
