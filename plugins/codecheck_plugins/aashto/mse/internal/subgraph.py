"""The internal stability rules that apply to any set of layers: those of the wall, or those behind an abutment."""

from codecheck.plugin import FT, KIP_PER_FT, KSF, Requirement, Subgraph
from codecheck_plugins.aashto.mse import credits
from codecheck_plugins.aashto.mse.facing import connections
from codecheck_plugins.aashto.mse.internal import (
    active_zone,
    lateral_stress,
    layers,
    pullout,
    pullout_factors,
    reinforcement_load,
    rupture,
    stiffness_method,
    vertical_stress,
)
from codecheck_plugins.aashto.mse.materials import corrosion
from codecheck_plugins.aashto.mse.seismic import internal_loads

LAYER = Requirement("layer", "The layers of reinforcement, as locations.")

# The wall's own layers use these rules under the names that they are written with.
LAYER_DESIGN = Subgraph(
    "layer design",
    rules=(
        layers.tributary_band,
        layers.tributary_height,
        layers.layer_length,
        layers.coverage_ratio,
        lateral_stress.lateral_profile,
        lateral_stress.lateral_coefficient,
        vertical_stress.overburden,
        reinforcement_load.horizontal_stress,
        stiffness_method.stiffness_method,
        corrosion.zinc_life,
        corrosion.steel_loss,
        corrosion.galvanizing,
        active_zone.active_length,
        active_zone.anchorage_length,
        internal_loads.active_zone_weight,
        internal_loads.total_anchorage_length,
        internal_loads.inertia_share,
        pullout_factors.transverse_diameter,
        pullout_factors.pullout_factor,
        pullout_factors.pullout_scale,
        pullout_factors.fill_uniformity,
        pullout_factors.transverse_spacing,
        credits.pullout_credit,
        pullout.pullout_overburden,
        pullout.unit_pullout_resistance,
        pullout.pullout,
        pullout.minimum_anchorage_length,
        rupture.long_term_strength,
        rupture.reinforcement_strength,
        rupture.rupture,
        rupture.reduction_factors,
        connections.long_term_connection_strength,
        connections.connection_resistance,
        connections.connection_load,
        connections.connection,
    ),
    inputs=(
        LAYER,
        Requirement("layer_loading", "The surcharges on the layers, unfactored."),
        Requirement("inextensible_zone_width", "The width of the active zone at the top, for steel.", FT),
        Requirement("reinforcement_load", "The maximum factored load in each layer, T_max.", KIP_PER_FT),
        Requirement("pullout_load", "The factored static load in each layer for pullout.", KIP_PER_FT),
        Requirement("transient_load", "The seismic or impact load in each layer.", KIP_PER_FT, optional=True),
        Requirement("stress_depth", "The depth for a layer's stress, if not the layer's own.", FT, optional=True),
        Requirement("internal_method", "The method for T_max, if not the Simplified Method.", optional=True),
        Requirement("pullout_waiver", "The agency's reason for not checking a layer's pullout.", optional=True),
        Requirement("abutment_cover", "The height of abutment fill above the layers.", FT, optional=True),
        Requirement("backslope_shape", "The backslope above the layers.", optional=True),
        Requirement("mechanical_cover", "The rise of that backslope over the active zone.", FT, optional=True),
        Requirement("slope_overburden", "The weight of that backslope on the resistant zone.", KSF, optional=True),
        Requirement("blanket_loads", "Uniform surcharges that add to the seismic inertia.", optional=True),
        Requirement("patch_loads", "Concentrated loads that add to the seismic inertia.", optional=True),
        Requirement("heavy_facing_weight", "A facing that adds to the seismic inertia.", KIP_PER_FT, optional=True),
        Requirement("standing_water", "The water levels in the reinforced fill.", optional=True),
    ),
)
