"""Soldier pile walls, checked in process with their trace."""

import sys

from timing import check_milliseconds, meets

WALLS = {
    "caltrans-anchored": "Four rows of anchors and a strip load",
    "anchored-pile-in-strata": "Two rows, drained and undrained",
    "caltrans-cantilever-pile": "Cantilever",
}


def main() -> bool:
    met = [meets(title, check_milliseconds(wall, "caltrans-8"), "ms", most=50) for wall, title in WALLS.items()]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
