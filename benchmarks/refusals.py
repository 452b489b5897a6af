"""Inputs past each limit must be refused quickly."""

import io
import json
import sys
import time
import zipfile
from collections.abc import Callable

from openpyxl import Workbook
from timing import EXAMPLES, meets

import codecheck
from codecheck.inputs.schedule.reading import read_schedule
from codecheck.inputs.wall_file import wall_from_bytes

HEADER = b"id,height (ft),embedment (ft)\n"
CELL = b"<c><v>1</v></c>"


def aliases() -> bytes:
    return b"a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40)).encode()


def layers() -> bytes:
    data = dict(codecheck.load(EXAMPLES / "caltrans-mse.yaml").origin.data)
    levels = [{"depth": f"{n / 600:.4f} ft", "product": "4W20-18"} for n in range(1, 15_000)]
    return json.dumps(data | {"reinforcement": data["reinforcement"] | {"layers": levels}}).encode()


def workbook(rows: bytes) -> bytes:
    empty, filled = io.BytesIO(), io.BytesIO()
    Workbook().save(empty)
    with zipfile.ZipFile(empty) as old, zipfile.ZipFile(filled, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            markup = old.read(name).replace(b"<sheetData/>", b"<sheetData></sheetData>")
            new.writestr(name, markup.replace(b"<sheetData>", b"<sheetData>" + rows))
    return filled.getvalue()


def row_of(cells: int) -> bytes:
    return b"<row>" + CELL * cells + b"</row>"


WALL_FILES: dict[str, Callable[[], bytes]] = {
    "aliases": aliases,
    "levels": lambda: b"a: " + b"[" * 1_000_000,
    "values": lambda: b"a: [" + b"1," * 900_000 + b"1]",
    "layers": layers,
}
SCHEDULES: dict[str, Callable[[], bytes]] = {
    "bytes of CSV": lambda: HEADER + b"W,20,2\n" * 5_000_000,
    "rows of CSV": lambda: HEADER + ("W,34°" + ",20.125" * 28 + "\n").encode() * 100_100,
    "rows of CSV in a code page": lambda: HEADER + ("Стена,34°" + ",20.125" * 28 + "\n").encode("cp1251") * 100_100,
    "cells of CSV": lambda: HEADER + (b"W" + b",20.125" * 40 + b"\n") * 90_000,
    "columns of CSV": lambda: HEADER + (b"W" + b",20.125" * 28 + b"\n") * 99_000 + b"1," * 1_100,
    "bytes of workbook, unpacked": lambda: workbook(b" " * 140_000_000),
    "rows of workbook": lambda: workbook(row_of(28) * 100_100),
    "cells of workbook": lambda: workbook(row_of(40) * 90_000),
    "columns of workbook": lambda: workbook(row_of(28) * 99_000 + b'<row><c r="ZZZ99001"><v>1</v></c></row>'),
}


def seconds_to_refuse(read: Callable[[bytes, str], object], content: bytes) -> float:
    start = time.perf_counter()
    try:
        read(content, "input")
    except codecheck.InputError as error:
        if any(word in str(error) for word in ("limit", "maximum")):
            return time.perf_counter() - start
        sys.exit(f"An input was refused for another reason: {error}")
    sys.exit("An input past the limits was accepted.")


def main() -> bool:
    cases = [(wall_from_bytes, WALL_FILES), (read_schedule, SCHEDULES)]
    met = [
        meets(f"Too many {name}", seconds_to_refuse(read, content()), "s", most=2)
        for read, files in cases
        for name, content in files.items()
    ]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
