"""Section 5 as subgraphs, with the inputs that a wall type must connect.

A wall type applies `MATERIALS` and `DETAILING` once, and `MEMBER` to each of its members. See
`aashto/concrete/members/design.py` for an example. The rules are then in the wall type's own clause set. A ruleset in
which `aashto.reinforced_concrete` serves that wall type lists the articles of Section 5 for it.
"""

from codecheck.plugin import Requirement, Subgraph
from codecheck.walls.reinforced_concrete import Concrete, ConcreteMethods, Steel
from codecheck_plugins.aashto.reinforced_concrete import crack_control, flexure, member, resistances, reverse_flexure
from codecheck_plugins.aashto.reinforced_concrete.reinforcement import (
    bar_cutoffs,
    cover_and_spacing,
    development,
    shrinkage_and_temperature,
)
from codecheck_plugins.aashto.reinforced_concrete.shear import interface, longitudinal_reinforcement, procedures
from codecheck_plugins.aashto.reinforced_concrete.shear import resistance as shear

_CONCRETE = Requirement("concrete", "The field that describes the concrete.", Concrete)
_STEEL = Requirement("steel", "The field that describes the reinforcing steel.", Steel)
_METHODS = Requirement("methods", "The field that selects the procedure for shear.", ConcreteMethods)

MATERIALS = Subgraph(
    "reinforced concrete materials",
    (
        member.materials,
        flexure.rupture_modulus,
        crack_control.modular_ratio,
        procedures.concrete_shear_factor,
        procedures.shear_method,
    ),
    (_CONCRETE, _STEEL, _METHODS),
)

DETAILING = Subgraph(
    "reinforced concrete detailing",
    (cover_and_spacing.bar_cover, cover_and_spacing.clear_bar_spacing, cover_and_spacing.maximum_bar_spacing),
    (Requirement("component", "Locations, each a `Component`: one casting with all of its bars."), _CONCRETE, _STEEL),
)

# The rules that a wall type omits for a member that can have no bar cutoff, no joint, or no bars on its far face.
BAR_CUTOFFS = frozenset(
    {bar_cutoffs.cutoff, bar_cutoffs.theoretical_cutoff, bar_cutoffs.bar_cutoff, bar_cutoffs.continuing_bars}
)
INTERFACE_SHEAR = frozenset(
    {interface.joint_steel, interface.joint_resistance, interface.interface_shear, interface.interface_steel}
)
REVERSE_FLEXURE = frozenset({reverse_flexure.reverse_moment, reverse_flexure.reverse_flexure})

MEMBER = Subgraph(
    "reinforced concrete member",
    (
        member.section,
        flexure.block,
        flexure.nominal_moment,
        flexure.flexure_factor,
        flexure.flexural_resistance,
        flexure.moment,
        flexure.flexure,
        flexure.cracking_moment,
        flexure.minimum_reinforcement,
        crack_control.steel_stress,
        crack_control.crack_control,
        crack_control.service_stress,
        shear.shear_depth,
        shear.shear_section,
        shear.shear_force,
        shear.shear_factors,
        shear.shear_resistance,
        shear.shear,
        shear.stirrups,
        shear.stirrup_area,
        shear.stirrup_spacing,
        longitudinal_reinforcement.longitudinal_steel,
        development.bond,
        development.steel_used,
        development.development,
        development.anchorage,
        shrinkage_and_temperature.temperature_area,
        shrinkage_and_temperature.temperature_steel,
        shrinkage_and_temperature.temperature_spacing,
        resistances.resistances,
        *sorted(BAR_CUTOFFS | INTERFACE_SHEAR | REVERSE_FLEXURE, key=lambda rule: rule.written_at),
    ),
    (
        Requirement("member", "A `Member`: its dimensions, its main bars, and the `materials` from `MATERIALS`."),
        Requirement("loading", "A `Loading`: its factored loads, under each load combination."),
        Requirement("distribution_bars", "A `Distribution`: its lightest and its most widely spaced layers of bars."),
        Requirement("level", "Locations from `levels_of`. A member with a bar cutoff must have them.", optional=True),
        Requirement("far_bars", "The `MainBars` on its opposite face, for reverse flexure.", optional=True),
        _CONCRETE,
        _STEEL,
        _METHODS,
    ),
)
