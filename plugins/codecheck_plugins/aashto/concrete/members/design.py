"""Applies Section 5 to the stem, toe, heel and key. The rule `flexure` becomes `stem_flexure`, and so on."""

from codecheck_plugins.aashto.reinforced_concrete.subgraphs import (
    BAR_CUTOFFS,
    DETAILING,
    INTERFACE_SHEAR,
    MATERIALS,
    MEMBER,
    REVERSE_FLEXURE,
)

_FIELDS = {"concrete": "concrete", "steel": "steel", "methods": "methods"}

MATERIAL_RULES = MATERIALS.applied(inputs=_FIELDS)
DETAILING_RULES = DETAILING.applied(inputs={"component": "component", "concrete": "concrete", "steel": "steel"})

STEM = MEMBER.applied(
    "stem",
    title="Stem",
    inputs={
        **_FIELDS,
        "member": "stem_member",
        "loading": "stem_loading",
        "distribution_bars": "stem_distribution_bars",
        "level": "stem_level",
        "far_bars": None,
    },
    omit=REVERSE_FLEXURE,
)

TOE = MEMBER.applied(
    "toe",
    title="Toe",
    inputs={
        **_FIELDS,
        "member": "toe_member",
        "loading": "toe_loading",
        "distribution_bars": "toe_distribution_bars",
        "level": "toe_level",
        "far_bars": "toe_far_bars",
    },
    omit=INTERFACE_SHEAR,
)

HEEL = MEMBER.applied(
    "heel",
    title="Heel",
    inputs={
        **_FIELDS,
        "member": "heel_member",
        "loading": "heel_loading",
        "distribution_bars": "heel_distribution_bars",
        "level": "heel_level",
        "far_bars": "heel_far_bars",
    },
    omit=INTERFACE_SHEAR,
)

KEY = MEMBER.applied(
    "key",
    title="Key",
    inputs={
        **_FIELDS,
        "member": "key_member",
        "loading": "key_loading",
        "distribution_bars": "key_distribution_bars",
        "level": None,
        "far_bars": None,
    },
    omit=BAR_CUTOFFS | REVERSE_FLEXURE,
)
