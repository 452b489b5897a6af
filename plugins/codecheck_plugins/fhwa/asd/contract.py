"""What a wall type must provide for `fhwa.asd` to serve it."""

from codecheck.plugin import KIP_PER_FT, Requirement
from codecheck_plugins.aashto import site_requirements as site
from codecheck_plugins.aashto.footing import contract as footing

_FROM_FOOTING = (
    "base_loads",
    "bearing_stress",
    "drainage_state",
    "effective_width",
    "nominal_bearing_resistance",
    "total_bearing_stress",
)

CONTRACT = (
    *(Requirement(name, "It comes from aashto.footing, which must serve the wall type too.") for name in _FROM_FOOTING),
    site.BASE_WIDTH,
    site.GEOTECHNICAL,
    site.EARTHQUAKE,
    footing.FOUNDATION_SOIL,
    footing.BASE_FRICTION,
    Requirement("passive_force", "The unfactored horizontal passive resistance.", KIP_PER_FT, optional=True),
    Requirement("undrained_passive_force", "The same in the undrained case.", KIP_PER_FT, optional=True),
    footing.FRICTION_ABOVE_BASE,
    footing.WEIGHT_BELOW_BASE,
    footing.TIPPING_LOADS,
)
