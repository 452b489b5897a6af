"""Which clauses and parameters a result rests on, and which of them displaced another."""

from dataclasses import dataclass

from codecheck.engine.calculation import Calculation
from codecheck.ruleset.clauses import Clause
from codecheck.ruleset.parameters import Setting


@dataclass(frozen=True)
class Amendment:
    """A clause or parameter that governs over an earlier layer's. A clause has no values."""

    title: str
    layer: str
    citation: str
    value: str
    displaced_layer: str
    displaced_citation: str
    displaced_value: str

    def __str__(self) -> str:
        new = f"{self.value or 'the clause'} ({self.layer}, {self.citation})"
        old = f"{self.displaced_value or 'the clause'} ({self.displaced_layer}, {self.displaced_citation})"
        return f"{self.title}: {new} displaces {old}."


def settings_behind(calculation: Calculation) -> dict[str, Setting]:
    return {name: setting for each in calculation.lineage() for name, setting in each.settings.items()}


def amendments_behind(*calculations: Calculation) -> list[Amendment]:
    """The nearest to the result first."""
    seen: set[Calculation] = set()
    lineage = [each for calculation in calculations for each in calculation.lineage(seen)]
    return list(dict.fromkeys(amendment for each in reversed(lineage) for amendment in amendments_in(each)))


def amendments_in(calculation: Calculation) -> list[Amendment]:
    found = [_of_clause(calculation.clause), *map(_of_setting, calculation.settings.values())]
    return [amendment for amendment in found if amendment]


def _of_clause(new: Clause) -> Amendment | None:
    if (old := new.displaced) is None:
        return None
    return Amendment(new.rule.title, new.layer, new.citation, "", old.layer, old.citation, "")


def _of_setting(new: Setting) -> Amendment | None:
    if (old := new.displaced) is None:
        return None
    # Of two tables, only the rows that differ are worth reading.
    rows, old_rows = new.written.split("; "), old.written.split("; ")
    value = "; ".join(row for row in rows if row not in old_rows) or new.written
    old_value = "; ".join(row for row in old_rows if row not in rows) or old.written
    return Amendment(new.title, new.layer, new.citation, value, old.layer, old.citation, old_value)
