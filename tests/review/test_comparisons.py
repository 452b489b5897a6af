"""Statuses and sides. Caltrans's wall: H = 25.6 ft, L = 18 ft, 120 pcf, 30° behind and below, 240 psf of traffic."""

from math import radians, tan

import pytest

from codecheck import InputError
from tests.support.commands import codecheck, wall_file
from tests.support.walls import checked, wall

HEIGHT, LENGTH, WEIGHT, TRAFFIC = 25.6, 18, 0.120, 0.240
FRICTION = WEIGHT * HEIGHT * LENGTH * tan(radians(30))


def thrust(coefficient):
    return 0.5 * coefficient * WEIGHT * HEIGHT**2


def push(coefficient):
    return 1.5 * thrust(coefficient) + 1.75 * coefficient * TRAFFIC * HEIGHT


def compared(submitted, **changes):
    return {each.id: each for each in checked(changes={"submitted": submitted, **changes}).comparisons}


def statuses(submitted, **changes):
    return [each.status for each in compared(submitted, **changes).values()]


@pytest.mark.parametrize(
    ("key", "written", "status"),
    [
        ("active_thrust", "13.107 kip/ft", "agrees"),
        ("active_thrust", "13.23 kip/ft", "agrees"),
        ("active_thrust", "13.25 kip/ft", "differs"),
        ("active_thrust", "13 kip/ft", "agrees"),
        ("active_thrust", "14 kip/ft", "agrees"),
        ("active_thrust", "14.0 kip/ft", "differs"),
        ("active_thrust", "13,107 lb/ft", "agrees"),
        ("active_thrust", "14,000 lb/ft", "differs"),
        ("active_thrust", "1.3e4 lb/ft", "agrees"),
        ("active_thrust", "191.3 kN/m", "agrees"),
        ("active_thrust", "-13.107 kip/ft", "differs"),
        ("active_thrust", "0 kip/ft", "differs"),
        ("active_coefficient", "0.3", "agrees"),
        ("active_coefficient", "0.30", "differs"),
        ("active_coefficient", "0.4", "differs"),
        ("active_coefficient", "1/3", "agrees"),
        ("active_coefficient", "1/2", "differs"),
        ("active_coefficient", 0.33, "agrees"),
        ("embedment.demand", "2'-7\"", "agrees"),
        ("embedment.demand", "2'-9\"", "differs"),
        ("embedment.demand", "3 ft", "agrees"),
        ("embedment.demand", "2 ft", "differs"),
        ("embedment.capacity", "31 1/4 in", "agrees"),
        ("sliding/strength.ratio", f"{FRICTION / push(1 / 3):.2f}", "agrees"),
        ("sliding/strength", f"{FRICTION / push(1 / 3):.2f}", "agrees"),
    ],
)
def test_a_figure_agrees_within_one_percent_or_its_last_digit(key, written, status):
    assert statuses({key: written}) == [status]


@pytest.mark.parametrize(
    ("key", "written", "why"),
    [
        ("active_trust", "13.1 kip/ft", "Did you mean 'active_thrust'?"),
        ("sliding/strength.demnd", "23 kip/ft", "Did you mean 'demand'?"),
        ("sliding/strength", "23 kip/ft", "add .demand, .capacity or .ratio"),
        ("active_thrust.demand", "13.1 kip/ft", "leave out '.demand'"),
        ("active_thrust", "13.1 kip", "takes kip/ft or kN/m"),
        ("sliding/strength.ratio", "1.4 ft", "takes no unit"),
        ("base_loads/strength", "55 kip/ft", "It is not a number"),
        ("drainage.ratio", "1.0", "no value to compare"),
        ("pullout/strength/layer-12.ratio", "1.0", "is not a check or quantity"),
    ],
)
def test_an_unmatched_figure_says_why(key, written, why):
    found = compared({key: written})[key]
    assert (found.status, found.computed, found.unsafe) == ("unmatched", None, None)
    assert why in found.hint


def test_a_figure_for_a_wall_that_overturns_is_unmatched_with_the_reason():
    found = compared({"bearing/strength.demand": "6 ksf"}, **{"reinforcement.length": "6 ft"})
    assert found["bearing/strength.demand"].status == "unmatched"
    assert "overturns" in found["bearing/strength.demand"].hint


def test_what_follows_rightly_from_a_wrong_figure_is_inherited():
    found = compared(
        {
            "sliding/strength.ratio": f"{FRICTION / push(0.29):.3f}",
            "active_coefficient": "0.290",
            "active_thrust": f"{thrust(0.29):.2f} kip/ft",
            "sliding/strength.demand": f"{push(0.29):.2f} kip/ft",
            "sliding/strength.capacity": f"{FRICTION:.2f} kip/ft",
        }
    )
    assert [each.status for each in found.values()] == ["inherited", "differs", "inherited", "inherited", "agrees"]
    assert found["active_thrust"].follows == ("active_coefficient",)
    assert found["sliding/strength.ratio"].follows == ("sliding/strength.demand",)


