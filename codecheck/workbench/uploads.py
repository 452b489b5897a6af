"""Files as the page sends them. They stay in memory."""

import re
from typing import Annotated

from pydantic import AfterValidator, Base64Bytes, BaseModel
from starlette.exceptions import HTTPException

from codecheck.workbench.guards import LARGEST_UPLOAD, TOO_LARGE


def _last_part(name: str) -> str:
    return re.split(r"[/\\]", name)[-1][-150:]


def _within_limit(content: bytes) -> bytes:
    if len(content) > LARGEST_UPLOAD:
        raise HTTPException(413, TOO_LARGE)
    return content


# Only ever printed: in messages, and in the report.
FileName = Annotated[str, AfterValidator(_last_part)]


class Upload(BaseModel, frozen=True):
    name: FileName
    content: Annotated[Base64Bytes, AfterValidator(_within_limit)]
