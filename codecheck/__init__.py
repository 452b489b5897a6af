"""Clause-by-clause code compliance checks for earth retaining walls.

The public interface is what this module and `codecheck.plugin` export.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from codecheck.errors import InputError
from codecheck.version import __version__

__all__ = ["InputError", "Outcome", "Result", "Verdict", "Wall", "__version__", "check", "load"]

# Imported on first use, so that the command line can set the interpreter up before the heavy libraries load.
_HOMES = {
    "check": "checking",
    "load": "inputs.wall_file",
    "Outcome": "outcomes",
    "Result": "result",
    "Verdict": "outcomes",
    "Wall": "model.wall",
}

if TYPE_CHECKING:
    from codecheck.checking import check
    from codecheck.inputs.wall_file import load
    from codecheck.model.wall import Wall
    from codecheck.outcomes import Outcome, Verdict
    from codecheck.result import Result
else:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'codecheck' has no attribute '{name}'")
        globals()[name] = getattr(import_module(f"codecheck.{_HOMES[name]}"), name)
        return globals()[name]
