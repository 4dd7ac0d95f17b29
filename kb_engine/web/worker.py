"""A process that answers the server's requests one at a time, until its standard input closes. See `time_limit.py`."""

import asyncio
import faulthandler
import os
import pickle
import signal
import sys
import traceback
from contextlib import suppress

from starlette.types import ASGIApp, Message, Scope


async def _answer(app: ASGIApp, scope: Scope, body: bytes) -> list[Message]:
    messages: list[Message] = []

    async def receive() -> Message:
        return {"type": "http.request", "body": body}

    async def send(message: Message) -> None:
        messages.append(message)

    try:
        await app(scope, receive, send)
    except Exception:  # The app has answered with status 500, and leaves the details to its server.
        traceback.print_exc()
    return messages


def main() -> None:
    # Ctrl+C reaches every process of the terminal; this one just ends.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Whatever a library prints must not get into the answers.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())

    from kb_engine.errors import InputError
    from kb_engine.packs.settings import Settings
    from kb_engine.web.app import routed_app

    with suppress(EOFError, BrokenPipeError), answers:
        setup = pickle.load(sys.stdin.buffer)
        app = routed_app(setup)
        with suppress(InputError):  # A pack that has gone wrong since the start is told of at each request.
            Settings.of(**setup.options).catalog.books()
        answer: object = True
        while True:
            pickle.dump(answer, answers)
            answers.flush()
            scope, body, seconds = pickle.load(sys.stdin.buffer)
            # The server ends a long request. This is for when the server has itself been killed.
            faulthandler.dump_traceback_later(seconds + 5, exit=True)
            answer = asyncio.run(_answer(app, scope, body))
            faulthandler.cancel_dump_traceback_later()


if __name__ == "__main__":
    main()
