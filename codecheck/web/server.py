"""Runs the page on the loopback address."""

import errno
import socket
import threading
import webbrowser
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import uvicorn

from codecheck.language.errors import Location, refusal
from codecheck.language.text import Language, Text
from codecheck.web.app import create_app

LOOPBACK = "127.0.0.1"
USUAL_PORTS = range(8765, 8785)
"""A browser keeps its designs by port, so the page comes back to the same one where it can."""


def listen(port: int | None) -> socket.socket:
    cause: Text | str = ""
    for candidate in USUAL_PORTS if port is None else [port]:
        try:
            return socket.create_server((LOOPBACK, candidate))
        except OSError as error:
            in_use = Text("it is in use", "deze is in gebruik")
            cause = in_use if error.errno == errno.EADDRINUSE else str(error.strerror)
    unusable = Text(
        "cannot listen on port {port}: {cause}; choose another",
        "poort {port} is niet te openen: {cause}; kies een andere",
    )
    raise refusal(unusable.format(port=USUAL_PORTS[0] if port is None else port, cause=cause), Location("--port"))


def serve(port: int | None, rules: Iterable[Path], language: Language | None, open_browser: bool) -> None:
    app = create_app(rules, language)
    with listen(port) as listener, suppress(KeyboardInterrupt):
        address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
        running = Text("codecheck is at {address} (stop with Ctrl+C)", "codecheck staat op {address} (stop met Ctrl+C)")
        print(running.format(address=address).in_(language or "en"), flush=True)
        if open_browser:
            # A browser that runs in the terminal does not return until it is closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        config = uvicorn.Config(
            app, log_level="warning", ws="none", proxy_headers=False, server_header=False, timeout_graceful_shutdown=2
        )
        uvicorn.Server(config).run([listener])
