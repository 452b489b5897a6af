"""Tells whether a column that is kept as a note reads as a load or a dimension, and so must hold the verdict."""

import re

from codecheck.inputs.schedule.fields import Field
from codecheck.model.fields import Measure
from codecheck.quantities import parse, parse_unit
from codecheck.units import SIZES

_QUANTITY_WORDS = re.compile(
    r"\b(h|ht|hgt|height|depth|width|thick(ness)?|thk|length|len|embed(ment)?|spacing|offset|setback|cover|elev(ation)?"
    r"|el|(back|toe|fore)?slope|batter|toe|heel|scour|freeboard|surcharge|load(ing)?|ll|dl|ls|q|force|weight|pressure"
    r"|traffic|barrier|impact|collision|(ground)?water|gwt|seismic|earthquake|pga|kh|acceleration|phi|friction|cohesion"
    r")s?\b"
)
# A heading that ends so describes a quantity without giving it, as in "Height source".
_DESCRIBES = re.compile(r"\b(note|remark|comment|source|ref(erence)?|sheet|drawing|page|date|by|control|no|number)s?$")
# These place a wall along the road. They are lengths, but not the wall's.
_LOCATES = re.compile(r"\b(sta(tion)?|chainage|mile ?post|post ?mile|northing|easting)s?\b")
_UNIT_IN_HEADING = re.compile(r"[(\[]([^()\[\]]+)[)\]]|[ ,_]([^ ,_()\[\]]+)$")
_PHYSICAL_UNITS = {
    label for dimension, sizes in SIZES.items() if dimension.force or dimension.length == 1 or dimension.angle
    for label in sizes
}  # fmt: skip
_NOTHING = re.compile(r"[-–—]*|n/?a", re.IGNORECASE)
# Forms that no field takes as they stand: a bare slope, an acceleration, and a symbol before the value.
_SLOPE_OR_ACCELERATION = re.compile(r"[\d.]+ ?(: ?1|g)|1 ?: ?[\d.]+")
_SYMBOL = re.compile(r"^[^\s=]{1,6} ?= ?")


def reads_as_quantity(heading: str, cell: str, field: Field | None) -> bool:
    """By the heading, or else by the cell's unit. `field` is what the heading would name without its #."""
    if _NOTHING.fullmatch(cell):
        return False
    if field and isinstance(field.about, Measure):
        return True
    name = re.sub(r"[(\[].*?[)\]]", " ", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)).lower()
    words = " ".join(re.findall(r"[^\W\d_]+", name))
    if _QUANTITY_WORDS.search(words) and not _DESCRIBES.search(words):
        return True
    if _LOCATES.search(words):
        return False
    units = (bracketed or last for bracketed, last in _UNIT_IN_HEADING.findall(heading))
    return (any(map(_is_physical_unit, units)) and not cell.isalpha()) or _is_quantity(cell)


def _is_physical_unit(text: str) -> bool:
    try:
        return parse_unit(text) in _PHYSICAL_UNITS
    except ValueError:
        return False


def _is_quantity(cell: str) -> bool:
    """Whether the cell is a value with its unit and nothing else. A sentence that quotes one is a remark."""
    text = _SYMBOL.sub("", cell)
    try:
        return parse(re.sub(r"(?<=\d),(?=\d)", "", text)).label in _PHYSICAL_UNITS
    except ValueError:
        return bool(_SLOPE_OR_ACCELERATION.fullmatch(text))
