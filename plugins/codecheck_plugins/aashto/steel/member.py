"""The Section 6 clauses as one subgraph, and what a wall type must provide to apply them to a member.

Loads are factored, at the strength limit state. For a member with no axial load, `axial_load` and `column_length` raise
`NotApplicable`.
"""

from codecheck.plugin import FT, KIP, KIP_FT, KSI, Requirement, Subgraph
from codecheck_plugins.aashto.steel import compression, flexure, shear
from codecheck_plugins.aashto.steel.section import LOAD_CASE

STEEL_MEMBER = Subgraph(
    "steel member",
    rules=(
        flexure.flange_buckling_stress,
        flexure.lateral_buckling_stress,
        flexure.discretely_braced_resistance,
        flexure.continuously_braced_resistance,
        flexure.flexure,
        flexure.buckling,
        shear.web_depth,
        shear.shear_buckling_ratio,
        shear.shear,
        compression.effective_area,
        compression.euler_load,
        compression.axial_resistance,
        compression.has_bilinear_interaction,
        compression.axial_flexure,
    ),
    inputs=(
        Requirement("section", "The section, with the properties that `ISection` lists."),
        Requirement("yield_strength", "The specified minimum yield strength.", KSI),
        Requirement("unbraced_length", "The unbraced length of the compression flange; 0 if it has none.", FT),
        Requirement("column_length", "The effective length for buckling in the plane of bending.", FT),
        Requirement("maximum_moment", "The maximum moment anywhere along the member.", KIP_FT),
        Requirement("unbraced_moment", "The maximum moment within the unbraced length.", KIP_FT),
        Requirement("braced_moment", "The maximum moment in a continuously braced part.", KIP_FT, optional=True),
        Requirement("maximum_shear", "The maximum shear.", KIP),
        Requirement("axial_load", "The axial compression.", KIP),
        Requirement("flexure_factor", "The ruleset parameter that is the resistance factor for flexure."),
        Requirement("shear_factor", "The ruleset parameter that is the resistance factor for shear."),
        Requirement("compression_factor", "The ruleset parameter that is the resistance factor for compression."),
        Requirement(
            "unstated_bracing", "The path of the field for the unbraced length, if the file omits it.", optional=True
        ),
        Requirement(LOAD_CASE, "The kind of location by which the moments and the shear vary.", optional=True),
    ),
)
