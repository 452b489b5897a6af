"""The concrete cantilever walls, checked in process with their trace."""

import sys

from timing import check_milliseconds, meets


def main() -> bool:
    runs = [("caltrans-concrete", "caltrans-8"), ("caltrans-concrete", "aashto-5"), ("cdot-concrete", "aashto-9")]
    met = [meets(f"{wall} under {rules}", check_milliseconds(wall, rules), "ms", most=50) for wall, rules in runs]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
