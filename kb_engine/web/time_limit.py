"""Answers each request that computes in a worker process, which is ended if it takes too long.

A thread cannot be stopped, least of all inside NumPy, and Windows has no alarm signal. A process can be ended anywhere.
"""

import atexit
import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from anyio import CapacityLimiter, to_thread
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from kb_engine.packs.settings import Options
from kb_engine.text import show

TIME_LIMIT = 60.0
"""Seconds."""
OUT_OF_TIME = 503
STOPPED = "fatigue_kb.stopped"
"""In a request's scope: the message for a form that is only to be shown again."""
MAX_WORKERS = 4
_FORMS = ("/check", "/compare")
_PASSED_ON = ("type", "http_version", "method", "scheme", "path", "raw_path", "query_string", "headers", "server")
_LEAST_FOR_A_FORM = 10.0
"""Seconds to show the form again, however short the limit."""


@dataclass(frozen=True)
class Setup:
    options: Options
    max_body: int


class Worker:
    """See `worker.py` for the other end. Only this server's own child is ever unpickled from."""

    def __init__(self, setup: Setup) -> None:
        # A process that is ended cannot remove its own scratch files.
        self.scratch = tempfile.mkdtemp(prefix="fatigue-kb-")
        paths = {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path)), "TMPDIR": self.scratch}
        command, pipe = [sys.executable, "-P", "-m", "kb_engine.web.worker"], subprocess.PIPE
        self.process = subprocess.Popen(command, stdin=pipe, stdout=pipe, env=os.environ | paths)
        self._is_ready = False
        self._send(setup)

    def _send(self, message: object) -> None:
        assert self.process.stdin is not None
        pickle.dump(message, self.process.stdin)
        self.process.stdin.flush()

    def answer(self, scope: Scope, body: bytes, seconds: float) -> list[Message]:
        """Raises `TimeoutError`, or `ChildProcessError` if the process ends for another cause."""
        assert self.process.stdout is not None
        is_late = threading.Event()

        def stop() -> None:
            is_late.set()
            self.process.kill()

        timer = threading.Timer(seconds, stop)
        try:
            # Its start is not the request's time.
            self._is_ready = self._is_ready or pickle.load(self.process.stdout)
            timer.start()
            self._send((scope, body, seconds))
            messages: list[Message] = pickle.load(self.process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            raise TimeoutError if is_late.is_set() else ChildProcessError from None
        finally:
            timer.cancel()
        return messages

    def end(self) -> None:
        self.process.kill()
        with suppress(OSError), self.process:
            pass
        shutil.rmtree(self.scratch, ignore_errors=True)


class Workers:
    """They are kept between requests, with one to spare, so that a request seldom waits for the rules to load."""

    def __init__(self, setup: Setup) -> None:
        self._setup, self._lock = setup, threading.Lock()
        self.idle = [Worker(setup)]
        self._busy: set[Worker] = set()
        atexit.register(self.close)

    def answer(self, scope: Scope, body: bytes, seconds: float) -> list[Message]:
        with self._lock:
            for gone in [it for it in self.idle if it.process.poll() is not None]:
                self.idle.remove(gone)
                gone.end()
            worker = self.idle.pop() if self.idle else Worker(self._setup)
            self._busy.add(worker)
            if not self.idle:
                self.idle.append(Worker(self._setup))
        try:
            return worker.answer(scope, body, seconds)
        except BaseException:
            worker.end()
            raise
        finally:
            with self._lock:
                self._busy.discard(worker)
                if worker.process.poll() is None:
                    self.idle.append(worker)

    def close(self) -> None:
        with self._lock:
            for worker in (*self.idle, *self._busy):
                worker.end()
            self.idle.clear()


class TimeLimit:
    def __init__(
        self, app: ASGIApp, workers: Workers, seconds: float, refuse: Callable[[Request, Exception], Response]
    ) -> None:
        self.app, self.workers, self.seconds, self.refuse = app, workers, seconds, refuse
        self._turns = CapacityLimiter(MAX_WORKERS)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or (scope["method"] != "POST" and scope["path"] not in _FORMS):
            await self.app(scope, receive, send)
            return
        request = Request(scope, receive)
        try:
            passed = {key: scope[key] for key in _PASSED_ON if key in scope}
            messages = await to_thread.run_sync(self._answer, passed, await request.body(), limiter=self._turns)
        except HTTPException as error:
            await self.refuse(request, error)(scope, receive, send)
            return
        for message in messages:
            await send(message)

    def _answer(self, scope: Scope, body: bytes) -> list[Message]:
        command = f"`fatigue-kb {scope['path'].rstrip('/').rpartition('/')[2]}`"
        try:
            return self.workers.answer(scope, body, self.seconds)
        except TimeoutError:
            cause = f"This took more than {show(self.seconds)} s, and was stopped."
        except ChildProcessError:
            cause = "The work ended before it had an answer, perhaps for lack of memory."
        if scope["path"] not in _FORMS:
            raise HTTPException(OUT_OF_TIME, f"{cause} The command {command} has no time limit.")
        cause += f" Download the case file and run {command} on it: the command has no time limit."
        with suppress(TimeoutError, ChildProcessError):
            return self.workers.answer({**scope, STOPPED: cause}, body, max(self.seconds, _LEAST_FOR_A_FORM))
        raise HTTPException(OUT_OF_TIME, cause)
