"""Article 11.10.6.4.2a: the loss of steel to corrosion over the design life."""

from codecheck.plugin import (
    IN,
    MIL,
    YEAR,
    Check,
    Each,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    at_most,
    check,
    greatest,
    least,
    quantity,
    step,
)
from codecheck.walls.mse.products import Geosynthetic
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.names import INTERNAL


def zinc_thickness_of(layer: PlacedLayer) -> Value:
    if isinstance(layer.product, Geosynthetic):
        raise NotApplicable("The layer is not steel.")
    return layer.product.zinc_thickness


@quantity("11.10.6.4.2a", "Service life of the zinc coating", "t_zinc", YEAR, per="layer")
def zinc_life(layer: PlacedLayer, corrosion: Parameters) -> Value:
    zinc = zinc_thickness_of(layer)
    early_loss = corrosion.early_zinc_rate * corrosion.early_period
    if zinc <= early_loss:
        return zinc / corrosion.early_zinc_rate
    return corrosion.early_period + (zinc - early_loss) / corrosion.zinc_rate


@quantity("11.10.6.4.2a", "Sacrificial thickness", "E_s", IN, per="layer")
def steel_loss(design_life: Value, zinc_life: Value, corrosion: Parameters) -> Value:
    return 2 * corrosion.steel_rate * greatest(design_life - zinc_life, 0)


def corroded(symbol: str, size: Value, steel_loss: Value, what: str) -> Value:
    if steel_loss >= size:
        raise Unstable(f"The {what} corrode through within the design life.")
    return step(symbol, size - steel_loss, IN)


@check("11.10.6.4.2a", "Minimum galvanizing", resistance=False, parts=INTERNAL)
def galvanizing(layer: Each[PlacedLayer], design_life: Value | None, mse_durability: Parameters) -> Check:
    """The specified corrosion rates apply only to galvanized steel, since bare steel pits."""
    coats = {each.given.product: zinc_thickness_of(each) for each in layer if not each.extensible}
    if not coats:
        raise NotApplicable("No layer is steel.")
    if design_life and at_most(design_life, mse_durability.temporary_life):
        raise NotApplicable("The steel in a temporary wall need not be galvanized.")
    return Check(demand=mse_durability.minimum_zinc, capacity=step("t_z,min", least(*coats.values()), MIL))
