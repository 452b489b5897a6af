from typing import Annotated

import typer

PortOption = Annotated[
    int | None, typer.Option(min=0, max=65535, help="The port; without it 8750, or any free one if that is taken.")
]


def command(
    port: PortOption = None,
    browser: Annotated[bool, typer.Option(help="Open the page in your browser.")] = True,
) -> None:
    """Start the workbench, a page in your browser that only this computer can reach."""
    # Imported here, so that `codecheck --help` does not wait for a web server.
    from codecheck_reports.workbench.server import address_of, listen, serve

    with listen(port) as listener:
        typer.echo(f"The workbench is at {address_of(listener)}\nLeave this window open. Ctrl+C stops it.")
        serve(listener, open_browser=browser)