def test_a_second_mistake_is_not_hidden_by_the_first():
    figures = {"active_coefficient": "0.290", "active_thrust": f"{thrust(0.29) * 0.96:.2f} kip/ft"}
    assert statuses(figures) == ["differs", "differs"]


def test_a_wrong_figure_elsewhere_excuses_nothing():
    assert statuses({"base_friction": "0.700", "active_thrust": f"{thrust(0.29):.2f} kip/ft"}) == ["differs", "differs"]


def test_a_figure_printed_short_and_carried_in_full_still_passes_its_mistake_on():
    figures = {"active_coefficient": "0.28", "active_thrust": f"{thrust(0.2845):.3f} kip/ft"}
    assert statuses(figures) == ["differs", "inherited"]


def test_a_misprint_that_was_never_carried_does_not_break_the_chain():
    figures = {
        "active_coefficient": "0.290",
        "base_friction": "0.757",
        "sliding/strength.ratio": f"{FRICTION / push(0.29):.3f}",
    }
    assert compared(figures)["sliding/strength.ratio"].follows == ("active_coefficient",)


def test_a_demand_stands_in_for_its_quantity_downstream():
    found = compared({"bearing/strength.demand": "5.000 ksf", "bearing/strength.ratio": f"{10.5 / 5:.3f}"})
    assert [each.status for each in found.values()] == ["differs", "inherited"]


def test_one_mistake_under_two_names_differs_once():
    found = compared({"bearing/strength.demand": "5.000 ksf", "bearing_stress/strength": "5.000 ksf"})
    assert [each.status for each in found.values()] == ["inherited", "differs"]


@pytest.mark.parametrize(
    ("key", "written", "unsafe"),
    [
        ("active_thrust", "11 kip/ft", True),
        ("active_thrust", "16 kip/ft", False),
        ("base_friction", "0.70", True),
        ("base_friction", "0.40", False),
        ("sliding/strength.demand", "20 kip/ft", True),
        ("sliding/strength.capacity", "20 kip/ft", False),
        ("sliding/strength.ratio", "2.0", True),
        ("embedment.demand", "4.0 ft", False),
        ("active_thrust", "13.1 kip/ft", None),
    ],
)
def test_a_figure_is_unsafe_if_it_flatters_a_check(key, written, unsafe):
    assert compared({key: written})[key].unsafe is unsafe


def test_submitted_figures_never_alter_the_calculation():
    short = {"reinforcement.length": "12 ft"}
    plain = checked(changes=short)
    flattered = checked(changes={**short, "submitted": {"active_coefficient": "0.01", "base_width": "40 ft"}})
    assert all(each.unsafe and isinstance(each.hint, str) for each in flattered.comparisons)
    assert flattered.remedies.keys() == plain.remedies.keys()
    assert flattered.verdict == "fail"
    assert [(each.id, each.ratio) for each in flattered.checks.values()] == [
        (each.id, each.ratio) for each in plain.checks.values()
    ]


@pytest.mark.parametrize(("written", "said"), [("good", "not a finite number"), (["1", "2"], "must be one figure")])
def test_what_is_no_figure_is_refused(written, said):
    with pytest.raises(InputError, match=f"submitted.active_thrust: .*{said}"):
        wall(changes={"submitted": {"active_thrust": written}})


def test_a_dimension_without_its_unit_is_refused_at_its_line(tmp_path):
    path = wall_file(tmp_path / "w.yaml", {"submitted": {"sliding/strength.demand": "23.2"}})
    run = codecheck("check", path, "-r", "caltrans-8")
    line = len(path.read_text().splitlines())
    assert run.code == 2
    assert (
        f"w.yaml:{line}: submitted.sliding/strength.demand: '23.2' has no unit; write it like '23.2 kip/ft'" in run.err
    )


def test_comparisons_in_json_and_at_the_terminal(tmp_path):
    submitted = {"active_thrust": "11,000 lb/ft", "nothing": "2 ft"}
    path = wall_file(tmp_path / "w.yaml", {"submitted": submitted})
    run = codecheck("check", path, "-r", "caltrans-8", "--json", "-", "--units", "si")
    differs, unmatched = run.json["walls"][0]["comparisons"]
    assert run.code == 0
    assert (differs["id"], differs["status"], differs["unit"]) == ("active_thrust", "differs", "kN/m")
    assert (differs["submitted"], differs["computed"]) == pytest.approx((11 * 14.5939, thrust(1 / 3) * 14.5939))
    assert differs["unsafe"] is True
    assert (unmatched["status"], unmatched["computed"]) == ("unmatched", None)
    assert "Submitted figures: 1 differs, 1 unmatched" in run.err
    assert "errs on the unsafe side" in " ".join(run.err.split())
