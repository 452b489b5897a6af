"""What an illustrator gives the report: figures and tables, each with a caption and a place."""

from dataclasses import dataclass

from markupsafe import Markup

FIRST_PAGE = "first page"


@dataclass(frozen=True)
class Exhibit:
    """`after` is the identifier, or just the name, of the calculation that it follows, or else `FIRST_PAGE`.

    The first page takes one drawing, 330 px high at most. An exhibit whose calculation is not shown comes last.
    """

    caption: str
    markup: Markup
    after: str = ""
