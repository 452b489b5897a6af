"""Decimal commas and grouped thousands. A number that could be either is read as the rest of its sheet, or refused."""

import re
from collections.abc import Iterable

from codecheck.inputs.schedule.sheet import Number

_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DIGITS = re.compile(r"(?<![\w.,])\d+(?:[.,]\d+)+|(?<![\w.,])[.,]\d+", re.ASCII)
_SPACED_THOUSANDS = re.compile(r"^[-+]?[1-9]\d{0,2}(?:[ '’]\d{3})+(?![\d/])", re.ASCII)
_COMMA_DECIMALS = re.compile(r"(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+),\d+|[1-9]\d{0,2}(?:\.\d{3}){2,}")
_POINT_DECIMALS = re.compile(r"(?:\d*|[1-9]\d{0,2}(?:,\d{3})+)\.\d+|[1-9]\d{0,2}(?:,\d{3}){2,}")


class NumberFormat:
    def __init__(self, cells: Iterable[str], delimiter: str) -> None:
        """`cells` are the sheet's cells that hold quantities."""
        marks = {
            _decimal_mark(digits) for text in cells if not isinstance(text, Number) for digits in _DIGITS.findall(text)
        } - {""}
        # Commas between cells go with decimal points, and semicolons with decimal commas.
        self._marks = marks or ({"."} if delimiter == "," else set())
        self._points_in_doubt = "," in marks or (not marks and delimiter == ";")

    def plain(self, text: str) -> str:
        """Rewrites a number with a decimal point. Raises `ValueError` if it is ambiguous."""
        if isinstance(text, Number):
            return str(text)
        text = _SPACED_THOUSANDS.sub(lambda match: re.sub("[ '’]", "", match[0]), text)
        return _DIGITS.sub(lambda match: self._plain_digits(match[0]), text)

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
