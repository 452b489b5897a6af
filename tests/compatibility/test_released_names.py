"""Every name in `format-1/names.json.gz`, which `released_names` listed at the release, is still offered."""

import gzip
import json
from functools import cache
from pathlib import Path

import pytest

from tests.compatibility.released_names import released_names

RELEASED = json.loads(gzip.decompress((Path(__file__).with_name("format-1") / "names.json.gz").read_bytes()))
current = cache(released_names)


@pytest.mark.parametrize("where", RELEASED)
def test_no_released_name_is_gone(where):
    assert RELEASED[where]
    assert sorted(set(RELEASED[where]) - set(current()[where])) == []
