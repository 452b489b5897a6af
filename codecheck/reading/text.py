"""Files as editors save them, turned into plain text."""

import codecs
import re
from pathlib import Path

from codecheck.errors import InputError, Problem

LARGEST_FILE = 2 * 1024 * 1024

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PLAIN_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2007\u2009\u202f", " ") | dict.fromkeys("\ufeff\u200b"))
# Western text has its accents one or two at a time. A longer run is another script, and a UTF-8 pair a damaged file.
_NOT_WESTERN = re.compile(rb"[\x80-\x9f\xa1-\xff]{4}|[\xc2\xc3][\x80-\x8f\xa1-\xbf]|\xe2\x80[\x80-\xbf]")


def read_bytes(path: Path, largest: int = LARGEST_FILE) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(largest + 1)
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}", str(path))) from None
    if len(content) > largest:
        raise InputError(Problem(f"is larger than the limit of {largest // 1024**2} MiB", str(path)))
    return content


def decode(content: bytes, file: str) -> str:
    """UTF-8, UTF-16 or UTF-32, and otherwise Windows-1252. Line ends and odd spaces are made plain."""
    for encoding in _encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            if encoding == "cp1252" and (doubt := _NOT_WESTERN.search(content)):
                message = "is neither UTF-8 nor Western Windows text, so its letters would be misread; save it as UTF-8"
                raise InputError(Problem(message, file, content.count(b"\n", 0, doubt.start()) + 1))
            return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a").translate(_PLAIN_SPACES)
    raise InputError(Problem("is not text in an encoding that is known here; save it as UTF-8", file))


def _encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    if b"\0" in content[:2]:
        return ("utf-16-be" if content[0] == 0 else "utf-16-le",)
    return ("utf-8", "cp1252")
