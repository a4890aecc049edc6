import contextlib
import shutil
import signal
import subprocess
import tempfile
import uuid
from pathlib import Path

from ..processes import reserved_port, wait_until


def new_name():
    return f"test_{uuid.uuid4().hex[:12]}"


class Service:
    """A context manager. In between, `stop` and `start` keep the port and the data."""

    stop_signal = signal.SIGTERM

    def __init__(self):
        self._stack = contextlib.ExitStack()
        self.port = self._stack.enter_context(reserved_port())
        self.process = None
        self._options = {}

    def __enter__(self):
        self.folder = Path(tempfile.mkdtemp(prefix="cashfree-webhooks-"))
        self._stack.callback(shutil.rmtree, self.folder)
        try:
            self._command = [str(part) for part in self._prepare()]
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        self.stop()
        self._stack.close()

    def start(self):
        log = self.folder / "log"
        with log.open("ab") as output:
            self.process = subprocess.Popen(
                self._command, cwd=self.folder, stdout=output, stderr=output, **self._options
            )

        def is_up():
            if self.process.poll() is not None:
                raise RuntimeError(f"{self._command[0]} exited:\n{log.read_text()}")
            return self._answers()

        wait_until(is_up, f"{self._command[0]} to answer")

    def stop(self):
        if self.process:
            self.process.send_signal(self.stop_signal)
            self.process.wait()
            self.process = None

    def restart(self):
        self.stop()
        self.start()

    def _set_up_with(self, *command):
        done = subprocess.run(
            command, cwd=self.folder, capture_output=True, text=True, **self._options
        )
        if done.returncode:
            raise RuntimeError(f"{command[0]} failed:\n{done.stdout}{done.stderr}")
