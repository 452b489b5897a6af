import json
import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import codecheck
from codecheck.files.code_pages import CODE_PAGES
from codecheck.inputs.wall_file import wall_from_bytes
from tests.support.walls import EXAMPLES, checked, data

TEXT = (EXAMPLES / "caltrans-mse.yaml").read_text(encoding="utf-8")
FANCY = TEXT.replace("34 deg", "34°").replace("length: 18 ft", "length: 18’-0”").replace("size: 4,", "size: “#4”,")


def ratios(content):
    result = codecheck.check(wall_from_bytes(content, "wall.yaml"), "caltrans-8")
    return result.verdict, {each.id: each.ratio and round(each.ratio, 9) for each in result.checks.values()}


def problems(text):
    with pytest.raises(codecheck.InputError) as caught:
        wall_from_bytes(text.encode() if isinstance(text, str) else text, "wall.yaml")
    return [str(problem) for problem in caught.value.problems]


def line_of(words):
    return TEXT[: TEXT.index(words)].count("\n") + 1


SAVED = {
    "byte-order mark": FANCY.encode("utf-8-sig"),
    "UTF-16": FANCY.encode("utf-16"),
    "UTF-16 big-endian, unmarked": FANCY.encode("utf-16-be"),
    "Windows-1252": FANCY.encode("cp1252"),
    "CRLF": TEXT.replace("\n", "\r\n").encode(),
    "non-breaking spaces": TEXT.replace(" ", "\u00a0").encode(),
    "letter case": TEXT.replace(" ft", " FT").replace("mse", "MSE").replace("precast_panel", "Precast Panel").encode(),
    "a thousands comma inside braces": TEXT.replace("60 ksi", "60,000 psi").encode(),
    "JSON with tabs": json.dumps(data(), indent="\t").encode(),
    "anchors": TEXT.replace("retained: {", "retained: &soil {")
    .replace("foundation: {unit_weight: 120 pcf, friction_angle: 30 deg}", "foundation: {<<: *soil}")
    .encode(),
}


@pytest.mark.parametrize("how", SAVED)
def test_a_file_as_editors_save_it_gives_the_same_result(how):
    assert SAVED[how] != TEXT.encode()
    assert ratios(SAVED[how]) == ratios(TEXT.encode())


def test_all_problems_come_at_once_with_file_line_field_and_remedy():
    text = TEXT.replace("height: 25.6 ft", "hieght: 25.6 ft").replace("embedment: 2.6 ft", "embedment: 2.6")
    text = text.replace("depth: 4.35 ft", "depth: 4,35 ft").replace("design_life: 75 yr", "id: again")
    assert problems(text) == [
        f"wall.yaml:{line_of('height: 25.6')}: hieght: is not a known field. Did you mean 'height'?",
        f"wall.yaml:{line_of('embedment')}: embedment: '2.6' has no unit; write it like '2.6 ft' or '2.6 m'",
        f"wall.yaml:{line_of('design_life')}: id: is given twice, first on line {line_of('id:')}; keep one",
        f"wall.yaml:{line_of('4.35')}: reinforcement.layers[3].depth: '4,35 ft' has a decimal comma; "
        "write it with a point, like '4.35 ft'",
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("size: 4,", "size: #4,", "YAML reads # as the start of a comment"),
        (
            "{size: 4, spacing: 10 in, yield_strength: 60 ksi}",
            "\n    size: #4\n    spacing: 10 in",
            "facing.bars.size: has no value, because YAML reads #",
        ),
        ("25.6 ft", ".nan", "height: '.nan' is not a length"),
        ("25.6 ft", "-25.6 ft", "must be above zero"),
        ("25.6 ft", "[1, 2]", "not a list or a block"),
        ("traffic: {equivalent_height: 2 ft}", "traffic:", "traffic: has no value"),
        ("type: mse", "type: msee", "Did you mean 'mse'?"),
        ("format: 1", "format: 2", "needs a later release"),
        ("depth: 24.35 ft", "depth: 26 ft", r"layers[11].depth: is below the base"),
        ("product: 4W20-24}", "product: 4W20-42}", "is not under `products`. Did you mean"),
        ("count: 4}", "count: 4.5}", "products.4W15-6.longitudinal.count: must be a whole number"),
        ("  width: 5 ft", "\twidth: 5 ft", "indented with a tab"),
        ("format: 1", "format: !!python/object/apply:print [1]", "takes no tags"),
        ("format: 1", "format: 1\nextensions: {nobody: {a: 1}}", "no installed plugin reads this"),
        ("format: 1", "format: 1\nconfirmed: [heigth]", "Did you mean 'height'?"),
        ("format: 1", "format: 1\n---", "second document"),
    ],
)
def test_a_fault_is_named_by_its_cause(old, new, message):
    found = problems(TEXT.replace(old, new, 1))
    assert message in "\n".join(found)
    assert all(re.match(r"wall\.yaml:\d+: ", each) for each in found)


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ALIASES, "limit of 100,000 values"),
        ("a: " + "[" * 50 + "]" * 50, "limit of 20 levels"),
        ("a: " + "[" * 100_000, "nest"),
        ("a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 400)), "limit of 20 levels"),
        ("a: &a [*a]", "refers to no earlier"),
        (TEXT + "    - {depth: 1 ft, product: 4W15-6}\n" * 600, "limit of 500 entries"),
        (TEXT + "strata:\n" + "- {depth: 40 ft, soil: {unit_weight: 120 pcf, friction_angle: 30 deg}}\n" * 51, "of 50"),
        ("", "holds no fields"),
        ("title: Café".encode() + b"\xb0", "wall.yaml:1: mixes UTF-8 with another encoding"),
        (b"\x89PNG\r\n\x1a\n\x00\x00", "is not text"),
    ],
    ids=lambda each: str(each)[:20],
)
def test_limits(text, message):
    assert message in "\n".join(problems(text))


