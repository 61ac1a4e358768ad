"""Listening, and handing the connections to the application."""

import errno
import socket

import uvicorn

from gearcad.errors import refuse
from gearcad.web.app import make_app
from gearcad.web.guard import LOOPBACK_NAMES

USUAL_PORT = 8765


def listen(port: int | None) -> socket.socket:
    """A socket on loopback. Without a port it takes the usual one, or any that is free."""
    try:
        listener = socket.create_server(("127.0.0.1", USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return listen(0)
        cause = "is in use" if error.errno == errno.EADDRINUSE else f"cannot be opened ({error.strerror})"
        raise refuse("port", port, f"{cause}; choose another, or leave it out to get a free one") from None
    # Connections inherit this. Without it an answer's body waits some 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def serve(listener: socket.socket) -> None:
    """Answer requests until the process is interrupted."""
    app = make_app(LOOPBACK_NAMES)

    class Server(uvicorn.Server):
        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            app.state.stop_work()  # or it would wait for a slow file, and then cancel it with a traceback
            await super().shutdown(sockets)

    config = uvicorn.Config(
        app,
        log_level="warning",
        ws="none",
        proxy_headers=False,
        server_header=False,
        limit_concurrency=100,
        timeout_graceful_shutdown=3,
    )
    Server(config).run([listener])
