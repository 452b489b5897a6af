"""The result of `codecheck compare`."""

from collections.abc import Iterator

from rich.console import Group, RenderableType
from rich.text import Text

from codecheck.engine.check_results import CheckResult
from codecheck.phrases import counted
from codecheck.result import Result
from codecheck_reports.compare.resubmittal import STATUSES, Resubmittal
from codecheck_reports.compare.rulesets import RulesetComparison
from codecheck_reports.scope import scope_text
from codecheck_reports.terminal.style import marked, printable, table
from codecheck_reports.wording import OUTCOMES, ratio_text, tally


def comparison_view(comparison: RulesetComparison | Resubmittal) -> Group:
    return Group(*(_resubmittal(comparison) if isinstance(comparison, Resubmittal) else _rulesets(comparison)))


def _verdict(name: str, result: Result) -> Text:
    said = printable(f" ({tally(result)}). {scope_text(result)}".rstrip())
    return Text.assemble((printable(f"{name}: "), "bold"), marked(result.verdict.upper()), said)


def _side(check: CheckResult | None) -> Text:
    return Text.assemble(marked(OUTCOMES[check.outcome]), f" {ratio_text(check)}") if check else Text("absent", "dim")


def _rulesets(comparison: RulesetComparison) -> Iterator[RenderableType]:
    names = [printable(result.ruleset.name) for result in (comparison.first, comparison.second)]
    yield Text(printable(f"{comparison.first.wall.id} under {names[0]} and {names[1]}\n"), "bold")
    rows = table("Check", *names, "Differs by")
    for pair in comparison.pairs:
        rows.add_row(pair.id, _side(pair.first), _side(pair.second), ", ".join(f"[{each}]" for each in pair.causes))
    yield rows
    if comparison.causes:
        rows = table("", "Clause or parameter", *names, whole=("",))
        for number, cause in enumerate(comparison.causes, start=1):
            rows.add_row(f"[{number}]", *map(printable, (f"{cause.title} ({cause.name})", cause.first, cause.second)))
        yield from ("", rows)
    differing = sum(pair.differs for pair in comparison.pairs)
    yield f"\n{differing} of {counted(len(comparison.pairs), 'check')} differ."
    yield from map(_verdict, names, (comparison.first, comparison.second))


def _resubmittal(comparison: Resubmittal) -> Iterator[RenderableType]:
    old, new = comparison.first, comparison.second
    yield Text(printable(f"{old.wall.origin.file} → {new.wall.origin.file}, under {new.ruleset.name}"), "bold")
    yield Text(f"\nInputs changed: {len(comparison.inputs)}", "bold")
    if comparison.inputs:
        rows = table("Field", "Was", "Now")
        for change in comparison.inputs:
            rows.add_row(*map(printable, change))
        yield rows
    for status in STATUSES:
        findings = [each for each in comparison.findings if each.status == status]
        yield Text(f"\nFindings {status}: {len(findings)}", "bold")
        if findings:
            rows = table("Check or field", "Was", "Now")
            for each in findings:
                rows.add_row(printable(each.subject), each.old, each.new)
            yield rows
    yield from ("", _verdict("Before", old), _verdict("Now", new))
