import os
from pathlib import Path
from typing import Annotated

import typer

from codecheck.ruleset.loading import FOLDERS_VARIABLE, load_ruleset, ruleset_names

PortOption = Annotated[
    int | None, typer.Option(min=0, max=65535, help="The port; without it 8750, or any free one if that is taken.")
]


def command(
    port: PortOption = None,
    browser: Annotated[bool, typer.Option(help="Open the page in your browser.")] = True,
    rulesets: Annotated[
        Path | None,
        typer.Option(metavar="FOLDER", help=f"Offer the rulesets in this folder, as {FOLDERS_VARIABLE} does."),
    ] = None,
) -> None:
    """Start the workbench, a page in your browser that only this computer can reach."""
    if rulesets:
        folders = filter(None, (str(rulesets), *os.environ.get(FOLDERS_VARIABLE, "").split(os.pathsep)))
        os.environ[FOLDERS_VARIABLE] = os.pathsep.join(dict.fromkeys(map(os.path.realpath, folders)))
    # A faulty ruleset is reported here, with its line, and not as a page that fails to load.
    for name in ruleset_names():
        load_ruleset(name)
    # Imported here, so that `codecheck --help` does not wait for a web server.
    from codecheck.workbench.server import address_of, listen, serve

    with listen(port) as listener:
        typer.echo(f"The workbench is at {address_of(listener)}\nLeave this window open. Ctrl+C stops it.")
        serve(listener, open_browser=browser)
