"""How a row changes the base wall."""

import pytest

from codecheck.errors import InputError
from codecheck.inputs.examples import examples_folder
from tests.support.schedules import BASE, EXPECTED, HEADER, WALLS, schedule, text_of, walls_in

CALTRANS = (examples_folder() / "caltrans-mse.yaml").read_bytes()


def wall_with(heading, cell):
    (row,) = schedule(text_of([["id", "embedment", heading], ["W", "3 ft", cell]]), CALTRANS).rows
    return row.wall()


def test_a_blank_cell_takes_the_base_and_says_so():
    read = schedule(text_of([HEADER, WALLS[0], ["W2", 20, 15, ""]]))
    assert [row.wall().soils.foundation.friction_angle.remark for row in read.rows] == ["32 deg", "30 deg"]
    assert read.remarks[1:] == ["Blank cells that took the base wall's value: D3."]


def test_a_unit_in_the_cell_governs_over_the_heading():
    assert wall_with("height (ft)", "9.144 m").height.value == pytest.approx(30)
    assert wall_with("height (m)", "25'-6\"").height.value == pytest.approx(25.5)
    assert wall_with("height (m)", "9.144").height.value == pytest.approx(30)


@pytest.mark.parametrize("heading", ["traffic", "traffic.equivalent_height (ft)"])
def test_none_takes_a_field_away_with_the_block_that_it_empties(heading):
    assert wall_with(heading, "None").traffic is None


def test_names_lists_and_blocks():
    assert wall_with("PRODUCTS.4w15-6.WIDTH (in)", "24").products["4W15-6"].width.value == pytest.approx(2)
    assert wall_with("reinforcement.layers[2].depth (ft)", "2").reinforcement.layers[1].depth.value == 2
    assert wall_with("reinforcement.layers[2]", "none").reinforcement.layers[1].depth.value == 4.35
    assert len(wall_with("reinforcement.layers", "[{depth: 2 ft, product: 4W15-6}]").reinforcement.layers) == 1
    assert wall_with("by others", "structural; internal stability").by_others == ("structural", "internal_stability")
    assert wall_with("submitted.bearing/strength.demand (ksf)", "6.40").submitted == {
        "bearing/strength.demand": "6.40 ksf"
    }
    assert wall_with("# Boring", "B-7").notes == "Boring: B-7"


def test_a_row_does_not_change_the_next():
    rows = schedule("id,height,traffic.pressure,reinforcement.length\nA,9 ft,1 ksf,9 ft\nB,9 ft,,9 ft").rows
    assert [row.wall().traffic.pressure.remark for row in rows] == ["1 ksf", "250 psf"]


def test_stations_and_repeated_names():
    rows = schedule("wall,station,height (ft)\nA,1+00,9\n,1+50,10\nB,,9\nB,,11").rows
    assert [row.id for row in rows] == ["A at 1+00", "A at 1+50", "B", "B (2)"]


def test_a_schedule_needs_no_base_if_its_columns_make_a_wall():
    soil = "{unit_weight: 120 pcf, friction_angle: 30 deg}"
    header = ["Type", "height", "embedment", "reinforcement.length", "soils.reinforced", "retained", "foundation"]
    good, bad = schedule(text_of([header, ["MSE", "9 ft", "2 ft", "8 ft", *[soil] * 3], ["mes", "9 ft"]]), None).rows
    assert good.wall().height.value == 9
    with pytest.raises(InputError, match=r"cell A3: 'mes' is not a wall type\. Did you mean 'mse'"):
        bad.wall()


@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("embedmint (ft)", "Did you mean 'embedment'"),
        ("Surcharge", "begin its heading with #"),
        ("unit weight (pcf)", "could mean soils.reinforced.unit_weight or"),
        ("embedment (psf)", "cannot be in psf"),
        ("embedment (furlongs)", "'furlongs' is not known"),
        ("Height (m)", "same field as cell B1"),
    ],
)
def test_a_column_that_is_not_understood_is_never_passed_over(heading, words):
    with pytest.raises(InputError, match=f"walls:1: cell E1: .*{words}"):
        schedule(text_of([[*HEADER, heading], [*WALLS[0], 1]]))


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (["W2", "tall", 9, 30], "cell B3, height: 'tall' is not a length"),
        (["W2", "", 9, 30], "cell B3, height: is required"),
        (["W2", 2, 9, 30], "embedment: is not less than the height, which includes it (from base.yaml:4)"),
        (["W2", 12, 5, 9, 30], "cell E3: '30' is under no heading"),
        (["", 12, 9, 30], "cell A3: is blank"),
        (["W2"], "cell A3: 'W2' stands alone"),
        (["", "12 ft 6 in"], "cell A3: is blank"),
    ],
)
def test_a_bad_row_is_reported_and_the_others_are_read(row, words):
    first, bad, last = walls_in(text_of([HEADER, WALLS[0], row, WALLS[2]]))
    assert [first, last] == EXPECTED[::2]
    assert bad.startswith(f"walls:3: {words}")


def test_rows_that_are_passed_over_are_named():
    read = schedule(text_of([["Walls"], HEADER, ["# North"], *WALLS]))
    assert read.remarks[1:] == ["Rows read as titles or captions, not as walls: 1 ('Walls'), 3 ('# North')."]


def test_a_faulty_base_is_refused_once():
    with pytest.raises(InputError, match=r"base.yaml:2: type: 'mes' is not a wall type"):
        schedule(text_of([HEADER, *WALLS]), BASE.replace(b"mse", b"mes"))
