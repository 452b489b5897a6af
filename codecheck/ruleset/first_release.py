"""The built-in clauses and parameters of the first release, which stored rulesets and decisions refer to."""

import gzip
import json
from functools import cache
from pathlib import Path
from typing import Any


@cache
def _record() -> dict[str, Any]:
    record: dict[str, Any] = json.loads(gzip.decompress(Path(__file__).with_suffix(".json.gz").read_bytes()))
    return record


def released_clauses() -> dict[str, dict[str, list[str]]]:
    """By clause key: the rules that it `needs`, and the inputs and parameters that it read `always` or `sometimes`."""
    clauses: dict[str, dict[str, list[str]]] = _record()["clauses"]
    return clauses


@cache
def released_parameters() -> frozenset[str]:
    return frozenset(_record()["parameters"])
