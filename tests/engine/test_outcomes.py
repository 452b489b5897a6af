import math

import pytest

from codecheck.plugin import (
    KIP,
    Check,
    Manual,
    NotApplicable,
    NotCovered,
    Unstable,
    Value,
    check,
    greatest,
    quantity,
    set_aside,
    sqrt,
    step,
)
from codecheck.rules.calculation import consulted
from codecheck_reports.wording import ratio_text, sides_text
from tests.engine.toy import run


@check("1", "Holds")
def holds(load: Value, strength: Value) -> Check:
    return Check(load, strength)


@pytest.mark.parametrize(
    ("strength", "outcome", "shown"),
    [
        ("10 kip", "pass", "1.00"),
        ("9.999999999999 kip", "pass", "1.00"),
        ("9.99 kip", "fail", "0.999"),
        ("9.999999 kip", "fail", "0.9999999"),
    ],
)
def test_comparison_is_unrounded_and_a_failure_shows_why(tmp_path, strength, outcome, shown):
    result = run(tmp_path, [holds], strength=strength)
    found = result.checks["holds"]
    assert (found.outcome, result.verdict, ratio_text(found)) == (outcome, outcome, shown)
    assert len(set(sides_text(found, "us"))) == (2 if outcome == "fail" else 1)


def test_no_demand_passes_without_a_ratio(tmp_path):
    found = run(tmp_path, [holds], load="0 kip", strength="1 kip").checks["holds"]
    assert (found.outcome, found.ratio) == ("pass", None)


def test_a_missing_input_is_named_downstream_and_other_checks_still_run(tmp_path):
    @quantity("1", "", "T", KIP)
    def total_load(load: Value, wind: Value) -> Value:
        return load + wind

    @check("2", "")
    def waits(total_load: Value, strength: Value) -> Check:
        return Check(total_load, strength)

    @check("3", "")
    def runs(load: Value) -> Check:
        return Check(load, 2 * load)

    result = run(tmp_path, [total_load, waits, runs])
    assert result.checks["waits"].missing == ("wind", "strength")
    assert (result.checks["runs"].outcome, result.verdict) == ("pass", "incomplete")


@pytest.mark.parametrize(
    ("stop", "outcome", "verdict"),
    [
        (NotApplicable, "not_applicable", "pass"),
        (Manual, "manual", "pass"),
        (NotCovered, "error", "incomplete"),
        (Unstable, "fail", "fail"),
    ],
)
def test_a_stop_reaches_the_check_with_its_reason(tmp_path, stop, outcome, verdict):
    @quantity("1", "", "x", KIP)
    def upstream() -> Value:
        raise stop("The reason.")

    @check("2", "")
    def downstream(upstream: Value) -> Check:
        return Check(upstream, upstream)

    result = run(tmp_path, [holds, upstream, downstream], strength="20 kip")
    found = result.checks["downstream"]
    assert (found.outcome, found.message, result.verdict) == (outcome, "The reason.", verdict)


@pytest.mark.parametrize(
    "formula",
    [
        lambda x: x / 0,
        lambda x: sqrt(-x),
        lambda x: (-x) ** 0.5,
        lambda x: x * math.inf,
        lambda x: x * math.nan,
        lambda x: greatest(x, x * math.nan),
        lambda x: None,
    ],
)
def test_a_faulty_rule_is_an_error_and_never_a_pass(tmp_path, formula):
    @check("1", "")
    def faulty(load: Value) -> Check:
        return Check(load, formula(load))

    result = run(tmp_path, [faulty])
    assert (result.checks["faulty"].outcome, result.verdict) == ("error", "incomplete")


def test_an_optional_argument_does_not_swallow_a_missing_input(tmp_path):
    @quantity("1", "", "W", KIP)
    def gust(wind: Value) -> Value:
        return wind

    @check("2", "")
    def lenient(load: Value, gust: Value | None) -> Check:
        return Check(load, load)

    assert run(tmp_path, [gust, lenient]).checks["lenient"].outcome == "missing_input"


def test_a_wall_on_which_nothing_was_checked_does_not_pass(tmp_path):
    @check("1", "")
    def judged(load: Value) -> Check:
        raise Manual("Look.")

    assert run(tmp_path, [judged]).verdict == "incomplete"


def test_an_unread_load_holds_the_verdict_and_a_description_does_not(tmp_path):
    result = run(tmp_path, [holds], strength="20 kip", wind="1 kip", colour="red")
    assert ([note.field for note in result.unused], result.verdict) == (["wind"], "incomplete")


def test_a_load_that_is_read_but_reaches_no_check_is_unused(tmp_path):
    @quantity("1", "", "W", KIP)
    def dead_end(wind: Value) -> Value:
        return 2 * wind

    assert run(tmp_path, [holds, dead_end], strength="20 kip", wind="1 kip").verdict == "incomplete"


def test_a_load_that_reaches_only_a_check_that_does_not_apply_is_unused(tmp_path):
    @quantity("1", "", "x", KIP)
    def never() -> Value:
        raise NotApplicable("Never.")

    @check("2", "")
    def idle(wind: Value, never: Value) -> Check:
        return Check(wind, never)

    assert run(tmp_path, [holds, never, idle], strength="20 kip", wind="1 kip").verdict == "incomplete"


def test_a_load_that_is_only_consulted_still_holds_the_verdict(tmp_path):
    @check("1", "")
    def glances(wind: Value) -> Check:
        consulted("wind")
        return Check(wind, wind)

    assert run(tmp_path, [holds, glances], strength="20 kip", wind="1 kip").verdict == "incomplete"


def test_a_superseded_input_is_listed_and_lets_the_wall_pass(tmp_path):
    @check("1", "")
    def covers_wind(load: Value) -> Check:
        set_aside("wind", "the load includes it.")
        return Check(load, load)

    result = run(tmp_path, [covers_wind], wind="1 kip")
    assert (result.unused[0].message, result.verdict) == ("Superseded: the load includes it.", "pass")


def test_a_default_is_an_assumption_where_it_is_read(tmp_path):
    @check("1", "")
    def with_spare(load: Value, spare: Value) -> Check:
        return Check(load, load + spare)

    assert run(tmp_path, [with_spare]).assumptions == ("spare is not given, and is taken as 2 kip.",)
    assert run(tmp_path, [with_spare], spare="2 kip").assumptions == ()


def test_an_unusual_value_holds_the_verdict_until_confirmed(tmp_path):
    fields = {"load": "5000 kip", "strength": "6000 kip"}
    assert run(tmp_path, [holds], **fields).verdict == "incomplete"
    confirmed = run(tmp_path, [holds], **fields, confirmed=["load"])
    assert (confirmed.verdict, [note.field for note in confirmed.unusual]) == ("pass", ["load"])


@pytest.mark.parametrize(("margin", "governing"), [(1.01, "holds"), (0.9, "dimension")])
def test_a_limit_on_a_dimension_governs_only_when_it_fails(tmp_path, margin, governing):
    @check("2", "", resistance=False)
    def dimension(load: Value) -> Check:
        return Check(load, step("x", margin * load, KIP))

    assert run(tmp_path, [holds, dimension], strength="20 kip").governing.id == governing


def test_work_by_others_is_manual_and_says_when_it_would_fail(tmp_path):
    theirs = holds.variant("theirs", "", {}, parts=("structural",))
    found = run(tmp_path, [theirs], strength="5 kip", by_others=["structural"]).checks["theirs"]
    assert found.outcome == "manual"
    assert "FAILS" in found.message
