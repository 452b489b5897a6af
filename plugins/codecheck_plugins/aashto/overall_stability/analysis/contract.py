"""What a wall type must provide for `aashto.stability` to serve it."""

from dataclasses import replace

from codecheck.plugin import NUMBER, Requirement
from codecheck_plugins.aashto import site_requirements as site

CONTRACT = (
    Requirement("stability_site", "The section to analyze. aashto.stability_wall builds it for a retaining wall."),
    Requirement(
        "stability_seismic_coefficient",
        "The seismic coefficient, where there is a seismic combination. aashto.stability_wall provides it.",
        NUMBER,
    ),
    site.OVERALL_STABILITY,
    site.EARTHQUAKE,
    Requirement("water_table", "The groundwater, as a WaterTable or a Polyline, or None."),
    Requirement("carries_structure", "True where the wall itself supports a structure.", optional=True),
    Requirement(
        "stability_pullout_share",
        "The part of the static pullout resistance that holds in an earthquake.",
        NUMBER,
        optional=True,
    ),
    Requirement("section_blocks", "The names of the fields that only the analysis reads.", optional=True),
    Requirement("parameters", "The values that the file gives for open parameters.", optional=True),
    replace(site.TRAFFIC, optional=True),
    site.CONCENTRATED_LOADS,
    site.STRIP_LOADS,
)
