"""A real listening room in a process of its own."""

import os
import re
import signal
import subprocess
import threading

from tests.support import USTUNE, wait_for


class RoomProcess:
    def __init__(self, folder, *arguments):
        self._killing = threading.Lock()
        self.log = folder / f"room-{len(list(folder.glob('room-*')))}.log"
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [*USTUNE, *map(str, arguments)],
                stdout=log,
                stderr=log,
                cwd=folder,
                start_new_session=True,
            )
        try:
            wait_for(lambda: "--resume" in self.output or self.process.poll() is not None)
            self.links = re.findall(r"http://\S+/(?:listen|join)/\S+", self.output)
            assert self.links, self.output
        except BaseException:
            self.kill()
            raise
        self.watch = re.search(r"http://\S+/watch/\S+", self.output)[0]
        self.folder = folder / re.search(r"--resume (\S+)", self.output)[1]

    @property
    def output(self):
        return self.log.read_text()

    def finished(self):
        assert self.process.wait(120) == 0, self.output
        assert "Traceback" not in self.output
        return self.folder

    def kill(self):
        with self._killing:  # a timer may kill as well, and reap between the poll and the signal
            if self.process.poll() is None:
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()
