"""The routes. They serve the workbench's own page, and are no public interface."""

import mimetypes
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

import codecheck_reports
from codecheck.errors import InputError
from codecheck.workbench import downloads, form, opening, panes, schedule
from codecheck.workbench.guards import OwnPageOnly, limited_body

_Asked = TypeVar("_Asked", bound=BaseModel)
_HERE = Path(__file__).parent
_REPORT_STYLES = Path(codecheck_reports.__file__).parent / "templates" / "report.css"
_ASSETS = {path.name: path for path in (*(_HERE / "static").glob("*.*"), _REPORT_STYLES)}
# Windows takes media types from its registry, which often calls JavaScript plain text.
_MEDIA = mimetypes.MimeTypes()


def application(port: int) -> Starlette:
    return Starlette(
        routes=[
            Route("/", _page),
            Route("/static/{name}", _asset),
            _action("open", opening.Uploads, opening.open_uploads),
            _action("sample", opening.Sample, opening.open_sample),
            _action("form", form.FormWanted, form.form_for),
            _action("check", panes.View, panes.panes_for),
            _action("download", downloads.Download, downloads.content_of),
            _action("schedule", schedule.ScheduleView, schedule.list_walls),
            _action("row", schedule.RowWanted, schedule.open_row),
            _action("project", downloads.ProjectDownload, downloads.project_content_of),
        ],
        middleware=[Middleware(OwnPageOnly, port=port)],
        exception_handlers={InputError: _unusable, HTTPException: _refused, Exception: _fault},
    )


def _page(_: Request) -> Response:
    return HTMLResponse(panes.page())


def _asset(request: Request) -> Response:
    path = _ASSETS.get(request.path_params["name"])
    if path is None:
        raise HTTPException(404)
    return Response(path.read_bytes(), media_type=_MEDIA.guess_type(path.name)[0])


def _action(name: str, model: type[_Asked], act: Callable[[_Asked], object]) -> Route:
    async def endpoint(request: Request) -> Response:
        try:
            asked = model.model_validate_json(await limited_body(request))
        except ValidationError as error:
            raise HTTPException(400, f"The request cannot be read: {error.errors()[0]['msg']}.") from None
        answer = await run_in_threadpool(act, asked)
        if isinstance(answer, bytes):
            return Response(answer, media_type="application/octet-stream")
        return JSONResponse(answer)

    return Route(f"/api/{name}", endpoint, methods=["POST"])


def _unusable(_: Request, error: Exception) -> Response:
    return JSONResponse({"message": str(error)}, 422)


def _refused(_: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    return JSONResponse({"message": error.detail}, error.status_code)


def _fault(_: Request, error: Exception) -> Response:
    return JSONResponse({"message": f"Internal fault: {error!r}. Please report it, with the wall file."}, 500)
