"""Detects a file's legacy code page. Digits read the same in all of them, so only letters are at risk."""

import re

# Those of Windows, then of DOS and the classic Mac, under the names that people know.
CODE_PAGES = {
    **{f"cp{number}": f"Windows-{number}" for number in (1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874)},
    **{"cp932": "Shift JIS", "gbk": "GBK", "cp949": "Windows-949", "cp950": "Big5"},
    **{"cp437": "DOS 437", "cp850": "DOS 850", "mac_roman": "Mac Roman"},
}
_SIGN_OF_A_QUANTITY = re.compile(r"\d ?[°′″’”½¼¾](?![^\0-\x7f])|(?:ft|in|m)[²³]|\d\u00a0[a-zA-Z]")
# Western text has its accents one or two at a time. A longer run is another script.
_NOT_WESTERN = re.compile(rb"[\x80-\x9f\xa1-\xff]{3}")
_WESTERN_IN_UTF8 = re.compile(rb"[\xc2\xc3][\x80-\x8f\xa1-\xbf]|\xe2\x80[\x80-\xbf]")
_SAMPLE_BYTES = 20_000


def code_page_of(content: bytes) -> str | None:
    sample = _sample(content)
    pages = [page for page in CODE_PAGES if _reads(sample, page)]
    while pages:
        if _reads(content, best := _likeliest(sample, pages)):
            return best
        pages.remove(best)
    return None


def is_partly_utf8(content: bytes) -> bool:
    """Western text with some of its letters in UTF-8. In other scripts the same bytes come by chance."""
    rest, letters = _WESTERN_IN_UTF8.subn(b" ", _sample(content))
    return letters > 0 and not _NOT_WESTERN.search(rest)


def _sample(content: bytes) -> bytes:
    lines = b"\n".join(line for line in content.splitlines() if not line.isascii())
    return lines[: lines.find(b"\n", _SAMPLE_BYTES) + 1 or None]


def _likeliest(sample: bytes, pages: list[str]) -> str:
    """Of the code pages that decode the most unit symbols, prefers the Western one unless the text is not Western."""
    signs = {page: len(_SIGN_OF_A_QUANTITY.findall(sample.decode(page))) for page in pages}
    likely = [page for page in pages if signs[page] == max(signs.values())]
    if len(likely) == 1 or (likely[0] == "cp1252" and not _NOT_WESTERN.search(sample)):
        return likely[0]
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=likely).best()
    return best.encoding if best and best.encoding in likely else likely[0]


def _reads(content: bytes, page: str) -> bool:
    try:
        content.decode(page)
    except UnicodeDecodeError:
        return False
    return True
