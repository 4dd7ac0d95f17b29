"""Keeps the server to its own user: a local Host, no posts from other sites, and bodies of bounded size."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_BODY = 32 * 2**20
_LOCAL_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.IGNORECASE)
_HEADERS = {
    "content-security-policy": "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "cross-origin-resource-policy": "same-origin",
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff",
}


class Guard:
    def __init__(self, app: ASGIApp, max_body: int = MAX_BODY) -> None:
        self.app, self.max_body = app, max_body
        self.too_large = f"the request is over the limit of {max_body:,} bytes. The command reads larger files."

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        received = 0

        async def counting() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > self.max_body:
                raise HTTPException(413, self.too_large)
            return message

        async def hardening(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        if refusal := self._refusal(scope["method"], Headers(scope=scope)):
            status, cause = refusal
            await JSONResponse({"error": cause, "key": None, "place": None}, status)(scope, receive, hardening)
        else:
            await self.app(scope, counting, hardening)

    def _refusal(self, method: str, headers: Headers) -> tuple[int, str] | None:
        host = headers.get("host", "")
        if not _LOCAL_HOST.fullmatch(host):
            return 400, "this server answers only to 127.0.0.1 and localhost."
        own = f"http://{host}".lower()
        foreign = headers.get("origin", own).lower() != own
        foreign |= headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
        if foreign and method not in ("GET", "HEAD"):
            return 403, "requests that another site makes are refused."
        length = headers.get("content-length", "")
        if length.isdecimal() and (len(length) > 15 or int(length) > self.max_body):
            return 413, self.too_large
        return None
