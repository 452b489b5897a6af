"""A project's JSON, written a wall at a time. Its bytes are those that `json_result.document` would give."""

import json
from collections.abc import Sequence
from typing import IO, Any

from codecheck.batch.results import Unusable
from codecheck_reports.json_result import document

_NO_WALLS = b'"walls": []'


def encoded(record: dict[str, Any]) -> bytes:
    """A wall's record, indented for its place in the document."""
    return b"\n  " + json.dumps(record, indent=1, allow_nan=False).encode().replace(b"\n", b"\n  ")


class JsonStream:
    def __init__(self, file: IO[bytes]) -> None:
        self.file = file
        self._started = False
        file.write(document([]).partition(_NO_WALLS)[0] + _NO_WALLS[:-1])

    def add(self, wall: bytes) -> None:
        self.file.write(b"," + wall if self._started else wall)
        self._started = True

    def finish(self, unusable: Sequence[Unusable]) -> IO[bytes]:
        records = [{"id": each.id, "problems": [vars(problem) for problem in each.problems]} for each in unusable]
        closing = document([], unusable=records).partition(_NO_WALLS)[2]
        self.file.write((b"\n ]" if self._started else b"]") + closing)
        return self.file
