"""The table that sets the Fugro memo's safety factors beside ours must hold what the program gives."""

from pathlib import Path

import pytest

from tests.support.walls import checked

MANUAL = Path(__file__).parents[2] / "docs" / "verification.md"
# Circular and block, drained and then undrained, from the memo's Table 2.
PRINTED = {
    "soft": (1.62, 1.42, 2.97, 2.13),
    "stiff": (1.61, 1.41, 2.58, 1.87),
    "hard": (1.68, 1.42, 1.66, 1.48),
}
# Bishop circles under the reinforced zone, drained and undrained, worked apart from this program on the same sections.
SEPARATE = {"soft": (1.77, 3.26), "stiff": (1.65, 2.56), "hard": (1.85, 1.96)}
WALLS = {"soft": "Soft, 10 ft", "stiff": "Very stiff, 20 ft", "hard": "Hard, 40 ft"}


@pytest.mark.parametrize("subgrade", WALLS)
def test_the_manual_holds_what_the_program_gives(subgrade):
    result, printed, circles = checked(f"fugro-stability-{subgrade}", "aashto-8"), iter(PRINTED[subgrade]), []
    for case, suffix in (("Drained", ""), ("Undrained", "/undrained")):
        searches = result.by_id[f"stability_analysis{suffix}"].value.searches
        ours = {(each.method, each.shape): each.safety_factor for each in searches}
        circles.append(ours["bishop", "circular"])
        for method, shape in (("bishop", "circular"), ("spencer", "block")):
            theirs, found = next(printed), ours[method, shape]
            difference = f"{found / theirs - 1:+.0%}".replace("-", "−")
            row = f"| {WALLS[subgrade]} | {case} | {shape.capitalize()} | {theirs:.2f} | {found:.2f} | {difference} |"
            assert row in MANUAL.read_text(encoding="utf-8")
    assert circles == pytest.approx(SEPARATE[subgrade], rel=0.01)
