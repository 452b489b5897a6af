"""Renders results in a named format."""

import threading
from collections.abc import Sequence

from codecheck.registry import registry
from codecheck.result import Result
from codecheck.units import System

# The workbench gives each request a thread, and WeasyPrint is not made to run in two at once.
RENDERING = threading.RLock()


def export(results: Sequence[Result], format_name: str, system: System | None) -> bytes:
    with RENDERING:
        return registry().renderers[format_name].render(results, system)
