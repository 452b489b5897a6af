import pytest

from codecheck.formula.printing import Printer, format_number
from codecheck.plugin import FT, IN, NUMBER, constant, degrees, step, tan
from tests.support.formulas import audit

a, b, c = (step(name, constant(number)) for name, number in (("a", 2), ("b", -3), ("c", 5)))


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        (a - (b + c), "a − (b + c)", "2 − (−3 + 5)"),
        (a / (b * c), "a / (b · c)", "2 / ((−3) × 5)"),
        ((a + c) * a, "(a + c) · a", "(2 + 5) × 2"),
        (b**2, "b²", "(−3)²"),
        (-(a**2), "−a²", "−2²"),
        ((a**c) ** 0.5, "(a^c)^0.5", "(2^5)^0.5"),
        (abs(a - c), "|a − c|", "|2 − 5|"),
        (tan(degrees(45)) ** 2, "tan²(45°)", "tan²(45°)"),
    ],
)
def test_one_expression_prints_both_lines(formula, symbols, numbers):
    assert Printer("us").symbols(formula) == symbols
    assert Printer("us").numbers(formula) == numbers
    audit(step("x", formula))


def test_a_line_is_in_the_units_asked_for():
    line = step("L", step("w", constant(6, IN), IN) * 4, FT)
    assert Printer("us").line(line) == ["L", "w · 4", "6 in × 4", "2 ft"]
    assert Printer("si").line(line) == ["L", "w · 4", "152.4 mm × 4", "0.6096 m"]


@pytest.mark.parametrize(
    ("number", "text"), [(0, "0"), (120, "120"), (12345.6, "12346"), (0.000123456, "0.0001235"), (-2.5, "−2.5")]
)
def test_numbers(number, text):
    assert format_number(number) == text


def test_the_audit_catches_a_wrong_dimension_and_a_wrong_result():
    with pytest.raises(AssertionError, match="wrong unit"):
        audit(step("x", constant(2, FT) * 3, NUMBER))
    wrong = step("x", a * c)
    wrong.value = 11
    with pytest.raises(AssertionError, match="is not 11"):
        audit(wrong)
