"""The routes of the listening room."""

import io
from pathlib import Path
from typing import Annotated, Literal

from fastapi import Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, HTMLResponse, JSONResponse, RedirectResponse
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel, Field, StrictInt
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ustune.base.errors import UstuneError
from ustune.base.terminal import complain
from ustune.listening.web.access import AccessControl, AccessDeniedError
from ustune.listening.web.interim import InterimView
from ustune.listening.web.links import new_token
from ustune.listening.web.state import Room, UnfitAnswerError, View
from ustune.listening.web.wording import Pages
from ustune.synthesis.waveform.wav_stream import write_wav

MAX_REQUEST_BYTES = 16 * 1024
MAX_COMMENT_LENGTH = 1000

_COOKIE, _COOKIE_SECONDS = "ustune", 30 * 24 * 3600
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


class _Formalities(BaseModel):
    consent: Literal["yes", "no", ""] = ""
    headphones: Literal["passed", "failed", "skipped", ""] = ""


def create_app(
    room: Room, access: AccessControl, pages: Pages, interim_results: InterimView, base: str
) -> ASGIApp:
    app = FastAPI(openapi_url=None)
    app.mount("/static", StaticFiles(directory=_PAGES))
    _add_listeners_routes(app, room, access, pages)

    async def experimenter(token: str) -> None:
        if not access.links.admits_experimenter(token):
            raise AccessDeniedError("invalid", 404)

    only_experimenter = [Depends(experimenter)]

    @app.get("/watch/{token}", dependencies=only_experimenter)
    def experimenter_page() -> Response:
        return FileResponse(_PAGES / "experimenter.html")

    @app.get("/watch/{token}/state", dependencies=only_experimenter)
    def overview() -> View:
        return {**room.overview(), **interim_results.view(), "links": access.described(base)}

    @app.post("/watch/{token}/finish", dependencies=only_experimenter)
    def finish() -> View:
        room.finish()
        return overview()

    def turned_away(request: Request, error: Exception) -> Response:
        key, status = error.args if isinstance(error, AccessDeniedError) else ("invalid", 404)
        return HTMLResponse(pages.rendered("notice", text=pages.wording[key]), status)

    app.add_exception_handler(AccessDeniedError, turned_away)
    app.add_exception_handler(404, turned_away)
    app.add_exception_handler(UnfitAnswerError, _unfit)
    app.add_exception_handler(RequestValidationError, _unfit)
    app.add_exception_handler(UstuneError, _not_saved)
    return _Guarded(app)


def _add_listeners_routes(app: FastAPI, room: Room, access: AccessControl, pages: Pages) -> None:
    async def listener(token: str) -> str:
        if (name := access.listener_with(token)) is None:
            raise AccessDeniedError("invalid", 404)
        return name

    Listener = Annotated[str, Depends(listener)]
    page = pages.rendered("listener")

    def told(name: str, view: View) -> Response:
        formalities = access.formalities(name, is_done=view["question"] is None)
        return JSONResponse(view | formalities)

    @app.get("/join/{secret}")
    def join(secret: str, request: Request) -> Response:
        cookie = request.cookies.get(_COOKIE) or new_token()
        response = RedirectResponse(
            f"../listen/{access.admit(secret, request.query_params, cookie)}", 303
        )
        response.set_cookie(_COOKIE, cookie, max_age=_COOKIE_SECONDS, httponly=True)
        return response

    @app.get("/listen/{token}")
    async def listener_page(name: Listener) -> Response:
        return HTMLResponse(page)

    @app.get("/listen/{token}/state")
    def state(name: Listener) -> Response:
        return told(name, room.view(name))

    @app.get("/listen/{token}/open")
    async def is_open(name: Listener) -> Response:
        return JSONResponse(room.is_open_to(name))

    @app.get("/listen/{token}/sound/{turn}/{sound}")
    def sound(name: Listener, turn: int, sound: str) -> Response:
        if (waveform := room.sound(name, turn, sound)) is None:
            return JSONResponse({"detail": "That question is no longer open."}, 404)
        # Not by libsndfile, whose calls back into Python hold up every other listener.
        write_wav([waveform], file := io.BytesIO())
        return Response(file.getvalue(), media_type="audio/wav")

    @app.post("/listen/{token}/formalities")
    def formalities(name: Listener, given: _Formalities) -> Response:
        access.record(name, given.model_dump())
        room.touch(name)
        return JSONResponse({}) if given.consent == "no" else told(name, room.view(name))

    @app.post("/listen/{token}/answer")
    def answer(name: Listener, given: _Answer) -> Response:
        if "consent" in access.formalities(name, is_done=False):
            return JSONResponse({"detail": "Consent comes first."}, 403)
        value = given.answer if isinstance(given.answer, int) else tuple(sorted(set(given.answer)))
        return told(name, room.answer(name, given.turn, value, given.comment))

    @app.post("/listen/{token}/undo")
    def undo(name: Listener, given: _Turn) -> Response:
        return told(name, room.undo(name, given.turn))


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
