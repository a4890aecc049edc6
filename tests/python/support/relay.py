"""A relay on loopback, which counts a database's round trips and can make them slow."""

import asyncio
import contextlib
import threading

# Only the messages that open a PostgreSQL session start like this.
GREETING = b"\0\0"


class Relay:
    """A context manager. It holds back all that passes for `delay` seconds, each way."""

    def __init__(self, server_port, delay=0):
        self.round_trips = 0
        """How often the server has answered after the client spoke, apart from connecting."""
        self._server_port = server_port
        self._delay = delay
        self._is_listening = threading.Event()
        self._thread = threading.Thread(target=lambda: asyncio.run(self._serve()))

    def __enter__(self):
        self._thread.start()
        self._is_listening.wait()
        return self

    def __exit__(self, *_):
        self._loop.call_soon_threadsafe(self._is_over.set)
        self._thread.join()

    def in_place_of(self, url):
        return url.replace(f":{self._server_port}/", f":{self._port}/")

    async def _serve(self):
        self._loop, self._is_over = asyncio.get_running_loop(), asyncio.Event()
        with contextlib.closing(await asyncio.start_server(self._join, "127.0.0.1")) as listener:
            self._port = listener.sockets[0].getsockname()[1]
            self._is_listening.set()
            await self._is_over.wait()

    async def _join(self, from_client, to_client):
        is_waiting = False

        def asked(data):
            nonlocal is_waiting
            is_waiting = not data.startswith(GREETING)

        def answered(_):
            nonlocal is_waiting
            self.round_trips += is_waiting
            is_waiting = False

        with contextlib.suppress(ConnectionError, asyncio.CancelledError):
            from_server, to_server = await asyncio.open_connection("127.0.0.1", self._server_port)
            await asyncio.gather(
                self._pass_on(from_client, to_server, asked),
                self._pass_on(from_server, to_client, answered),
            )

    async def _pass_on(self, reader, writer, notice):
        try:
            while data := await reader.read(65536):
                notice(data)
                self._loop.call_later(self._delay, writer.write, data)
            await asyncio.sleep(self._delay)
        finally:
            writer.close()
