import pytest

import codecheck
from codecheck.plugin import KIP, Check, Parameters, Value, check, step
from codecheck.ruleset.loading import load_ruleset
from tests.engine.toy import CITED, ruleset, toy
from tests.support.walls import wall

FACTORS = {"factor.phi": {"value": "0.5", "symbol": "φ", **CITED}, "factor.floor": {"value": "1 kip", **CITED}}
OPEN = {"set": {"factor.phi": {"open": True, "most": "1", **CITED}}}


@check("1.1", "Holds")
def holds(load: Value, strength: Value, factor: Parameters) -> Check:
    return Check(load, step("R_r", factor.phi * strength, KIP))


@check("7.7", "Holds better", name="holds")
def better(load: Value, strength: Value) -> Check:
    return Check(load, strength)


@check("2", "Other")
def other(load: Value) -> Check:
    return Check(load, load)


def amended(folder, child, **fields):
    resolved = ruleset(folder, [holds, other], FACTORS, child, unlisted=[better])
    return codecheck.check(toy(strength="30 kip", **fields), resolved)


def test_a_set_parameter_knows_its_layer_and_what_it_displaced(tmp_path):
    found = amended(tmp_path, {"set": {"factor.phi": {"value": "1/3", "cite": "A1", "standing": "unverified"}}})
    setting = found.checks["holds"].calculation.settings["factor.phi"]
    assert found.checks["holds"].capacity == pytest.approx(10)
    assert (setting.layer, setting.citation, setting.symbol) == ("child", "Child A1", "φ")
    assert (setting.displaced.layer, setting.displaced.written) == ("base", "0.5")
    assert found.unverified == {"holds": ("factor.phi",)}
    assert list(found.checks["holds"].calculation.settings) == ["factor.phi"]
    assert found.settings["factor.phi"] is setting


def test_a_replaced_clause_keeps_its_identifier_and_the_clause_it_displaced(tmp_path):
    found = amended(tmp_path, {"replace": {"toy.holds": "toy.better"}}).checks["holds"]
    clause = found.calculation.clause
    assert (found.capacity, clause.citation, clause.displaced.citation) == (30, "Child 7.7", "Base 1.1")


def test_a_deleted_clause_does_not_run(tmp_path):
    assert list(amended(tmp_path, {"delete": ["toy.other"]}).checks) == ["holds"]


def test_articles_can_be_renumbered_or_cited_anew(tmp_path):
    checks = amended(
        tmp_path, {"renumber": {"1.1": "1.2", "9.9": "9.8"}, "cite": {"toy.other": {"article": "B"}}}
    ).checks
    assert [checks[each].calculation.clause.citation for each in ("holds", "other")] == ["Child 1.2", "Child B"]
    assert checks["holds"].calculation.settings["factor.phi"].citation == "Child 9.8"


def test_an_open_parameter_is_missing_until_the_wall_file_supplies_it(tmp_path):
    assert amended(tmp_path, OPEN).checks["holds"].missing == ("parameters.factor.phi",)
    supplied = amended(tmp_path, OPEN, parameters={"factor.phi": "0.4"})
    assert (supplied.checks["holds"].capacity, supplied.settings["factor.phi"].layer) == (12, "wall file")


@pytest.mark.parametrize(
    ("child", "parameters", "message"),
    [
        ({}, {"factor.phi": "0.9"}, "is fixed at 0.5 by base"),
        (OPEN, {"factor.phi": "9"}, "must be at most 1"),
        (OPEN, {"factor.phi": "0"}, "must be above zero"),
        (OPEN, {"factor.fi": "0.9"}, "Did you mean 'factor.phi'"),
    ],
)
def test_a_wall_file_supplies_only_open_parameters_within_their_range(tmp_path, child, parameters, message):
    with pytest.raises(codecheck.InputError, match=message):
        amended(tmp_path, child, parameters=parameters)


@pytest.mark.parametrize(
    ("child", "message"),
    [
        ({"set": {"factor.phii": {"value": "1", **CITED}}}, r"child.yaml:\d+: set.factor.phii: the parent has no such"),
        ({"replace": {"toy.hold": "toy.better"}}, "the parent has no such clause. Did you mean 'toy.holds'"),
        ({"replace": {"toy.holds": "toy.beter"}}, "'toy.beter' is not an installed clause"),
        ({"delete": ["toy.nothing"]}, "the parent has no clause or parameter"),
        ({"add": {"clauses": ["toy.holds"]}}, "already in the ruleset"),
        ({"add": {"clauses": ["absent.holds"]}}, "no installed plugin gives"),
        ({"add": {"parameters": FACTORS}}, "already given by base"),
        ({"set": {"factor.floor": {"value": "1 ft", **CITED}}}, "a force is needed"),
        ({"set": {"factor.phi": {"value": "-1", **CITED}}}, "must not be negative"),
        ({"set": {"factor.phi": {"value": "1"}}}, "cite: is required"),
        ({"set": {"factor.phi": {"rows": [["1", "2"]], **CITED}}}, "same kind of parameter"),
        ({"set": {"combination.low": {"factors": {"D": "lo"}, **CITED}}}, "no parameter load_factor.lo"),
        ({"parent": "child.yaml"}, "its own ancestor"),
        ({"include": ["absent/*.yaml"]}, "matches no file"),
        ({"delete": ["toy.holds", "toy.other"]}, "it has no checks"),
    ],
)
def test_a_faulty_ruleset_is_refused(tmp_path, child, message):
    with pytest.raises(codecheck.InputError, match=message):
        amended(tmp_path, child)


def test_a_users_file_amends_an_installed_ruleset_by_path(tmp_path):
    (tmp_path / "district.yaml").write_text(
        "format: 1\ntitle: District 4\nparent: caltrans-8\n"
        "set:\n  mse_embedment.level: {value: 3 ft, cite: Memo 1, standing: agency}\n"
    )
    found = codecheck.check(wall(), tmp_path / "district.yaml").checks["embedment"]
    assert (found.demand, found.outcome) == (3, "fail")


def test_a_users_file_cannot_pass_for_an_installed_ruleset(tmp_path):
    (tmp_path / "caltrans-8.yaml").write_text("format: 1\ntitle: Mine\nparent: aashto-8\n")
    with pytest.raises(codecheck.InputError, match="give this one a `name:` of its own"):
        load_ruleset(tmp_path / "caltrans-8.yaml")


def test_there_is_no_default_ruleset():
    with pytest.raises(codecheck.InputError, match="there is no default"):
        codecheck.check(wall())
    assert codecheck.check(wall(changes={"ruleset": "aashto-5"})).ruleset.name == "aashto-5"
