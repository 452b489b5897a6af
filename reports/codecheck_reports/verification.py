"""The verification report: each published figure beside ours."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from codecheck.formula.printing import format_number
from codecheck.verification import Figure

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
    figures: list[Figure]

    @property
    def counts(self) -> Counter[str]:
        return Counter(figure.kind for figure in self.figures)

    @property
    def disagreements(self) -> int:
        return sum(not figure.agrees for figure in self.figures)


def runs_of(figures: Iterable[Figure]) -> list[Run]:
    runs: dict[tuple[str, str, str], list[Figure]] = {}
    for figure in figures:
        runs.setdefault((figure.source, figure.wall, figure.ruleset), []).append(figure)
    return [Run(*key, members) for key, members in runs.items()]


def cells(figure: Figure) -> tuple[str, str, str, str, str, str]:
    """Name, kind, expected, ours, difference and result."""
    name = figure.id + (f" {figure.field}" if figure.field not in ("", "value") else "")
    digits, _, unit = figure.expected.partition(" ")
    ours, difference = str(figure.ours or "none"), ""
    if isinstance(figure.ours, float):
        ours = f"{format_number(figure.ours, 5)} {unit}".strip()
        expected = float(digits.replace(",", ""))
        difference = f"{(figure.ours - expected) / abs(expected):+.2%}" if expected else ""
    result = ("agrees" if figure.agrees else "DISAGREES") + (f" (within {figure.within:g}%)" if figure.within else "")
    return name, KINDS[figure.kind], figure.expected, ours, difference, result


def conclusion(figures: Sequence[Figure]) -> str:
    counts = Counter(figure.kind for figure in figures)
    kinds = f"{counts['published']} published, {counts['derived']} derived here, {counts['errata']} errata"
    return f"{sum(figure.agrees for figure in figures)} of {len(figures)} figures agree ({kinds})."


def render(figures: Sequence[Figure], kind: str) -> bytes:
    from codecheck_reports.audit.html import templates
    from codecheck_reports.audit.pdf import pdf_of

    template = templates().get_template("verification.html")
    page = template.render(runs=runs_of(figures), cells=cells, conclusion=conclusion(figures), method=METHOD)
    return pdf_of([page]) if kind == "pdf" else page.encode()