def test_a_huge_file_is_refused_unread(tmp_path):
    (tmp_path / "wall.yaml").write_bytes(b"#" * 3_000_000)
    with pytest.raises(codecheck.InputError, match="limit of 2 MiB"):
        codecheck.load(tmp_path / "wall.yaml")


@pytest.mark.parametrize(
    ("field", "value"), [("soils.foundation.cohesion", "125 ksf"), ("soils.foundation.unit_weight", "120 kcf")]
)
def test_an_implausible_value_holds_the_verdict_until_confirmed(field, value):
    assert checked(changes={field: value}).verdict == "incomplete"
    assert checked(changes={field: value, "confirmed": [field]}).verdict == "pass"


FILES = [path.read_bytes() for path in sorted(EXAMPLES.glob("*.yaml"))]
JUNK = st.binary(max_size=4) | st.sampled_from(
    [
        b"[",
        b"]",
        b"{",
        b"}",
        b": ",
        b"\n",
        b"- ",
        b"&a ",
        b"*a",
        b"? ",
        b"~",
        b"<<: ",
        b",",
        b"0",
        b"[]",
        b"{}",
        b'"\\ud800"',
    ]
)


@given(st.sampled_from(FILES), st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), JUNK), min_size=1, max_size=3))
def test_a_damaged_file_is_read_or_refused_and_never_crashes(content, damage):
    for position, length, junk in damage:
        at = int(position * len(content))
        content = content[:at] + junk + content[at + length :]
    try:
        assert wall_from_bytes(content, "wall.yaml").format == 1
    except codecheck.InputError as error:
        assert all(problem.file == "wall.yaml" and problem.message for problem in error.problems)


TITLES = {
    "cp1252": "Muro de contención – Nº 3",
    "cp1251": "Подпорная стена №3",
    "cp1253": "Τοίχος αντιστήριξης 3",
    "cp1256": "جدار استنادي 3",
    "cp932": "補強土壁 第3工区",
    "gbk": "加筋土挡土墙 第三段",
    "cp949": "보강토 옹벽 3구간",
    "cp950": "加勁擋土牆 第三段",
    "cp437": "Muro de contención Nº 3",
    "mac_roman": "Muro de contención – Nº 3",
}


def in_code_page(page, title):
    text = re.sub("title: .*", f"title: {title}", TEXT).replace(" deg", "°")
    return wall_from_bytes(text.encode(page), "wall.yaml")


@pytest.mark.parametrize("page", TITLES)
def test_a_legacy_code_page_keeps_its_letters_and_is_named(page):
    read = in_code_page(page, TITLES[page])
    assert (read.title, read.origin.code_page) == (TITLES[page], CODE_PAGES[page])


@pytest.mark.parametrize("page", [each for each in CODE_PAGES if each != "cp874"])
def test_every_code_page_gives_the_same_figures(page):
    """With no letters to tell it by, the signs of degrees must do."""
    assert in_code_page(page, "Wall").soils.reinforced.friction_angle.value == pytest.approx(math.radians(34))
