"""Runs the workbench on loopback."""

import contextlib
import os
import socket
import threading
import webbrowser

import uvicorn

from codecheck.errors import InputError
from codecheck.workbench.app import application

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8750


def listen(port: int | None) -> socket.socket:
    """The usual port comes first, so that a page left open still works after a restart."""
    try:
        listener = socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return listen(0)
        reason = os.strerror(error.errno or 0)
        raise InputError(f"Port {port} cannot be used: {reason}. Choose another, or leave --port out.") from None
    # Connections inherit this. Without it, each answer's body waits 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    return f"http://{LOOPBACK}:{listener.getsockname()[1]}/"


def server_for(listener: socket.socket) -> uvicorn.Server:
    app = application(listener.getsockname()[1])
    return uvicorn.Server(uvicorn.Config(app, log_level="warning", ws="none", lifespan="off", proxy_headers=False))


def serve(listener: socket.socket, *, open_browser: bool) -> None:
    server = server_for(listener)
    if open_browser:
        # Some browsers return only when they close.
        threading.Thread(target=webbrowser.open, args=(address_of(listener),), daemon=True).start()
    with contextlib.suppress(KeyboardInterrupt):
        server.run([listener])
