"""The verification report: each published value beside the calculated one."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from codecheck.formula.printing import format_number
from codecheck.verification import ExpectedValue

KINDS = {"published": "published", "derived": "derived here", "errata": "erratum"}
METHOD = (
    "A number agrees within 1% or one unit of its last printed digit, unless another tolerance is shown. Published "
    "figures are the source's own. Derived ones were worked out for this project, apart from the program, and no "
    "agency has published them. For an erratum, the expected figure is what the source's inputs give."
)


@dataclass(frozen=True)
class Run:
    """One wall under one ruleset."""

    source: str
    wall: str
    ruleset: str
    values: list[ExpectedValue]

    @property
    def counts(self) -> Counter[str]:
        return Counter(value.kind for value in self.values)

    @property
    def disagreements(self) -> int:
        return sum(not value.agrees for value in self.values)


def runs_of(values: Iterable[ExpectedValue]) -> list[Run]:
    runs: dict[tuple[str, str, str], list[ExpectedValue]] = {}
    for value in values:
        runs.setdefault((value.source, value.wall, value.ruleset), []).append(value)
    return [Run(*key, members) for key, members in runs.items()]


def cells(value: ExpectedValue) -> tuple[str, str, str, str, str, str]:
    """Name, kind, expected, ours, difference and result."""
    name = value.id + (f" {value.field}" if value.field not in ("", "value") else "")
    digits, _, unit = value.expected.partition(" ")
    ours, difference = str(value.ours or "none"), ""
    if isinstance(value.ours, float):
        ours = f"{format_number(value.ours, 5)} {unit}".strip()
        expected = float(digits.replace(",", ""))
        difference = f"{(value.ours - expected) / abs(expected):+.2%}" if expected else ""
    result = ("agrees" if value.agrees else "DISAGREES") + (f" (within {value.within:g}%)" if value.within else "")
    return name, KINDS[value.kind], value.expected, ours, difference, result


def conclusion(values: Sequence[ExpectedValue]) -> str:
    counts = Counter(value.kind for value in values)
    kinds = f"{counts['published']} published, {counts['derived']} derived here, {counts['errata']} errata"
    return f"{sum(value.agrees for value in values)} of {len(values)} figures agree ({kinds})."


def render(values: Sequence[ExpectedValue], kind: str) -> bytes:
    from codecheck_reports.audit.html import templates
    from codecheck_reports.audit.pdf import pdf_of

    template = templates().get_template("verification.html")
    page = template.render(runs=runs_of(values), cells=cells, conclusion=conclusion(values), method=METHOD)
    return pdf_of([page]) if kind == "pdf" else page.encode()
