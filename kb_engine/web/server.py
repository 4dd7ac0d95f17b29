"""Runs the page on this machine's loopback address, and on no other."""

import errno
import os
import socket
from collections.abc import Callable
from contextlib import closing, suppress

import uvicorn

from kb_engine.errors import InputError
from kb_engine.packs.settings import Options
from kb_engine.web.app import create_app
from kb_engine.web.time_limit import TIME_LIMIT

HOST = "127.0.0.1"


def serve(port: int, options: Options, announce: Callable[[str], None], time_limit: float = TIME_LIMIT) -> None:
    """`announce` gets the address once requests to it will be answered."""
    app = create_app(time_limit=time_limit, **options)
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        app.state.workers.close()
        cause = "is in use" if error.errno == errno.EADDRINUSE else f"cannot be used ({os.strerror(error.errno or 0)})"
        raise InputError(f"{port} {cause}. Give another, or 0 for any free one.", key="--port") from None
    with listener, closing(app.state.workers), suppress(KeyboardInterrupt):
        announce(f"http://{HOST}:{listener.getsockname()[1]}/")
        config = uvicorn.Config(app, log_level="warning", proxy_headers=False, server_header=False, ws="none")
        uvicorn.Server(config).run([listener])
