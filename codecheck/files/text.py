"""Files as editors save them, turned into plain text."""

import codecs
from pathlib import Path
from typing import NamedTuple

from codecheck.errors import InputError, Problem
from codecheck.files.code_pages import CODE_PAGES, code_page_of, is_partly_utf8

LARGEST_FILE = 2 * 1024 * 1024

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = "is not text in an encoding that is known here; save it as UTF-8"
_PLAIN = {"\r\n": "\n", "\r": "\n", "\ufeff": "", "\u200b": ""} | dict.fromkeys("\u00a0\u2007\u2009\u202f", " ")


class Decoded(NamedTuple):
    """`code_page` names the one that was guessed, for a file that is not Unicode."""

    text: str
    code_page: str = ""


def read_bytes(path: Path, largest: int = LARGEST_FILE) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(largest + 1)
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}", str(path))) from None
    if len(content) > largest:
        raise InputError(Problem(f"is larger than the limit of {largest // 1024**2} MiB", str(path)))
    return content


def decode(content: bytes, file: str) -> Decoded:
    """UTF-8, UTF-16 or UTF-32, and otherwise a legacy code page. Line ends and odd spaces are made plain."""
    marked = _marked_encoding(content)
    try:
        text, page = content.decode(marked or "utf-8"), ""
    except UnicodeDecodeError as error:
        guess = None if marked or b"\0" in content else code_page_of(content)
        if guess is None:
            raise InputError(Problem(_NOT_TEXT, file)) from None
        if is_partly_utf8(content):
            message = "mixes UTF-8 with another encoding, so its letters would be misread; type this line again"
            raise InputError(Problem(message, file, content.count(b"\n", 0, error.start) + 1)) from None
        text, page = content.decode(guess), CODE_PAGES[guess]
    if "\0" in text:
        raise InputError(Problem(_NOT_TEXT, file))
    for odd, plain in _PLAIN.items():
        text = text.replace(odd, plain)
    return Decoded(text.rstrip("\x1a"), page)


def _marked_encoding(content: bytes) -> str | None:
    if b"\0" in content[:2] and not content.startswith(codecs.BOM_UTF32_BE):
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    return next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)


def code_page_remark(code_page: str) -> str:
    return f"It is not Unicode, and was read as {code_page}. If its letters look wrong, save it as UTF-8."
