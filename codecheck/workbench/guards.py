"""Keeps other sites, and oversized requests, away from the workbench."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

LARGEST_UPLOAD = 2 * 1024**2
# A file travels in base64, and a schedule with its base wall.
LARGEST_REQUEST = 3 * LARGEST_UPLOAD
TOO_LARGE = (
    f"The workbench takes files of up to {LARGEST_UPLOAD // 1024**2} MiB, and this is larger. "
    "Split a long schedule, or check it with `codecheck check`."
)

_HEADERS = {
    # Ratio bars and drawings carry style attributes. No script runs but the workbench's own files.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class OwnPageOnly:
    """Refuses a foreign Host, as a rebound DNS name would send, and a foreign Origin, as another site's page would."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        self._hosts = {name if port == 80 else f"{name}:{port}" for name in ("127.0.0.1", "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = self._refusal(Headers(scope=scope))
        await (PlainTextResponse(refusal, 403) if refusal else self._app)(scope, receive, send_guarded)

    def _refusal(self, headers: Headers) -> str:
        host = headers.get("host", "").lower()
        if host not in self._hosts:
            return f"The workbench answers only at http://{min(self._hosts)}/"
        if any(origin != f"http://{host}" for origin in headers.getlist("origin")):
            return "The workbench answers only its own page."
        return ""


async def limited_body(request: Request) -> bytes:
    """Counted as it arrives, since a request need not declare its length. It stays in memory."""
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > LARGEST_REQUEST:
            raise HTTPException(413, TOO_LARGE)
    return bytes(body)
