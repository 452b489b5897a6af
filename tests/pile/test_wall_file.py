import pytest

from codecheck.errors import InputError
from codecheck.walls.soldier_pile.shapes import shape_table
from tests.support.walls import checked, wall

SAND = {"unit_weight": "120 pcf", "friction_angle": "30 deg"}


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"anchors[4].depth": "52 ft"}, "anchors[4].depth", "below the excavation line"),
        ({"anchors[4].depth": "50 ft"}, "anchors[4].depth", "below the excavation line"),
        ({"anchors[3].depth": "240 in"}, "anchors[3].depth", "anchors[2]"),
        ({"anchors[1].bond": {"ground": "rock", "stress": "20 ksf"}}, "anchors[1].bond.resistance", "diameter"),
        ({"piles.shape": "HP14x118"}, "piles.shape", "HP14x117, HP14x102, HP14x89"),
        ({"piles.shape": "14x120"}, "piles.shape", "W14x120"),
        ({"piles.section": {"depth": "14 in"}}, "piles.section", "one of the two"),
        ({"piles.hole_diameter": "9 ft"}, "piles.hole_diameter", "overlap"),
        ({"piles.hole_diameter": None, "piles.spacing": "8 in"}, "piles.spacing", "overlap"),
        ({"strata": [{"depth": "50 ft", "soil": SAND}]}, "strata[1].depth", "excavation line"),
        ({"soils.retained.wall_friction": "36 deg"}, "soils.retained.wall_friction", "own friction angle"),
        ({"soils.retained.friction_angle": "0 deg"}, "soils.retained.active_coefficient", "no friction angle"),
        ({"strip_loads[1].to": "5 ft"}, "strip_loads[1].to", "beyond"),
        ({"anchors": None, "geotechnical.total_load": "9 kip/ft"}, "geotechnical.total_load", "anchors"),
        ({"water_table": {"depth": "20 ft", "front_depth": "10 ft"}}, "water_table.front_depth", "higher in front"),
    ],
)
def test_refused_by_field(changes, field, words):
    with pytest.raises(InputError) as refusal:
        wall("caltrans-anchored", changes)
    assert [(each.field, words in each.message) for each in refusal.value.problems] == [(field, True)]


@pytest.mark.parametrize("written", ["w14X120", "W 14 x 120", "W14×120"])
def test_a_shape_is_found_however_it_is_written(written):
    result = checked("caltrans-cantilever-pile", changes={"piles.shape": written})
    assert result.checks["flange_width"].capacity == pytest.approx(14.7 / 12)


def test_every_shape_in_the_table_agrees_with_its_own_plates():
    assert len(shape_table()) == 289 + 22
    for name, row in shape_table().items():
        web = row["d"] - 2 * row["tf"]
        plates = (row["bf"] * row["d"] ** 3 - (row["bf"] - row["tw"]) * web**3) / 12
        fillets = (row["area"] - 2 * row["bf"] * row["tf"] - web * row["tw"]) * (web / 2) ** 2
        assert row["Ix"] == pytest.approx(plates + fillets, rel=0.02), name
        assert row["Sx"] == pytest.approx(2 * row["Ix"] / row["d"], rel=0.02), name
        assert row["area"] * 490 / 144 == pytest.approx(float(name.partition("x")[2]), rel=0.02), name


def test_statics_need_no_member():
    bare = {"lagging": None, "piles.shape": None, "piles.yield_strength": None}
    result, full = checked("caltrans-anchored", changes=bare), checked("caltrans-anchored")
    assert result.verdict == "incomplete"
    assert set(result.checks["pile_flexure/strength"].missing) == {"piles.shape", "piles.yield_strength"}
    for state in ("service", "strength"):
        for name in (
            "embedment_for_equilibrium/{}",
            "pile_moment/{}",
            "apparent_pressure/{}",
            "anchor_load/{}/anchor-4",
        ):
            assert result.quantities[name.format(state)].value == full.quantities[name.format(state)].value


def test_members_by_others_are_manual():
    result = checked("caltrans-anchored", changes={"lagging": None, "by_others": ["structural"]})
    assert (result.verdict, result.checks["lagging_flexure/strength"].outcome) == ("pass", "manual")


@pytest.mark.parametrize(
    ("example", "applies", "does_not"),
    [("caltrans-cantilever-pile", "11.8.5.1", "11.9.5.2"), ("caltrans-anchored", "11.9.5.2", "11.8.5.1")],
)
def test_cantilever_and_anchored_walls_have_their_own_articles(example, applies, does_not):
    articles = {each.article.number: each for each in checked(example).articles}
    assert "pile_flexure/strength" in [check.id for check in articles[applies].checks]
    assert (articles[does_not].status, articles[does_not].checks) == ("not_applicable", ())
