"""The console, colors and tables that the terminal views share."""

import shutil
import sys

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

_COLORS = {
    "pass": "green",
    "fail": "bold red",
    "n/a": "dim",
    "manual": "cyan",
}
_CONTROL = dict.fromkeys([*range(9), *range(11, 32), *range(127, 160)], "?")


def console(*, stderr: bool = False) -> Console:
    """Markup is off, since titles and names come from users' files. A pipe gets lines wide enough not to fold."""
    stream = sys.stderr if stderr else sys.stdout
    width = None if stream.isatty() else shutil.get_terminal_size((120, 0)).columns
    return Console(stderr=stderr, markup=False, highlight=False, emoji=False, width=width)


def printable(text: str) -> str:
    """A file's text must not be able to move the cursor or recolor a verdict."""
    return text.translate(_CONTROL)


def marked(word: str) -> Text:
    """An outcome or a verdict in its color. Whatever needs attention and has not failed is yellow."""
    return Text(word, _COLORS.get(word.lower(), "yellow"))


def table(*headings: str, right: tuple[str, ...] = (), whole: tuple[str, ...] = ()) -> Table:
    """Columns in `right` hold numbers; neither they nor those in `whole` are folded. Nothing is ever cut short."""
    made = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, show_header=any(headings), padding=(0, 1, 0, 0))
    for heading in headings:
        number = heading in right
        made.add_column(
            heading, justify="right" if number else "left", no_wrap=number or heading in whole, overflow="fold"
        )
    return made
