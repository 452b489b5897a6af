"""Which clauses and parameters a result depends on, and which of them displaced another."""

from dataclasses import dataclass

from codecheck.rules.calculation import Calculation, lineage_of
from codecheck.rules.clause import Clause
from codecheck.rules.parameters import LoadFactors, Setting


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

    @property
    def verb(self) -> str:
        return "restates" if self.value and self.value == self.displaced_value else "displaces"

    def __str__(self) -> str:
        new = f"{self.value or 'the clause'} ({self.layer}, {self.citation})"
        old = f"{self.displaced_value or 'the clause'} ({self.displaced_layer}, {self.displaced_citation})"
        return f"{self.title}: {new} {self.verb} {old}."


def settings_behind(calculation: Calculation) -> dict[str, Setting]:
    return {name: setting for each in calculation.lineage() for name, setting in each.settings.items()}


def amendments_behind(*calculations: Calculation) -> list[Amendment]:
    """The nearest to the result first."""
    lineage = lineage_of(calculations)
    return list(dict.fromkeys(amendment for each in reversed(lineage) for amendment in amendments_in(each)))


def amendments_in(calculation: Calculation) -> list[Amendment]:
    found = [_of_clause(calculation.clause), *map(amendment_of, calculation.settings.values())]
    return [amendment for amendment in found if amendment]


def _of_clause(new: Clause) -> Amendment | None:
    if (old := new.displaced) is None:
        return None
    return Amendment(new.rule.title, new.layer, new.citation, "", old.layer, old.citation, "")


def amendment_of(new: Setting) -> Amendment | None:
    if (old := new.displaced) is None:
        return None
    return Amendment(new.title, new.layer, new.citation, _unlike(new, old), old.layer, old.citation, _unlike(old, new))


def _unlike(setting: Setting, other: Setting) -> str:
    """Describes a value. For a table or a load combination, it gives only the entries that differ from the other's."""
    if isinstance(setting.content, str):
        return f"“{setting.content.replace('_', ' ')}”"
    if isinstance(setting.content, LoadFactors) and isinstance(other.content, LoadFactors):
        own, theirs = setting.content.factors, other.content.factors
        loads = sorted(load for load in {*own, *theirs} if own.get(load) != theirs.get(load))
        # A load's one direction goes without saying where the whole load is left out.
        parts = [
            f"{load} at load_factor.{own[load]}" if load in own else f"no {load}"
            for load in loads
            if load in own or not load.endswith(("_vertical", "_horizontal"))
        ]
    else:
        parts = [row for row in setting.written.split("; ") if row not in other.written.split("; ")]
    return "; ".join(parts) or setting.written
