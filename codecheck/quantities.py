"""Parses a number with its unit. Anything ambiguous is refused with the reason."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from codecheck.errors import suggestion
from codecheck.phrases import with_article
from codecheck.units import DEG, NUMBER, SIZE_OF, Dimension, Unit, unit_written_as

LONGEST = 80
# Far outside anything built, yet small enough that no power of it overflows or vanishes.
LARGEST, SMALLEST = 1e12, 1e-12

_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8", "⅓": "1/3"}
_PLAIN_SIGNS = str.maketrans(
    {sign: f" {fraction}" for sign, fraction in _FRACTIONS.items()}
    | dict.fromkeys("’‘′´", "'")
    | dict.fromkeys("”“″", '"')
    | dict.fromkeys("−–‑", "-")
    | dict.fromkeys("µμ", "u")
    | dict.fromkeys("º˚", "°")
    | {"²": "2", "³": "3", "⁴": "4", "⁄": "/", "·": "-", "⋅": "-"}
)
_WORDS = {
    "'": "ft", "feet": "ft", "foot": "ft", '"': "in", "''": "in", "inch": "in", "inches": "in", "mils": "mil",
    "meter": "m", "meters": "m", "metre": "m", "metres": "m", "micron": "um", "microns": "um",
    "k": "kip", "kips": "kip", "lbs": "lb", "lbf": "lb", "sf": "ft2", "cf": "ft3", "sec": "s",
    "°": "deg", "degree": "deg", "degrees": "deg", "year": "yr", "years": "yr", "yrs": "yr", "months": "month",
}  # fmt: skip
_LABELS = {label.lower(): label for label in SIZE_OF}

_DECIMAL = r"(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?"
_MAGNITUDE = rf"(?:\d+[ -])?\d+/\d+|{_DECIMAL}"
_QUANTITY = re.compile(rf"([-+]?)({_MAGNITUDE}) ?([^\d\s.,/-].*)?", re.ASCII)
_FEET_AND_INCHES = re.compile(
    rf"([-+]?)(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?({_MAGNITUDE}) ?(?:\"|''|in\.?|inch|inches)", re.ASCII | re.IGNORECASE
)
_SLOPE = re.compile(rf"({_DECIMAL}) ?([hv]) ?(?::|to) ?({_DECIMAL}) ?([hv])", re.ASCII | re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"\d,\d")


class Parsed(NamedTuple):
    value: float
    label: str


@lru_cache(maxsize=4096)
def parse(written: str, unit: Unit | None = None) -> Parsed:
    """The value in internal units, and the unit it was written in. Any unit is accepted when none is asked for."""
    if len(written) > LONGEST:
        raise ValueError("is too long to be a quantity")
    if re.search(r"\d[²³⁴]|[²³⁴]\d|^\W*[²³⁴]", written):
        raise ValueError(_why_unreadable(written, unit))
    text = _plain(written)
    parsed = _slope(text) or _feet_and_inches(text) or _number_and_unit(text, unit)
    if parsed.value != 0 and not SMALLEST < abs(parsed.value) < LARGEST:
        raise ValueError(f"'{written}' is out of all range")
    if unit is None or parsed.label in unit.spellings:
        return parsed
    if not parsed.label:
        either = f"'{text} {unit.us}'" + (f" or '{text} {unit.si}'" if unit.si != unit.us else "")
        raise ValueError(f"'{written}' has no unit; write it like {either}")
    if unit is NUMBER:
        raise ValueError(f"'{written}' must be a pure number; leave the unit out")
    found = unit_written_as(parsed.label).noun
    spellings = ", ".join(unit.spellings)
    raise ValueError(f"'{written}' is {with_article(found)}, and {with_article(unit.noun)} is needed: use {spellings}")


def parse_unit(written: str, unit: Unit | None = None) -> str:
    """Returns the unit table's label for a unit, however it is capitalized or abbreviated."""
    text = written.translate(_PLAIN_SIGNS).lower().replace("^", "").replace(".", "").replace(" ", "")
    label = _LABELS.get("".join(_WORDS.get(word, word) for word in re.split(r"([/-])", text)))
    if label is None or (written.strip() and not label):
        raise ValueError(
            f"the unit '{written}' is not known. {suggestion(written, (unit or NUMBER).spellings)}".strip()
        )
    return label


def is_slope_ratio(written: str) -> bool:
    """Whether an angle is written like 2H:1V, which `parse` measures from the horizontal."""
    return bool(_SLOPE.fullmatch(_plain(written)))


def _plain(written: str) -> str:
    return " ".join(written.translate(_PLAIN_SIGNS).split())


def _magnitude(text: str) -> float:
    if "/" not in text:
        value = float(text.replace(",", ""))
        if value == 0 and re.match(r"[0.,]*[1-9]", text):
            raise ValueError(f"'{text}' is out of all range")
        return value
    *whole, numerator, denominator = map(int, re.split(r"[ /-]", text))
    if denominator == 0 or (whole and numerator >= denominator):
        raise ValueError(f"'{text}' is not a proper fraction")
    return sum(whole) + numerator / denominator


def _slope(text: str) -> Parsed | None:
    match = _SLOPE.fullmatch(text)
    if not match:
        return None
    sides = {match[2].lower(): _magnitude(match[1]), match[4].lower(): _magnitude(match[3])}
    if len(sides) < 2 or not any(sides.values()) or max(sides.values()) > LARGEST:
        raise ValueError(f"'{text}' is not a slope; write it like 2H:1V")
    return Parsed(math.atan2(sides["v"], sides["h"]), "deg")


def _feet_and_inches(text: str) -> Parsed | None:
    match = _FEET_AND_INCHES.fullmatch(text)
    if not match:
        return None
    inches = _magnitude(match[3])
    if inches >= 12:
        raise ValueError(f"'{text}' has 12 inches or more after its feet")
    return Parsed((-1 if match[1] == "-" else 1) * (int(match[2]) + inches / 12), "ft")


def _number_and_unit(text: str, unit: Unit | None) -> Parsed:
    match = _QUANTITY.fullmatch(text)
    if not match or ":" in text:
        raise ValueError(_why_unreadable(text, unit))
    label = parse_unit(match[3] or "", unit)
    if re.fullmatch(r"\d{1,3},\d{3}", match[2]) and label in ("m", "deg", "kN/m3"):
        raise ValueError(f"the comma in '{text}' may mark decimals or thousands; use a decimal point, or no comma")
    return Parsed((-1 if match[1] == "-" else 1) * _magnitude(match[2]) * SIZE_OF[label] + 0.0, label)


def _why_unreadable(text: str, unit: Unit | None) -> str:
    if _DECIMAL_COMMA.search(text):
        return f"'{text}' has a decimal comma; write it with a point, like '{text.replace(',', '.')}'"
    if unit is DEG and ":" in text:
        return f"'{text}' does not say which side is horizontal; write it like 2H:1V"
    if unit is None or unit.dimension == Dimension():
        return f"'{text}' is not a finite number"
    return f"'{text}' is not {with_article(unit.noun)}; write a finite number and its unit, like '2.5 {unit.us}'"
