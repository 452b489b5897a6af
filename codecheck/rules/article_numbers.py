"""Compares and sorts the numbers of articles."""

import re


def is_under(cited: str, number: str) -> bool:
    """Whether it cites this article or one under it: 11.10.6 includes 11.10.6.4.2a and D11.10.6.2, not 11.10.60."""
    return bool(re.search(rf"(?<![\d.]){re.escape(number.strip().rstrip('.'))}(?!\d)", cited, re.IGNORECASE))


def article_order(number: str) -> tuple[tuple[int, str], ...]:
    """Sorts 11.10.2 before 11.10.10, whatever letter leads the number."""
    return tuple((int(digits), letters) for digits, letters in re.findall(r"(\d+)([a-zA-Z]*)", number))
