"""The routes."""

import logging
import threading
from collections.abc import Awaitable, Callable, Iterable
from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from codecheck.language.errors import InputError
from codecheck.language.text import Language, Text
from codecheck.report.writers.html import stylesheet
from codecheck.rules.catalogue import Catalogue, catalogue_of
from codecheck.web import calls, forms, live, opening, reports
from codecheck.web.guard import Guard
from codecheck.web.problems import Refusal, placed
from codecheck.web.words import WORDS

_STATIC = Path(__file__).with_name("static")
# Not left to the mimetypes module: on Windows that asks the registry, which may call a script plain text.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}

CallType = TypeVar("CallType", bound=calls.Call)
Answer = dict[str, object] | Response


class _Rules:
    """The catalogue, read anew when a file in the user's folders has changed."""

    def __init__(self, folders: Iterable[Path]) -> None:
        self.folders = tuple(folders)
        self._held = self._stamp(), catalogue_of(self.folders)
        self._held[1].ids()  # A folder that cannot be read stops the command, and not the page.

    def _stamp(self) -> list[tuple[Path, int]]:
        found = (path for folder in self.folders for pattern in ("*.y*ml", "*/*.y*ml") for path in folder.glob(pattern))
        return sorted((path, path.stat().st_mtime_ns) for path in found if path.exists())

    def current(self) -> Catalogue:
        if (stamp := self._stamp()) != self._held[0]:
            self._held = stamp, catalogue_of(self.folders)
        return self._held[1]


def _refused(message: Text, language: Language, status: int) -> Response:
    return JSONResponse({"problems": [{"at": "", "text": message.in_(language)}]}, status)


def _answered(work: Callable[[], Answer], language: Language, lane: threading.Lock) -> Response:
    try:
        with lane:
            answer = work()
        return answer if isinstance(answer, Response) else JSONResponse(answer)
    except Refusal as refusal:
        return JSONResponse({"problems": refusal.problems}, 422)
    except InputError as error:
        return JSONResponse({"problems": placed(error.problems, language)}, 422)
    except Exception as error:
        logging.getLogger("uvicorn.error").exception("codecheck stopped on a fault of its own")
        internal = Text(
            "codecheck stopped on a fault of its own ({error}).", "codecheck is gestopt door een eigen fout ({error})."
        )
        return _refused(internal.format(error=repr(error)), language, 500)


async def _body(request: Request) -> bytes | None:
    """None if it is too long, whatever length it declares."""
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > calls.MAX_CALL_BYTES:
            return None
    return bytes(body)


def create_app(rules: Iterable[Path] = (), language: Language | None = None) -> Starlette:
    """Without `language`, the page starts in the browser's."""
    known = _Rules(rules)
    # Figures are drawn one at a time, since matplotlib's settings are global; a verdict does not wait for them.
    quick, slow = threading.Lock(), threading.Lock()

    def page(request: Request) -> Response:
        text = (_STATIC / "index.html").read_text("utf-8")
        return HTMLResponse(text.replace('lang="en"', f'lang="{language}" data-chosen', 1) if language else text)

    def static(request: Request) -> Response:
        name = request.path_params["name"]
        if name == "report.css":
            return Response(stylesheet(), media_type=_TYPES[".css"])
        for path in _STATIC.iterdir():
            if path.name == name and path.suffix in _TYPES:
                return Response(path.read_bytes(), media_type=_TYPES[path.suffix])
        return Response(status_code=404)

    def catalogue(request: Request) -> Response:
        lang: Language = "nl" if request.query_params.get("lang") == "nl" else "en"

        def work() -> Answer:
            if name := request.query_params.get("ruleset"):
                return forms.form_of(known.current().load(name), lang)
            return forms.offer(known.current(), lang) | {"words": {key: one.in_(lang) for key, one in WORDS.items()}}

        return _answered(work, lang, quick)

    def taking(
        shape: type[CallType], work: Callable[[CallType, Catalogue], Answer], lane: threading.Lock
    ) -> Callable[[Request], Awaitable[Response]]:
        async def endpoint(request: Request) -> Response:
            # Another site's form cannot send this type, and its script cannot without asking first.
            if request.headers.get("content-type", "").partition(";")[0].strip() != "application/json":
                return _refused(Text.verbatim("expected application/json"), "en", 415)
            try:
                if (body := await _body(request)) is None:
                    large = WORDS["too_large"].format(mb=calls.MAX_UPLOAD_BYTES // 10**6)
                    return _refused(large, language or "en", 413)
                call = shape.model_validate_json(body)
            except ClientDisconnect:
                return Response(status_code=400)
            except ValidationError as error:
                first = error.errors()[0]
                where = ".".join(map(str, first["loc"][:2])) or "body"
                return _refused(Text.verbatim(f"{where}: {first['msg']}"), "en", 400)
            return await run_in_threadpool(_answered, lambda: work(call, known.current()), call.lang, lane)

        return endpoint

    routes = [
        Route("/", page),
        Route("/static/{name}", static),
        Route("/api/catalogue", catalogue),
        Route("/api/open", taking(calls.OpenCall, opening.opened, quick), methods=["POST"]),
        Route("/api/save", taking(calls.SaveCall, opening.saved, quick), methods=["POST"]),
        Route("/api/verdict", taking(calls.DesignCall, live.verdict, quick), methods=["POST"]),
        Route("/api/report", taking(calls.ReportCall, reports.report, slow), methods=["POST"]),
    ]
    return Starlette(routes=routes, middleware=[Middleware(Guard)])
