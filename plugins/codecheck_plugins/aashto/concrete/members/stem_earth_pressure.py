"""Applies the rules for the plane through the heel to the plane at the back of the stem."""

from codecheck.plugin import Requirement, Subgraph
from codecheck_plugins.aashto.concrete.loads import earth_pressure, live_load_surcharge, water
from codecheck_plugins.aashto.concrete.seismic import forces as seismic

LATERAL_FORCES = Subgraph(
    "lateral forces on a vertical plane",
    (
        earth_pressure.critical_wedge,
        earth_pressure.active_thrust_angle,
        earth_pressure.at_rest_coefficient,
        earth_pressure.active_coefficient,
        earth_pressure.active_thrust,
        earth_pressure.earth_parts,
        live_load_surcharge.traffic_reach,
        live_load_surcharge.traffic_thrust,
        live_load_surcharge.traffic_parts,
        water.buoyant_relief,
        water.water_parts,
        seismic.seismic_wedge,
        seismic.seismic_thrust,
        seismic.seismic_parts,
        seismic.seismic_traffic_parts,
    ),
    (Requirement("plane", "The vertical `Plane` on which the backfill acts."),),
)

STEM = LATERAL_FORCES.applied(
    "stem",
    title="Stem",
    inputs={"plane": "stem_plane"},
    renamed={
        "critical_wedge": "stem_wedge",
        "active_coefficient": "stem_coefficient",
        "active_thrust": "stem_thrust",
        "active_thrust_angle": "stem_thrust_angle",
    },
)
