"""The HTTP routes of the listening room, the web server on which people take listening tests.

The secret token in a link says who is asking; `AccessControl` looks it up. A route then hands the
request to the `Room`, which holds the test's state, and replies with a *view*: the JSON from which
the page draws itself. A *turn* counts a listener's answers and undos. Requests name theirs, so that
one that is sent twice counts once.

    GET  /join/SECRET                     a crowd's shared link; redirects to /listen/TOKEN
    GET  /listen/TOKEN                    the listener's page
    GET  /listen/TOKEN/state              its view
    GET  /listen/TOKEN/open               whether answers are still taken
    GET  /listen/TOKEN/sound/TURN/NAME    one of the question's sounds, as WAV
    POST /listen/TOKEN/answer, /undo      each replies with the next view
    POST /listen/TOKEN/formalities        consent, or the outcome of the headphone check
    GET  /watch/TOKEN, /watch/TOKEN/state the experimenter's page, and its view
    POST /watch/TOKEN/restore             a new link for a member of a crowd who lost theirs
    POST /watch/TOKEN/finish              ends the test with the answers so far

Routes that may wait for a lock are plain functions, which FastAPI runs in threads.
"""

import io
from collections.abc import Callable
from typing import Annotated, Literal

from fastapi import Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, HTMLResponse, JSONResponse, RedirectResponse
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel, Field, StrictInt
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ustune.base.errors import UstuneError
from ustune.base.terminal import print_error
from ustune.listening.web.access import AccessControl, AccessDeniedError, new_token, same_secret
from ustune.listening.web.state import InvalidAnswerError, Room, View
from ustune.listening.web.wording import PAGES_FOLDER, Pages
from ustune.synthesis.waveform.wav_stream import write_wav

MAX_REQUEST_BYTES = 16 * 1024
MAX_COMMENT_LENGTH = 1000

