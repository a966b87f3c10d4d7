"""A real listening room in a thread, for tests that need not kill it. It starts far sooner."""

import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from queue import Queue
from unittest.mock import patch

import httpx


class RoomThread:
    """Calls `run(*arguments)`, which must open a room. It has the links that `RoomProcess` has."""

    def __init__(self, run, *arguments):
        printed = Queue()
        with patch("ustune.listening.web.server.say", printed.put):
            self._run = ThreadPoolExecutor(1).submit(run, *arguments)
            self._run.add_done_callback(lambda _: printed.put(None))
            invitation = printed.get(timeout=120)
        assert invitation, self._run.result()
        self.links = re.findall(r"http://\S+/(?:listen|join)/\S+", invitation)
        self.watch = re.search(r"http://\S+/watch/\S+", invitation)[0]
        self.folder = Path(re.search(r"--resume (\S+)", invitation)[1])

    def finished(self):
        self._run.result(120)
        return self.folder

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if not self._run.done():
            httpx.post(f"{self.watch}/finish", timeout=60)
            self._run.exception(120)
