"""Clause-by-clause code compliance checks for earth retaining walls.

The public interface is what this module and `codecheck.plugin` export.
"""

from codecheck.checking import check
from codecheck.errors import InputError
from codecheck.model.wall import Wall
from codecheck.outcomes import Outcome, Verdict
from codecheck.reading.wall_file import load
from codecheck.result import Result
from codecheck.version import __version__

__all__ = ["InputError", "Outcome", "Result", "Verdict", "Wall", "__version__", "check", "load"]
