"""What the plan check adds to a check of the Caltrans MSE wall. None of it runs unless it is asked for."""

from collections.abc import Callable

from timing import EXAMPLES, best_seconds

import codecheck
from codecheck.inputs.wall_file import wall_from_data
from codecheck_reports.comments import wall_log
from codecheck_reports.workbook import workbook

# The thrust is worked with the fill's 34° in place of the retained soil's 30°.
SUBMITTED = {"active_coefficient": "0.283", "active_thrust": "11.12 kip/ft", "sliding/strength.demand": "19.7 kip/ft"}
WALLS_IN_LOG = 1000


def main() -> None:
    data = dict(codecheck.load(EXAMPLES / "caltrans-mse.yaml").origin.data)
    short = {**data, "reinforcement": {**data["reinforcement"], "length": "13 ft"}}
    submittal, failing = wall_from_data({**data, "submitted": SUBMITTED}), wall_from_data(short)
    logs = [wall_log(codecheck.check(failing, "caltrans-8"))] * WALLS_IN_LOG
    work: dict[str, Callable[[], object]] = {
        "Check, with the status of three wrong figures": lambda: codecheck.check(submittal, "caltrans-8").comparisons,
        "The same, with hints": lambda: [each.hint for each in codecheck.check(submittal, "caltrans-8").comparisons],
        "Check, with what it takes to pass five failures": lambda: codecheck.check(failing, "caltrans-8").remedies,
        f"Workbook of {len(logs[0].comments) * WALLS_IN_LOG:,} comments": lambda: workbook(logs),
    }
    for what, job in work.items():
        print(f"{what:<62}{1000 * best_seconds(job, 5):>10.4g} ms")


if __name__ == "__main__":
    main()
