"""The Section 6 clauses applied to a member of another wall type: a W14x90 strut of 50 ksi steel, 20 ft long."""

import math
import sys
from types import ModuleType
from typing import Annotated

import pytest
import yaml
from pytest import approx

import codecheck_plugins
import codecheck_rulesets
from codecheck.checking import check
from codecheck.errors import InputError
from codecheck.plugin import (
    FT,
    IN,
    IN2,
    IN3,
    IN4,
    KIP,
    KIP_FT,
    KSI,
    STRENGTH,
    ClauseSet,
    Measure,
    Part,
    Value,
    Wall,
    WallType,
    hookimpl,
    quantity,
)
from codecheck.registry import Registry
from codecheck.ruleset.loading import load_ruleset
from codecheck_plugins.aashto.steel.member import STEEL_MEMBER


class Plates(Part):
    depth: Annotated[Value, Measure(IN, "d", "")]
    flange_width: Annotated[Value, Measure(IN, "b_f", "")]
    flange_thickness: Annotated[Value, Measure(IN, "t_f", "")]
    web_thickness: Annotated[Value, Measure(IN, "t_w", "")]
    area: Annotated[Value, Measure(IN2, "A", "")]
    moment_of_inertia: Annotated[Value, Measure(IN4, "I", "")]
    section_modulus: Annotated[Value, Measure(IN3, "S", "")]
    weak_radius_of_gyration: Annotated[Value, Measure(IN, "r_y", "")]


class BracedCut(Wall):
    plates: Plates
    grade: Annotated[Value, Measure(KSI, "F_y", "")]
    width: Annotated[Value, Measure(FT, "L", "")]
    thrust: Annotated[Value, Measure(KIP, "P", "")]
    hung_load: Annotated[Value, Measure(KIP, "W", "")]


@quantity("", "Moment at midspan", "M", KIP_FT, limit_states=STRENGTH)
def midspan_moment(hung_load: Value, width: Value) -> Value:
    return hung_load * width / 4


@quantity("", "End shear", "V", KIP, limit_states=STRENGTH)
def end_shear(hung_load: Value) -> Value:
    return hung_load / 2


INPUTS = {
    "section": "plates",
    "yield_strength": "grade",
    "unbraced_length": "width",
    "column_length": "width",
    "maximum_moment": "midspan_moment",
    "unbraced_moment": "midspan_moment",
    "braced_moment": None,
    "maximum_shear": "end_shear",
    "axial_load": "thrust",
    "flexure_factor": "resistance_factor.strut",
    "shear_factor": "resistance_factor.strut",
    "compression_factor": "resistance_factor.pile_compression",
    "unstated_bracing": None,
    "load_case": None,
}
W14X90 = {
    "depth": "14.0 in",
    "flange_width": "14.5 in",
    "flange_thickness": "0.71 in",
    "web_thickness": "0.44 in",
    "area": "26.5 in2",
    "moment_of_inertia": "999 in4",
    "section_modulus": "143 in3",
    "weak_radius_of_gyration": "3.70 in",
}


def strut_checks(folder, thrust="400 kip", **inputs):
    rules = (midspan_moment, end_shear, *STEEL_MEMBER.applied("strut", title="Strut", inputs=INPUTS | inputs))
    module = sys.modules["strut_rules"] = ModuleType("strut_rules")
    module.rules = rules

    class Plugin:
        @hookimpl
        def codecheck_clauses(self):
            return [ClauseSet("cut", "strut_rules", ("braced_cut",))]

        @hookimpl
        def codecheck_wall_types(self):
            return [WallType("braced_cut", f"{__name__}:BracedCut")]

    cited = {"cite": "6.5.4.2", "standing": "unverified"}
    parameters = {
        "resistance_factor.strut": {"value": 0.8, "symbol": "φ", **cited},
        "combination.cut": {"limit_state": "strength", "walls": ["braced_cut"], "factors": {"DC": "dc_max"}, **cited},
    }
    added = {"clauses": [f"cut.{rule.key}" for rule in rules], "parameters": parameters}
    content = {"format": 1, "title": "Cuts", "parent": "aashto-8", "walls": ["braced_cut"], "add": added}
    (folder / "cuts.yaml").write_text(yaml.safe_dump(content))
    installed = {"clauses": codecheck_plugins, "rulesets": codecheck_rulesets, "walls": sys.modules["codecheck.walls"]}
    ruleset = load_ruleset(folder / "cuts.yaml", plugins=Registry({**installed, "cut 1": Plugin()}))
    fields = {"plates": W14X90, "grade": "50 ksi", "width": "20 ft", "thrust": thrust, "hung_load": "30 kip"}
    return check(BracedCut.model_validate({"format": 1, "type": "braced_cut", **fields}), ruleset).checks


def test_a_strut_is_checked_for_flexure_shear_and_axial_load(tmp_path):
    """In kip and inches. Lateral-torsional buckling governs flexure, and weak-axis buckling governs compression."""
    radius = 14.5 / math.sqrt(12 * (1 + (7 - 0.71) * 0.44 / (3 * 14.5 * 0.71)))
    compact, noncompact = radius * math.sqrt(29000 / 50), math.pi * radius * math.sqrt(29000 / 35)
    bending = 0.8 * (50 - 15 * (240 - compact) / (noncompact - compact)) * 143
    column = 0.95 * 0.658 ** (50 / (math.pi**2 * 29000 / (240 / 3.70) ** 2)) * 50 * 26.5
    moment, magnifier = 30 * 240 / 4, 1 / (1 - 400 / (math.pi**2 * 29000 * 999 / 240**2))
    assert {name: each.ratio for name, each in strut_checks(tmp_path).items()} == approx(
        {
            "strut_flexure/strength": bending / moment,
            "strut_buckling/strength": bending / moment,
            "strut_shear/strength": 0.8 * 0.58 * 50 * (14 - 2 * 0.71) * 0.44 / 15,
            "strut_axial_flexure/strength": 1 / (400 / column + 8 / 9 * magnifier * moment / bending),
        }
    )


def test_an_overloaded_strut_fails(tmp_path):
    assert strut_checks(tmp_path, thrust="700 kip")["strut_axial_flexure/strength"].outcome == "fail"


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"axial_load": "width"}, "as a force, and it is a length"),
        ({"maximum_shear": "reaction"}, "provide reaction: The maximum shear"),
        ({"shear_factor": "resistance_factor.wale"}, "needs resistance_factor.wale"),
    ],
)
def test_a_member_that_breaks_the_contract_is_refused(tmp_path, inputs, said):
    with pytest.raises(InputError, match=said):
        strut_checks(tmp_path, **inputs)
