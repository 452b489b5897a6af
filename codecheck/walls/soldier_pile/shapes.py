"""The AISC W and HP shapes. aisc/NOTICE credits the data."""

import csv
import difflib
import re
from functools import cache
from pathlib import Path

_NAME = re.compile(r"([A-Z]+)(\d+)x(\d+(?:\.\d+)?)")


@cache
def shape_table() -> dict[str, dict[str, float]]:
    """Each shape's properties in inches, under AISC's column names."""
    with (Path(__file__).parent / "aisc" / "shapes.csv").open(encoding="utf-8", newline="") as file:
        rows = {row.pop("shape"): row for row in csv.DictReader(file)}
    return {name: {column: float(cell) for column, cell in row.items()} for name, row in rows.items()}


def shape_name(written: str) -> str:
    """The table's spelling of `w 14 X 120` and the like."""
    return re.sub(r"[X×]", "x", "".join(written.split()).upper())


def nearest_shapes(written: str, count: int = 3) -> list[str]:
    """By series, depth and weight where the name gives them, and otherwise by spelling."""
    name = shape_name(written[:40])
    wanted = _NAME.fullmatch(name)
    if not wanted:
        return difflib.get_close_matches(name, shape_table(), n=count, cutoff=0)

    def distance(shape: re.Match[str]) -> tuple[bool, float, float]:
        return shape[1] != wanted[1], abs(int(shape[2]) - int(wanted[2])), abs(float(shape[3]) - float(wanted[3]))

    shapes = (match for each in shape_table() if (match := _NAME.fullmatch(each)))
    return [shape[0] for shape in sorted(shapes, key=distance)[:count]]