_COOKIE, _COOKIE_SECONDS = "ustune", 30 * 24 * 3600
"""The cookie is the secret by which a member of a crowd gets back to their place."""
_CONTENT_POLICY = "default-src 'self'; media-src blob:; img-src data:; frame-ancestors 'none'"
_SECURITY_HEADERS = {
    "Content-Security-Policy": _CONTENT_POLICY,
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class _Turn(BaseModel):
    turn: StrictInt


class _Answer(_Turn):
    answer: StrictInt | list[StrictInt]
    """A point on the question's scale, or the numbers of the words or phones that were marked."""
    comment: str = Field("", max_length=MAX_COMMENT_LENGTH)


class _Formalities(BaseModel):
    consent: Literal["yes", "no", ""] = ""
    headphones: Literal["passed", "failed", "skipped", ""] = ""


class _Restoration(BaseModel):
    listener: str


def create_app(
    room: Room, access: AccessControl, pages: Pages, interim: Callable[[], View], base_url: str
) -> ASGIApp:
    """Return the web application.

    Args:
        pages: The HTML of the listener's page and of the notices, by name.
        interim: Returns the result so far, for the experimenter's page.
        base_url: What the listeners' links begin with.
    """
    app = FastAPI(openapi_url=None)
    app.mount("/static", StaticFiles(directory=PAGES_FOLDER))
    _add_listener_routes(app, room, access, pages)

    async def require_experimenter(token: str) -> None:
        if not same_secret(token, access.experimenter_token):
            raise AccessDeniedError

    only_experimenter = [Depends(require_experimenter)]

    @app.get("/watch/{token}", dependencies=only_experimenter)
    def experimenter_page() -> Response:
        return FileResponse(PAGES_FOLDER / "experimenter.html")

    @app.get("/watch/{token}/state", dependencies=only_experimenter)
    def overview() -> View:
        links = access.describe_listeners(base_url)
        return room.overview(links) | interim() | {"links": links, "restorable": access.restorable}

    @app.post("/watch/{token}/restore", dependencies=only_experimenter)
    def restore(given: _Restoration) -> View:
        return {"link": access.restore(given.listener, base_url)}

    @app.post("/watch/{token}/finish", dependencies=only_experimenter)
    def finish() -> View:
        room.finish()
        return overview()

    @app.exception_handler(404)
    @app.exception_handler(AccessDeniedError)
    def refuse_visitor(request: Request, error: Exception) -> Response:
        denied = error if isinstance(error, AccessDeniedError) else AccessDeniedError()
        return HTMLResponse(pages[denied.reason], denied.status)

    @app.exception_handler(InvalidAnswerError)
    @app.exception_handler(RequestValidationError)
    def refuse_answer(request: Request, error: Exception) -> Response:
        return JSONResponse({"detail": "That is not an answer to this question."}, 422)

    @app.exception_handler(UstuneError)
    def report_failure(request: Request, error: Exception) -> Response:
        print_error(str(error))  # such as a full disk; the page tries again by itself
        return JSONResponse({"detail": "The server cannot go on just now."}, 503)

    return _guarded(app)


def _add_listener_routes(app: FastAPI, room: Room, access: AccessControl, pages: Pages) -> None:
    async def require_listener(token: str) -> str:
        if (name := access.listener_with(token)) is None:
            raise AccessDeniedError
        return name

    Listener = Annotated[str, Depends(require_listener)]

    def reply(name: str, view: View) -> Response:
        return JSONResponse(view | access.requirements(name, is_done=view["question"] is None))

    @app.get("/join/{secret}")
    def join(secret: str, request: Request) -> Response:
        cookie = request.cookies.get(_COOKIE) or new_token()
        try:
            token = access.admit(secret, request.query_params, cookie)
        except UstuneError as error:  # such as a full disk
            print_error(str(error))
            raise AccessDeniedError("unavailable", 503) from error
        response = RedirectResponse(f"../listen/{token}", 303)
        response.set_cookie(_COOKIE, cookie, max_age=_COOKIE_SECONDS, httponly=True)
        return response

    @app.get("/listen/{token}")
    async def listener_page(name: Listener) -> Response:
        return HTMLResponse(pages["listener"])

    @app.get("/listen/{token}/state")
    def state(name: Listener) -> Response:
        return reply(name, room.view(name))

    @app.get("/listen/{token}/open")
    async def is_open(name: Listener) -> Response:
        return JSONResponse(room.is_open_to(name))

    @app.get("/listen/{token}/sound/{turn}/{sound}")
    def sound(name: Listener, turn: int, sound: str) -> Response:
        if (waveform := room.sound(name, turn, sound)) is None:
            return JSONResponse({"detail": "That question is no longer open."}, 404)
        # Not by libsndfile, whose calls back into Python hold up every other listener.
        file = io.BytesIO()
        write_wav([waveform], file)
        return Response(file.getvalue(), media_type="audio/wav")

    @app.post("/listen/{token}/formalities")
    def formalities(name: Listener, given: _Formalities) -> Response:
        access.record(name, given.model_dump())
        return JSONResponse({}) if given.consent == "no" else reply(name, room.view(name))

    @app.post("/listen/{token}/answer")
    def answer(name: Listener, given: _Answer) -> Response:
        if "consent" in access.requirements(name, is_done=False):
            return JSONResponse({"detail": "Consent comes first."}, 403)
        value = given.answer if isinstance(given.answer, int) else tuple(sorted(set(given.answer)))
        return reply(name, room.answer(name, given.turn, value, given.comment))

    @app.post("/listen/{token}/undo")
    def undo(name: Listener, given: _Turn) -> Response:
        return reply(name, room.undo(name, given.turn))


def _guarded(app: ASGIApp) -> ASGIApp:
    """Wrap `app` so that it refuses large bodies unread, and sends the security headers."""

    async def guarded(scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_SECURITY_HEADERS)
            await send(message)

        headers, respond = Headers(scope=scope), app
        if "transfer-encoding" in headers:
            respond = JSONResponse({"detail": "State the length of the request."}, 411)
        elif int(headers.get("content-length", 0)) > MAX_REQUEST_BYTES:
            respond = JSONResponse({"detail": f"The limit is {MAX_REQUEST_BYTES} bytes."}, 413)
        await respond(scope, receive, send_with_headers)

    return guarded
