"""Finds the wall-file inputs that a calculation depends on."""

import re
from collections.abc import Iterable

from codecheck.model.part import Entry, Part, entries
from codecheck.rules.calculation import Calculation


def inputs_behind(wall: Part, lineage: Iterable[Calculation]) -> list[Entry]:
    """The inputs that the file gives and that these calculations read. A list of quantities is read as a whole."""
    read = {path for each in lineage for path in each.inputs}
    return [each for each in entries(wall) if each.path in read or re.sub(r"\[\d+\]$", "", each.path) in read]
