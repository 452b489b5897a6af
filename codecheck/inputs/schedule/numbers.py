"""Decimal commas and grouped thousands. A number that could be either is read as the rest of its sheet, or refused."""

import re
from collections.abc import Iterable

from codecheck.inputs.schedule.sheet import Number

_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DIGITS = re.compile(r"(?<![\w.,])\d+(?:[.,]\d+)+|(?<![\w.,])[.,]\d+", re.ASCII)
_SPACED_THOUSANDS = re.compile(r"^[-+]?[1-9]\d{0,2}(?:[ '’]\d{3})+(?![\d/])", re.ASCII)
_COMMA_DECIMALS = re.compile(r"(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+),\d+|[1-9]\d{0,2}(?:\.\d{3}){2,}")
_POINT_DECIMALS = re.compile(r"(?:\d*|[1-9]\d{0,2}(?:,\d{3})+)\.\d+|[1-9]\d{0,2}(?:,\d{3}){2,}")


class Notation:
    def __init__(self, figures: Iterable[str], delimiter: str) -> None:
        """`figures` are the sheet's cells that hold quantities."""
        marks = {
            _decimal_mark(digits)
            for figure in figures
            if not isinstance(figure, Number)
            for digits in _DIGITS.findall(figure)
        } - {""}
        # Commas between cells go with decimal points, and semicolons with decimal commas.
        self._marks = marks or ({"."} if delimiter == "," else set())
        self._points_in_doubt = "," in marks or (not marks and delimiter == ";")

    def plain(self, figure: str) -> str:
        """The figure with a decimal point. Raises `ValueError` where it could mean two things."""
        if isinstance(figure, Number):
            return str(figure)
        figure = _SPACED_THOUSANDS.sub(lambda match: re.sub("[ '’]", "", match[0]), figure)
        return _DIGITS.sub(lambda match: self._plain_digits(match[0]), figure)

    def _plain_digits(self, digits: str) -> str:
        mark = _decimal_mark(digits)
        if either := _EITHER.fullmatch(digits):
            if self._points_in_doubt if either[1] == "." else len(self._marks) != 1:
                whole, _, rest = digits.partition(either[1])
                raise ValueError(
                    f"'{digits}' may have decimals or thousands; write {whole}{rest}, or {digits}0 for decimals"
                )
            mark = "," if self._marks == {","} else "."
        return digits.replace(".", "").replace(",", ".") if mark == "," else digits


def _decimal_mark(digits: str) -> str:
    """The mark that these digits alone show to be the decimal one, if any."""
    if _EITHER.fullmatch(digits):
        return ""
    return "," if _COMMA_DECIMALS.fullmatch(digits) else "." if _POINT_DECIMALS.fullmatch(digits) else ""
