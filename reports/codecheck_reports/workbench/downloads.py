"""The files that the workbench hands out, made by the same renderers as the command line's."""

from codecheck.errors import InputError
from codecheck.registry import registry
from codecheck_reports.workbench.draft import Draft

WALL_FILE = "yaml"


class Download(Draft):
    format: str


def content_of(download: Download) -> bytes:
    """The wall file is given even with mistakes in it, so that unfinished work can be saved."""
    if download.format == WALL_FILE:
        return download.content
    renderer = registry().renderers.get(download.format)
    if renderer is None:
        raise InputError(f"'{download.format}' is not an installed format.")
    return renderer.render([download.result()], download.units)
