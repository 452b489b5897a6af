"""The workbench in Chromium: from a keystroke to the frame that shows its result. Needs the `dev` extra."""

import contextlib
import statistics
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page
from timing import meets

sys.path.insert(0, str(Path(__file__).parents[1]))
from tests.workbench.driving import LAPTOP, Bench, chromium

EDITS = 30

# Waits until every pane is redrawn, and then for the frame to be painted.
_STOPWATCH = """() => {
  const wall = document.getElementById("wall");
  window.elapsed = new Promise((resolve) => document.addEventListener("input", ({ timeStamp }) => {
    const observer = new MutationObserver(() => {
      if (wall.hasAttribute("aria-busy")) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
    });
    observer.observe(wall, { attributeFilter: ["aria-busy"] });
  }, { once: true, capture: true }));
}"""


@contextlib.contextmanager
def served() -> Iterator[str]:
    """The real command in a process of its own, so that the browser's driver shares no interpreter with it."""
    command = [sys.executable, "-u", "-m", "codecheck", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().split()[-1]
        finally:
            server.terminate()


def edit_milliseconds(page: Page, first_length: float) -> list[float]:
    """Each length is new, so no result comes from a cache."""
    times = []
    for step in range(EDITS):
        length = f"{first_length + step / 100:g} ft"
        page.evaluate(_STOPWATCH)
        Bench(page).field("reinforcement.length").fill(length)
        times.append(page.evaluate("() => window.elapsed"))
        assert f"L = {length}" in (page.locator("#drawing").text_content() or "")
    return times


def main() -> bool:
    with served() as address, chromium() as browser:
        page = browser.new_page(viewport=LAPTOP)
        page.goto(address)
        bench = Bench(page)
        bench.example("caltrans-mse")
        cases = {"findings shown": edit_milliseconds(page, 18.1)}
        bench.open_check("sliding/strength")
        cases["failing, with a check's calculation"] = edit_milliseconds(page, 14.1)
        page.locator('[id="submitted:submitted.active_thrust"]').fill("11.1")
        cases["and a figure that differs"] = edit_milliseconds(page, 15.1)
        page.get_by_label("Compare with").select_option("aashto-8")
        bench.settle()
        cases["and a second ruleset"] = edit_milliseconds(page, 16.1)
    met = [
        meets(f"Edit, {case} (worst {max(times):.0f})", statistics.median(times), "ms", most=200)
        for case, times in cases.items()
    ]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
