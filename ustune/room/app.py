"""The routes of the listening room."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated

from fastapi import Depends, FastAPI, HTTPException, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel, Field, StrictInt
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ustune.base.errors import UstuneError
from ustune.base.terminal import complain
from ustune.room.links import Links
from ustune.room.state import Room, UnfitAnswerError, View

MAX_REQUEST_BYTES = 16 * 1024
MAX_COMMENT_LENGTH = 1000

_PAGES = Path(__file__).with_name("pages")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; media-src blob:; img-src data:; frame-ancestors 'none'"
    ),
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class _Turn(BaseModel):
    turn: StrictInt


class _Answer(_Turn):
    answer: StrictInt | list[StrictInt]
    comment: str = Field("", max_length=MAX_COMMENT_LENGTH)


def create_app(room: Room, links: Links, urls: Mapping[str, str]) -> ASGIApp:
    app = FastAPI(openapi_url=None)
    app.mount("/static", StaticFiles(directory=_PAGES))

    async def listener(token: str) -> str:
        if (name := links.listener_with(token)) is None:
            raise HTTPException(404, "This link is not valid. Ask for it again.")
        return name

    async def experimenter(token: str) -> None:
        if not links.admits_experimenter(token):
            raise HTTPException(404, "This link is not valid.")

    Listener = Annotated[str, Depends(listener)]
    only_experimenter = [Depends(experimenter)]

    @app.get("/listen/{token}")
    def listener_page(name: Listener) -> Response:
        return FileResponse(_PAGES / "listener.html")

    @app.get("/listen/{token}/state")
    def state(name: Listener) -> View:
        return room.view(name)

    @app.get("/listen/{token}/sound/{turn}/{sound}")
    def sound(name: Listener, turn: int, sound: str) -> Response:
        if (waveform := room.sound(name, turn, sound)) is None:
            raise HTTPException(404, "That question is no longer open.")
        return Response(waveform.encoded(), media_type="audio/wav")

    @app.post("/listen/{token}/answer")
    def answer(name: Listener, given: _Answer) -> View:
        value = given.answer if isinstance(given.answer, int) else tuple(sorted(set(given.answer)))
        return room.answer(name, given.turn, value, given.comment)

    @app.post("/listen/{token}/undo")
    def undo(name: Listener, given: _Turn) -> View:
        return room.undo(name, given.turn)

    @app.get("/watch/{token}", dependencies=only_experimenter)
    def experimenter_page() -> Response:
        return FileResponse(_PAGES / "experimenter.html")

    @app.get("/watch/{token}/state", dependencies=only_experimenter)
    def overview() -> View:
        return {**room.overview(), "links": urls}

    @app.post("/watch/{token}/finish", dependencies=only_experimenter)
    def finish() -> View:
        room.finish()
        return overview()

    app.add_exception_handler(UnfitAnswerError, _unfit)
    app.add_exception_handler(RequestValidationError, _unfit)
    app.add_exception_handler(UstuneError, _not_saved)
    return _Guarded(app)


def _unfit(request: Request, error: Exception) -> Response:
    return JSONResponse({"detail": "That is not an answer to this question."}, 422)


def _not_saved(request: Request, error: Exception) -> Response:
    complain(str(error))
    return JSONResponse({"detail": "The server cannot go on just now."}, 503)


class _Guarded:
    """Refuses large bodies before reading them, and sends the protective headers."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers, app = Headers(scope=scope), self._app
        if "transfer-encoding" in headers:
            app = JSONResponse({"detail": "State the length of the request."}, 411)
        elif int(headers.get("content-length", 0)) > MAX_REQUEST_BYTES:
            app = JSONResponse({"detail": f"The limit is {MAX_REQUEST_BYTES} bytes."}, 413)
        await app(scope, receive, send_with_headers)
