from typing import Annotated

import typer

from codecheck.cli.output import refuse_clashes, write_and_report
from codecheck.errors import InputError
from codecheck.verification import example_files, expected_values_of
from codecheck_reports.terminal.style import console
from codecheck_reports.terminal.verification import verification_view
from codecheck_reports.verification import render


def command(
    pdf: Annotated[str | None, typer.Option(metavar="FILE", help="Write the verification report as PDF.")] = None,
    html: Annotated[str | None, typer.Option(metavar="FILE", help="Write it as one HTML file.")] = None,
    brief: Annotated[bool, typer.Option("--brief", help="List only errata and disagreements.")] = False,
) -> None:
    """Run every published example that ships with the program. Exits 1 on any disagreement."""
    outputs = {kind: file for kind, file in (("pdf", pdf), ("html", html)) if file}
    refuse_clashes(outputs.values(), [])
    values = [value for path in example_files() for value in expected_values_of(path)]
    if not values:
        raise InputError("The published examples are missing from this installation; install the program again.")
    console().print(verification_view(values, brief=brief))
    write_and_report({file: render(values, kind) for kind, file in outputs.items()}, console())
    raise typer.Exit(0 if all(value.agrees for value in values) else 1)
