"""The Caltrans MSE wall: in process, from a cold start, and as a PDF."""

import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from pypdf import PdfReader
from timing import EXAMPLES, best_seconds, check_milliseconds, meets

COMMAND = [sys.executable, "-m", "codecheck", "check", str(EXAMPLES / "caltrans-mse.yaml"), "--ruleset", "caltrans-8"]


def seconds_to_run(command: list[str], repeats: int) -> float:
    return best_seconds(lambda: subprocess.run(command, check=True, capture_output=True), repeats)


def main() -> bool:
    imports = seconds_to_run([sys.executable, "-c", "import pluggy, pydantic, networkx, numpy"], 15)
    start = seconds_to_run(COMMAND, 15)
    with tempfile.TemporaryDirectory() as folder:
        pdf = Path(folder) / "audit.pdf"
        with_pdf = seconds_to_run([*COMMAND, "--pdf", str(pdf)], 3)
        pages = len(PdfReader(pdf).pages)
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)
    return all(
        [
            meets("Check in process, with trace", check_milliseconds("caltrans-mse", "caltrans-8"), "ms", most=10),
            meets(f"Start to verdict ({start:.3f} s) over imports ({imports:.3f} s)", start / imports, "times", most=2),
            meets(f"PDF, whole command ({with_pdf:.2f} s, {pages} pages)", with_pdf / pages, "s/page", most=0.25),
            meets("PDF, peak memory", peak, "MB", most=400),
        ]
    )


if __name__ == "__main__":
    sys.exit(not main())
