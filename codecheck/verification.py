"""Verifies the program against published design examples.

Each file in `examples/published` names a wall and a source, and has a `[[run]]` for each ruleset. A run lists expected
values by identifier under `published`, `derived` (calculated for this project) and `errata` (what the source should
have printed, with `printed` and `reason`).
"""

import tomllib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from codecheck.checking import check
from codecheck.errors import InputError
from codecheck.inputs.examples import examples_folder
from codecheck.inputs.wall_file import load
from codecheck.quantities import parse
from codecheck.result import Result
from codecheck.ruleset.ruleset import Ruleset
from codecheck.units import SIZE_OF

KINDS = ("published", "derived", "errata")
_REMARKS = ("within", "printed", "reason")


@dataclass(frozen=True)
class ExpectedValue:
    """An expected value or outcome, and the calculated one (`ours`) in the same unit."""

    source: str
    wall: str
    ruleset: str
    kind: str
    id: str
    field: str
    expected: str
    ours: float | str | None
    agrees: bool
    printed: str = ""
    reason: str = ""
    within: float | None = None


def example_files() -> list[Path]:
    return sorted((examples_folder() / "published").glob("*.toml"))


def example_results(ruleset: Ruleset) -> Iterator[Result]:
    """The example walls that a ruleset can check, which show what its clauses do when they run."""
    for wall in map(load, sorted(examples_folder().glob("*.yaml"))):
        with suppress(InputError):
            yield check(wall, ruleset)


def expected_values_of(path: Path) -> Iterator[ExpectedValue]:
    example = tomllib.loads(path.read_text(encoding="utf-8"))
    wall = load(path.parents[1] / example["wall"])
    for run in example["run"]:
        result = check(wall, run["ruleset"])
        if unknown := run.keys() - {"ruleset", *KINDS}:
            raise ValueError(f"{path.name} has unknown sections: {unknown}")
        for kind in KINDS:
            for identifier, entry in run.get(kind, {}).items():
                fields: dict[str, Any] = {"": entry} if isinstance(entry, str) else entry
                for field in (each for each in fields if each not in _REMARKS):
                    ours, agrees = _compared(_ours(result, identifier, field), fields[field], fields.get("within"))
                    yield ExpectedValue(
                        example["source"], example["wall"], run["ruleset"], kind, identifier, field, fields[field],
                        ours, agrees, fields.get("printed", ""), fields.get("reason", ""), fields.get("within"),
                    )  # fmt: skip


def _ours(result: Result, identifier: str, field: str) -> Any:
    if identifier == "verdict":
        return result.verdict
    if identifier == "governing":
        return result.governing and result.governing.id
    plain, _, combination = identifier.partition("@")
    if found := result.checks.get(plain):
        under = [each for each in found.combinations if each.calculation.combination == combination]
        return getattr(under[0] if combination else found, field)
    calculation = result.by_id.get(identifier)
    return float(calculation.value) if calculation and calculation.stop is None else None


def _compared(ours: Any, expected: str, within: float | None) -> tuple[float | str | None, bool]:
    """Within 1% or one unit of the last printed digit, unless `within` gives another percentage."""
    if not isinstance(ours, float):
        return ours and str(ours), ours == expected
    value, label = parse(expected)
    number, shown = value / SIZE_OF[label], ours / SIZE_OF[label]
    last_digit = 10.0 ** -len(expected.split()[0].partition(".")[2])
    allowed = abs(number) * within / 100 if within else max(abs(number) / 100, last_digit)
    return shown, abs(shown - number) <= allowed
