"""The example walls that ship with the program."""

from pathlib import Path


def examples_folder() -> Path:
    """`examples/` in a checkout, which a wheel installs as `codecheck_examples`."""
    root = Path(__file__).parents[2]
    return root / ("examples" if (root / "pyproject.toml").exists() else "codecheck_examples")
