"""Article 11.5.4.2 treats every wall type alike."""

import pytest

from tests.support.walls import checked

WALLS = ("caltrans-mse", "caltrans-concrete", "caltrans-cantilever-pile", "caltrans-anchored")
MODERATE = {"peak_ground_acceleration": 0.3}
# A seismic safety factor that fails wherever the earthquake is checked.
GLOBAL = {"safety_factor": 1.8, "seismic_safety_factor": 0.8}


def seismic_outcomes(wall, ruleset, seismic, stability=GLOBAL):
    result = checked(wall, ruleset, {"seismic": seismic, "overall_stability": stability})
    return result, {check.outcome for check in result.checks.values() if "/seismic" in check.id}


@pytest.mark.parametrize("wall", WALLS)
@pytest.mark.parametrize("seismic", [{"peak_ground_acceleration": 0.4}, {"peak_ground_acceleration": 0.5, "zone": 3}])
def test_an_exempt_wall_has_no_seismic_check(wall, seismic):
    result, outcomes = seismic_outcomes(wall, "aashto-9", seismic)
    assert outcomes == {"not_applicable"}
    assert result.checks["seismic_design"].outcome == "manual"
    assert "is exempt" in result.checks["seismic_design"].message
    assert [each.field for each in result.unused if each.holds_verdict] == []


@pytest.mark.parametrize("wall", WALLS)
@pytest.mark.parametrize(
    ("ruleset", "seismic", "stability"),
    [
        ("aashto-8", {"peak_ground_acceleration": 0.41}, GLOBAL),
        ("aashto-8", MODERATE | {"analysis_required": True}, GLOBAL),
        ("aashto-8", MODERATE | {"horizontal_coefficient": 0.3}, GLOBAL),
        ("aashto-8", MODERATE, GLOBAL | {"supports_structure": True}),
        ("caltrans-8", MODERATE, GLOBAL),
    ],
)
def test_a_wall_that_is_not_exempt_is_checked(wall, ruleset, seismic, stability):
    result, _ = seismic_outcomes(wall, ruleset, seismic, stability)
    assert result.checks["overall_stability/seismic"].outcome == "fail"


@pytest.mark.parametrize("wall", WALLS)
def test_the_5th_edition_has_no_exemption(wall):
    result, _ = seismic_outcomes(wall, "aashto-5", MODERATE)
    assert result.checks["overall_stability/seismic"].outcome == "missing_input"


@pytest.mark.parametrize("wall", WALLS)
def test_an_agency_withdraws_the_exemption_by_deleting_its_limits(wall, tmp_path):
    ruleset = tmp_path / "county.yaml"
    ruleset.write_text(
        "format: 1\ntitle: County\nparent: aashto-8\n"
        "delete: [aashto.mse.seismic_exemption, mse_seismic.exempt_zone, mse_seismic.exempt_acceleration]\n"
    )
    result, _ = seismic_outcomes(wall, ruleset, MODERATE)
    assert result.checks["overall_stability/seismic"].outcome == "fail"
