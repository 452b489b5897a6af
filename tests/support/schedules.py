"""Small schedules, and the walls that they should give."""

import csv
import io

from openpyxl import Workbook

from codecheck.errors import InputError
from codecheck.inputs.schedule.reading import read_base, read_schedule

BASE = b"""format: 1
type: mse
by_others: [internal_stability]
embedment: 3 ft
soils:
  reinforced: {unit_weight: 120 pcf, friction_angle: 34 deg}
  retained: {unit_weight: 120 pcf, friction_angle: 30 deg}
  foundation: {unit_weight: 120 pcf, friction_angle: 30 deg}
traffic: {pressure: 250 psf}
geotechnical: {permissible_stress: 7 ksf}
"""
HEADER = ["id", "height (ft)", "reinforcement.length (ft)", "soils.foundation.friction_angle (°)"]
WALLS = [["Côte 1", 12.5, 11, 32], ["W2", 20, 9.25, 32], ["W3", 8.4, 9, 30]]
EXPECTED = [
    ("Côte 1", "12.5 ft", "11 ft", "32 deg"),
    ("W2", "20 ft", "9.25 ft", "32 deg"),
    ("W3", "8.4 ft", "9 ft", "30 deg"),
]


def text_of(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def workbook_of(*sheets, merges=(), change=lambda book: None):
    book = Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"Sheet{number + 1}") if number else book.active
        for row in rows:
            sheet.append(row)
    for cells in merges:
        book.active.merge_cells(cells)
    change(book)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def schedule(content, base=BASE):
    content = content.encode() if isinstance(content, str) else content
    return read_schedule(content, "walls", base and read_base(base, "base.yaml"))


def walls_in(content):
    """Each row as in `EXPECTED`, or as the text of its problems."""
    found = []
    for row in schedule(content).rows:
        try:
            wall = row.wall()
        except InputError as error:
            found.append(str(error))
        else:
            given = (wall.height, wall.reinforcement.length, wall.soils.foundation.friction_angle)
            found.append((wall.id, *(each.remark for each in given)))
    return found
