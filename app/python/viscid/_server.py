"""The one `viscid serve` of this process. It is started on demand, and again if it has ended."""
from __future__ import annotations

import atexit
import contextlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
import threading
from typing import Any

from ._errors import ServerError


def _launcher() -> str:
    name = os.environ.get("VISCID")
    found = shutil.which(os.path.expanduser(name or "viscid"))
    if found is None:
        raise ServerError(f"VISCID is {name}, which is no program" if name else
                          "viscid is not on the PATH; set the variable VISCID to its launcher")
    return found


class _Server:
    def __init__(self) -> None:
        # A pipe that nobody reads could fill up, and a notebook would not show the process's own standard error.
        self.log = tempfile.TemporaryFile("a+", encoding="utf-8", errors="replace")
        self.shown = 0
        # In a session of its own, it does not get a Ctrl-C that is meant for the prompt.
        self.process = subprocess.Popen([_launcher(), "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                        stderr=self.log, start_new_session=True)

    def ask(self, line: bytes) -> bytes:
        """The answer, or nothing if the server has ended."""
        assert self.process.stdin and self.process.stdout
        try:
            self.process.stdin.write(line)
            self.process.stdin.flush()
        except OSError:
            return b""
        answer = self.process.stdout.readline()
        return answer if answer.endswith(b"\n") else b""

    def messages(self) -> str:
        self.log.seek(self.shown)
        text = self.log.read()
        self.shown = self.log.tell()
        return text

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        for stream in (self.process.stdin, self.process.stdout, self.log):
            with contextlib.suppress(OSError):
                assert stream
                stream.close()


_server: _Server | None = None
_lock = threading.RLock()


def request(line: bytes) -> dict[str, Any]:
    """Sends a line of JSON, and returns the answer. Threads take turns."""
    global _server
    with _lock:
        # A server from an earlier call may have ended for a cause of its own, so a new one gets the request too.
        for _ in range(1 if _server is None else 2):
            server = _server = _server or _Server()
            try:
                answer = server.ask(line)
            except BaseException:
                stop()
                raise
            messages = server.messages()
            if answer:
                sys.stderr.write(messages)
                return dict(json.loads(answer))
            stop()
        raise ServerError(f"viscid serve ended with status {server.process.returncode}\n{messages}".strip())


@atexit.register
def stop() -> None:
    """Ends the server. The next call starts a new one, which loads the plugins again."""
    global _server
    server, _server = _server, None
    if server:
        server.close()


def _forget() -> None:
    """A child of multiprocessing starts its own."""
    global _server, _lock
    _server, _lock = None, threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)
