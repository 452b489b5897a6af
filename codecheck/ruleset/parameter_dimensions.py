"""Compares a user's parameter with the built-in one of the same name, which is what the clauses expect."""

from codecheck.phrases import with_article
from codecheck.rules.parameters import LoadFactors, Setting, Table
from codecheck.units import Unit


def mismatch(setting: Setting, expected: Setting | None) -> str:
    """Returns the error message for a parameter of the wrong kind or dimension, or an empty string."""
    if expected is None or _shape(setting) == _shape(expected):
        return ""
    given, wanted = _described(setting), _described(expected)
    return f"The parameter {setting.name} is {given} ({setting.written}), and its clauses need {wanted}."


def _units(setting: Setting) -> list[Unit]:
    return [cell.unit for cell in setting.content.rows[0]] if isinstance(setting.content, Table) else [setting.unit]


def _shape(setting: Setting) -> object:
    if isinstance(setting.content, str | LoadFactors):
        return type(setting.content)
    return [unit.dimension for unit in _units(setting)]


def _described(setting: Setting) -> str:
    if isinstance(setting.content, str | LoadFactors):
        return "a choice" if isinstance(setting.content, str) else "a load combination"
    nouns = ", ".join(unit.noun for unit in _units(setting))
    if isinstance(setting.content, Table):
        return f"a table of {nouns}"
    return with_article(nouns)
