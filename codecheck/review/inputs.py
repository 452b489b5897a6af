"""The inputs behind a calculation."""

import re
from collections.abc import Iterable

from codecheck.model.part import Entry, Part, entries
from codecheck.rules.calculation import Calculation


def inputs_behind(wall: Part, lineage: Iterable[Calculation]) -> list[Entry]:
    """Those that the file gives. A list of quantities is read whole."""
    read = {path for each in lineage for path in each.inputs}
    return [each for each in entries(wall) if each.path in read or re.sub(r"\[\d+\]$", "", each.path) in read]
