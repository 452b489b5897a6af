import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from codecheck.model.sizes import BarSize, WireSize, bar_area
from codecheck.quantities import parse
from codecheck.units import DEG, FT, KIP_FT, KIP_PER_FT, KSF, NUMBER, PCF, SIZE_OF, UNITS


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("25.6 ft", FT, 25.6),
        ("25.6FT", FT, 25.6),
        ("25'-7\"", FT, 25 + 7 / 12),
        ("25′ 7″", FT, 25 + 7 / 12),
        ("25’-7 1/2”", FT, 25.625),
        ("-1'-6\"", FT, -1.5),
        ("10 ft 4 in", FT, 10 + 1 / 3),
        ("1 1/2 in", FT, 0.125),
        ('1-1/2"', FT, 0.125),
        ("1½ in.", FT, 0.125),
        ("11/2 in", FT, 5.5 / 12),
        ("7.8 m", FT, 25.590551),
        ("86 µm", FT, 86e-6 / 0.3048),
        ("120 pcf", PCF, 0.12),
        ("18.85 kN/m³", PCF, 0.1199969),
        ("18.85 KN/M^3", PCF, 0.1199969),
        ("4,800 lb/ft", KIP_PER_FT, 4.8),
        ("2 k/ft", KIP_PER_FT, 2),
        ("1 tsf", KSF, 2),
        ("100 kPa", KSF, 2.0885434),
        ("1 MPa", KSF, 20.885434),
        ("4000 psi", KSF, 576),
        ("1 kN·m", KIP_FT, 0.7375621),
        ("34°", DEG, math.radians(34)),
        ("2H:1V", DEG, math.atan(0.5)),
        ("1v : 3h", DEG, math.atan(1 / 3)),
        ("1/3", NUMBER, 1 / 3),
    ],
)
def test_written_forms(text, unit, value):
    assert parse(text, unit).value == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "unit", "reason"),
    [
        ("25.6", FT, "has no unit"),
        ("1,5 ft", FT, "decimal comma"),
        ("0,125 ft", FT, "decimal comma"),
        ("7,800 m", FT, "decimals or thousands"),
        ("120 psf", PCF, "is a pressure, and a unit weight is needed"),
        ("120 pfc", PCF, "Did you mean 'pcf'"),
        ("2:1", DEG, "which side is horizontal"),
        ("2H:1H", DEG, "not a slope"),
        ("5'-14\"", FT, "12 inches or more"),
        ("1/0 in", FT, "proper fraction"),
        ("2 5 ft", FT, "not a length"),
        ("1.2.3 ft", FT, "not a length"),
        ("10-12 ft", FT, "not a length"),
        ("2² ft", FT, "not a length"),
        ("nan ft", FT, "finite"),
        ("1e999 ft", FT, "out of all range"),
        ("1e-999 ft", FT, "out of all range"),
        ("0.9 ft", NUMBER, "pure number"),
    ],
)
def test_refused_forms(text, unit, reason):
    with pytest.raises(ValueError, match=reason):
        parse(text, unit)


@pytest.mark.parametrize("text", [4, "4", "#4", "No. 4"])
def test_bar_sizes(text):
    bar = BarSize().validate(text)
    assert (bar.value * 12, bar_area(bar).value * 144) == pytest.approx((0.5, 0.20))


@pytest.mark.parametrize(("text", "inches"), [("W15", 0.437), ("w20", 0.505), ("MW100", 0.444), ("0.5 in", 0.5)])
def test_wire_sizes(text, inches):
    assert WireSize("D").validate(text).value * 12 == pytest.approx(inches, abs=5e-4)


PIECES = [*"0123456789.,/-+: '\"e°½²³′″#HV", "ft", " in", " m", "kN", "nan", "inf", "٣", "\n", "999999"]


@given(st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=9).map("".join), st.sampled_from(UNITS))
def test_any_text_gives_a_finite_value_or_a_message_of_ours(text, unit):
    try:
        assert math.isfinite(parse(text, unit).value)
    except ValueError as error:
        assert "'" in str(error)
        assert not any(words in str(error) for words in ("could not convert", "invalid literal"))


@given(st.floats(1e-3, 1e5), st.sampled_from([(unit, label) for unit in UNITS for label in unit.spellings]))
def test_a_printed_quantity_reads_back(number, spelling):
    unit, label = spelling
    assert parse(f"{number!r} {label}", unit).value == pytest.approx(number * SIZE_OF[label])
