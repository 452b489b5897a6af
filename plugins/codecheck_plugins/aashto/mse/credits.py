"""Values in the file that are more favorable than the specification's defaults, each tested as a credit."""

from collections.abc import Iterator

from codecheck.plugin import (
    Credit,
    Each,
    Geotechnical,
    NotApplicable,
    Parameters,
    Seismic,
    Value,
    consulted,
    exceeds,
    falls_short,
    path_of,
    quantity,
    take_credit,
    tan,
    unrecorded,
)
from codecheck.walls.mse.products import Geosynthetic, SteelGrid, SteelStrip
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backfill_cohesion import take_cohesion_credit
from codecheck_plugins.aashto.earth_pressure.given_coefficients import RESISTS, is_more_favorable
from codecheck_plugins.aashto.earth_pressure.site_credits import SOIL_SITE
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.internal.pullout_factors import default_pullout_factor

GIVEN_PULLOUT = Credit(
    "given_pullout_factors", "Pullout factors above the default values", without="the default values of F* and α"
)
CLOSE_WIRES = Credit(
    "close_transverse_wires",
    "Default F* for transverse wires that are too close to bear independently",
    without="F* for the minimum spacing of transverse wires",
)
HEAVY_WIRES = Credit(
    "heavy_transverse_wires",
    "Default F* for transverse wires that are heavier than the longitudinal wires",
    without="F* for transverse wires of the same size as the longitudinal wires",
)
LOW_INTERFACE_FRICTION = Credit(
    "pullout_factor_above_interface_friction",
    "F* above the tested interface friction of the geosynthetic",
    without="F* equal to the tangent of the tested interface friction angle",
)
WEAK_FILL = Credit(
    "default_pullout_in_weak_fill",
    "Default F* near the top of the wall, in a fill that is too weak to dilate",
    without="the default F* for deep layers at every depth",
)
SHORT_LIFE = Credit(
    "short_design_life", "Design life shorter than that of a permanent wall", without="a permanent wall's design life"
)


@quantity("3.11.5.8", "Credit for cohesion in the backfill")
def cohesion_credit(soils: Soils) -> None:
    """The thrust does not use it, but a steep backslope and global stability do."""
    consulted("soils")
    take_cohesion_credit(soils.retained)
    take_cohesion_credit(soils.reinforced)


def _favorable_pullout_fields(
    layer: PlacedLayer, soils: Soils, cover: Value | None, mse_pullout: Parameters, credit: Parameters
) -> Iterator[str]:
    product = layer.product
    if product.pullout_factor:
        wire = product.transverse.size if isinstance(product, SteelGrid) else None
        with unrecorded():
            default = default_pullout_factor(layer, soils, wire, mse_pullout, cover)
        if is_more_favorable(product.pullout_factor, default, RESISTS, credit):
            yield path_of(product, "pullout_factor")
    scale = product.scale_factor if isinstance(product, Geosynthetic) else None
    if scale and is_more_favorable(scale, mse_pullout[f"{product.type}_scale"], RESISTS, credit):
        yield path_of(product, "scale_factor")


def _take_grid_credits(grid: SteelGrid, mse_grid: Parameters) -> None:
    """The default F* grows without limit as the transverse wires get closer or heavier."""
    if falls_short(grid.transverse.spacing, mse_grid.minimum_spacing):
        path = path_of(grid.transverse, "spacing")
        reason = f"{path} is below the range of the default equation."
        take_credit(CLOSE_WIRES, reason, instead={path: mse_grid.minimum_spacing})
    if exceeds(grid.transverse.size, grid.longitudinal.size):
        path = path_of(grid.transverse, "size")
        reason = f"{path} exceeds the size of the longitudinal wires, so the welds may not develop its resistance."
        take_credit(HEAVY_WIRES, reason, instead={path: grid.longitudinal.size})


def _take_weak_fill_credit(product: SteelGrid | SteelStrip, soils: Soils, mse_pullout: Parameters) -> None:
    """The higher F* of shallow steel comes from the dilation of a dense granular fill."""
    if isinstance(product, SteelGrid):
        deep = mse_pullout.grid_deep * product.transverse.size / product.transverse.spacing
    else:
        deep = tan(soils.reinforced.friction_angle)
        if not product.ribbed and deep >= mse_pullout.smooth_strip:
            return
    reason = "The friction angle of the reinforced fill is below that of a select granular fill."
    take_credit(WEAK_FILL, reason, instead={path_of(product, "pullout_factor"): deep})


@quantity("11.10.6.3.2", "Credit for pullout factors")
def pullout_credit(
    layer: Each[PlacedLayer],
    soils: Soils,
    mse_pullout: Parameters,
    mse_grid: Parameters,
    credit: Parameters,
    abutment_cover: Value | None = None,
) -> None:
    fields = (_favorable_pullout_fields(each, soils, abutment_cover, mse_pullout, credit) for each in layer)
    for path in dict.fromkeys(path for paths in fields for path in paths):
        take_credit(GIVEN_PULLOUT, f"{path} exceeds the default, and needs pullout tests.", instead={path: None})
    is_weak = falls_short(soils.reinforced.friction_angle, credit.select_fill_friction)
    for product in {each.given.product: each.product for each in layer}.values():
        if is_weak and not isinstance(product, Geosynthetic) and not product.pullout_factor:
            _take_weak_fill_credit(product, soils, mse_pullout)
        if isinstance(product, SteelGrid) and not product.pullout_factor:
            _take_grid_credits(product, mse_grid)
        elif isinstance(product, Geosynthetic) and product.interface_friction_angle:
            factor = product.pullout_factor or mse_pullout.geosynthetic * tan(soils.reinforced.friction_angle)
            tested = tan(product.interface_friction_angle)
            if is_more_favorable(factor, tested, RESISTS, credit):
                reason = f"{path_of(product, 'interface_friction_angle')} shows less friction than F* assumes."
                take_credit(LOW_INTERFACE_FRICTION, reason, instead={path_of(product, "pullout_factor"): tested})


@quantity("11.5.1", "Credit for a short design life")
def design_life_credit(design_life: Value | None, mse_fill: Parameters, mse_durability: Parameters) -> None:
    if design_life is None:
        raise NotApplicable("The file gives no design life.")
    if exceeds(design_life, mse_durability.temporary_life) and falls_short(design_life, mse_fill.permanent_life):
        reason = "The design life is too long for a temporary wall, and too short for a permanent one."
        take_credit(SHORT_LIFE, reason, instead={"design_life": mse_fill.permanent_life})


@quantity("11.10.7.1", "Credit for an unstated site class")
def site_class_credit(design_earthquake: Seismic, geotechnical: Geotechnical) -> None:
    if geotechnical.rock and design_earthquake.peak_ground_acceleration and design_earthquake.site_class is None:
        reason = "The wall is on rock, and site classes A and B increase the seismic coefficient."
        take_credit(SOIL_SITE, reason, instead={"seismic.site_class": "B"})
