"""The built-in rulesets: one file each, which includes a folder of the same name with a file for each topic.

`aashto/` holds what the 5th and 8th editions share, and both include it.
"""

from collections.abc import Iterable
from pathlib import Path

from codecheck.plugin import hookimpl


@hookimpl
def codecheck_rulesets() -> Iterable[Path]:
    return Path(__file__).parent.glob("*.yaml")
