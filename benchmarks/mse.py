"""The five problems of PennDOT's verification matrix, in process."""

import sys

from timing import EXAMPLES, check_milliseconds, meets


def main() -> bool:
    problems = sorted(path.stem for path in EXAMPLES.glob("penndot-*.yaml"))
    return all([meets(name, check_milliseconds(name, "penndot-dm4-2012"), "ms", most=50) for name in problems])  # noqa: C419


if __name__ == "__main__":
    sys.exit(not main())
