import pytest

from codecheck.verification import example_files, expected_values_of


@pytest.mark.parametrize("path", example_files(), ids=lambda path: path.stem)
def test_published_example(path):
    figures = list(expected_values_of(path))
    assert figures
    assert [(each.ruleset, each.id, each.field, each.expected, each.ours) for each in figures if not each.agrees] == []
    assert all(each.printed and each.reason for each in figures if each.kind == "errata")
