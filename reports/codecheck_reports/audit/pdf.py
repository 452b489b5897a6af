"""The audit as PDF."""

import contextlib
import gc
import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NoReturn

from codecheck.errors import InputError
from codecheck.result import Result
from codecheck.units import System
from codecheck_reports.audit.html import page, reports_of

_NO_PANGO = (
    "PDF output needs the Pango library. Install it (Debian or Ubuntu: apt-get install libpango-1.0-0 "
    "libpangoft2-1.0-0 libharfbuzz-subset0; macOS: brew install pango; Windows: pacman -S mingw-w64-x86_64-pango in "
    "MSYS2), or use --html and print from a browser."
)


def render(results: Sequence[Result], system: System | None) -> bytes:
    return pdf_of(page([report]) for report in reports_of(results, system))


def pdf_of(pages: Iterable[str]) -> bytes:
    """One PDF from HTML documents. Each is laid out alone, so it keeps its own header and page numbers."""
    weasyprint = _weasyprint()

    class NoFetching(weasyprint.URLFetcher):  # type: ignore[misc, name-defined]
        """A report holds all that it shows, so nothing in it may reach a file or the network."""

        def fetch(self, url: str, headers: object = None) -> NoReturn:
            raise ValueError(f"reports fetch nothing: {url}")

    fonts = weasyprint.text.fonts.FontConfiguration()
    documents = []
    for html in pages:
        with _collector_paused():
            documents.append(weasyprint.HTML(string=html, url_fetcher=NoFetching()).render(font_config=fonts))
    with _collector_paused():
        content: bytes = documents[0].copy([each for document in documents for each in document.pages]).write_pdf()
    return content


def _weasyprint() -> Any:
    try:
        # On failure it prints its own advice, which would corrupt JSON on standard output.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise InputError(_NO_PANGO) from None
    return weasyprint


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout makes a great many boxes and frees few, so collecting meanwhile only costs time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
