"""What a wall type must provide for `aashto.stability_wall` to serve it."""

from dataclasses import replace

from codecheck.plugin import KSF, NUMBER, Requirement
from codecheck_plugins.aashto import site_requirements as site

CONTRACT = (
    Requirement("stability_structure", "The wall as a Structure, from a rule with per='stability_request'."),
    Requirement("stability_request", "It comes from aashto.stability, which must serve the wall type too."),
    Requirement("traffic_pressure", "The live load surcharge. aashto.earth_pressure provides it.", KSF),
    site.OVERALL_STABILITY,
    site.BACKSLOPE,
    site.TOE_SLOPE,
    site.STRATA,
    site.WATER_TABLE,
    site.TRAFFIC,
    site.EARTHQUAKE,
    Requirement("seismic_coefficient", "The design seismic coefficient of the wall.", NUMBER, optional=True),
    Requirement("horizontal_coefficient", "Another name for seismic_coefficient.", NUMBER, optional=True),
    replace(site.BASE_WIDTH, optional=True),
    site.BASE_LEVEL,
    site.CONCENTRATED_LOADS,
    site.STRIP_LOADS,
)
