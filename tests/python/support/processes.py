"""Servers in child processes, on loopback."""

import contextlib
import os
import random
import signal
import socket
import subprocess
import tempfile
import time


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextlib.contextmanager
def reserved_port():
    """A port that no parallel test takes, even while its server is down.

    It is below those that the system gives to clients, and its UDP twin is held as the lock.
    """
    while True:
        address = ("127.0.0.1", random.SystemRandom().randrange(12000, 32000))
        with socket.socket(type=socket.SOCK_DGRAM) as lock:
            try:
                lock.bind(address)
                with socket.socket() as probe:
                    probe.bind(address)
            except OSError:
                continue
            yield address[1]
            return


def wait_until(condition, what, seconds=120):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting for {what}")
        time.sleep(0.05)
    return result


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Server:
    def __init__(self, process, port, log):
        self.process = process
        self.port = port
        self.url = f"http://127.0.0.1:{port}"
        self._log = log

    def output(self):
        return os.pread(self._log.fileno(), 1 << 24, 0).decode(errors="replace")

    def is_up(self):
        if self.process.poll() is not None:
            raise RuntimeError(f"{self.process.args} exited:\n{self.output()}")
        return is_listening(self.port)


@contextlib.contextmanager
def serve(command, env=None, cwd=None, port=None):
    """Runs `command` until the block ends. It gets its port as `{port}` and as PORT."""
    with reserved_port() as spare, tempfile.TemporaryFile() as log:
        port = port or spare
        process = subprocess.Popen(
            [str(part).replace("{port}", str(port)) for part in command],
            env={**os.environ, "PORT": str(port), "PYTHONUNBUFFERED": "1", **(env or {})},
            cwd=cwd,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        try:
            server = Server(process, port, log)
            wait_until(server.is_up, f"{command[0]} to listen")
            yield server
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()
