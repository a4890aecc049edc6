"""Sends one GET with `urllib`."""

import concurrent.futures
import http.client
import ssl
import threading
import time
import urllib.error
import urllib.request

from .._native import _MAX_REPLY_BYTES

Ending = tuple[int, list[tuple[str, str]], bytes] | str | None
"""A reply's status, headers and body; the class of a connection's error; or a time-out."""


class Transport:
    def __init__(self, headers: list[tuple[str, str]], timeout: float, is_loopback: bool) -> None:
        self._timeout = timeout
        # Built by hand, as the usual opener would follow a redirect with the credentials.
        self._opener = urllib.request.OpenerDirector()
        self._opener.addheaders = headers
        self._opener.add_handler(urllib.request.ProxyHandler({} if is_loopback else None))
        self._opener.add_handler(urllib.request.HTTPHandler())
        # One context for all requests, because each new one reads every CA certificate.
        context = None if is_loopback else ssl.create_default_context()
        self._opener.add_handler(urllib.request.HTTPSHandler(context=context))

    def get(self, url: str, pause: float) -> Ending:
        if pause:
            time.sleep(pause)
        try:
            return self._start(url).result(self._timeout)
        except concurrent.futures.TimeoutError:
            return None

    async def get_async(self, url: str, pause: float) -> Ending:
        import asyncio

        if pause:
            await asyncio.sleep(pause)
        try:
            return await asyncio.wait_for(asyncio.wrap_future(self._start(url)), self._timeout)
        except asyncio.TimeoutError:
            return None

    def _start(self, url: str) -> "concurrent.futures.Future[Ending]":
        """In a thread, since a socket's time-out leaves out DNS and restarts with each byte."""
        future: concurrent.futures.Future[Ending] = concurrent.futures.Future()
        future.set_running_or_notify_cancel()
        threading.Thread(target=lambda: future.set_result(self._try(url)), daemon=True).start()
        return future

    def _try(self, url: str) -> Ending:
        try:
            return self._exchange(url)
        except Exception as error:
            # Only the class goes on: a message can quote the reply, or a proxy's password.
            reason = error.reason if isinstance(error, urllib.error.URLError) else None
            cause = reason if isinstance(reason, Exception) else error
            return None if isinstance(cause, TimeoutError) else type(cause).__name__

    def _exchange(self, url: str) -> Ending:
        deadline = time.monotonic() + self._timeout
        body = bytearray()
        with self._opener.open(url, timeout=self._timeout) as reply:
            while len(body) <= _MAX_REPLY_BYTES and (chunk := reply.read1(1 << 16)):
                if time.monotonic() > deadline:
                    raise TimeoutError
                body += chunk
            if reply.length and len(body) <= _MAX_REPLY_BYTES:
                raise http.client.IncompleteRead(b"")
            return reply.status, reply.headers.items(), bytes(body)
