"""What the tests of the stores share."""

import asyncio
import contextlib
import inspect
import json
import re
import threading
import time
import uuid
from concurrent.futures import ThreadPoolExecutor

from . import ROOT

CASES = json.loads((ROOT / "tests/stores/contract.json").read_text())["cases"]
FORMAT = json.loads((ROOT / "tests/stores/format-1.json").read_text())


def documented(language):
    page = (ROOT / "docs/writing-a-store.md").read_text()
    return re.findall(rf"^```{language}\b[^\n]*\n(.*?)^```", page, re.MULTILINE | re.DOTALL)


def at_once(count, work):
    """The results of `work(index)` in `count` threads that start together."""
    barrier = threading.Barrier(count)

    def run(index):
        barrier.wait()
        return work(index)

    with ThreadPoolExecutor(count) as threads:
        return list(threads.map(run, range(count)))


def assert_one_wins(answers):
    assert sorted(answers) == ["busy"] * (len(answers) - 1) + ["claimed"]


def run_case(store, steps):
    prefix = uuid.uuid4().hex
    for step in steps:
        match step:
            case ["claim", key, token, lease, expected]:
                assert store.claim(prefix + key, token, lease) == expected, step
            case ["complete", key, token, ttl]:
                store.complete(prefix + key, token, ttl)
            case ["release", key, token]:
                store.release(prefix + key, token)
            case ["wait", seconds]:
                time.sleep(seconds)
            case ["race", key, count]:
                assert_one_wins(race(store, prefix + key, count))
            case _:
                raise ValueError(step)


def race(store, key, count):
    return at_once(count, lambda index: store.claim(key, f"racer{index}", 600))


class Blocking:
    """An async store, called from plain code."""

    def __init__(self, store, run):
        self._store = store
        self._run = run

    def __getattr__(self, name):
        method = getattr(self._store, name)
        assert inspect.iscoroutinefunction(method)
        return lambda *arguments: self._run(method(*arguments))


@contextlib.contextmanager
def on_a_loop(store_class, open_client, **options):
    """A store on the async client that `open_client` gives."""
    loop = asyncio.new_event_loop()
    thread = threading.Thread(target=loop.run_forever, daemon=True)
    thread.start()

    def run(coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, loop).result()

    async def enter():
        client = open_client()
        client = await client if inspect.iscoroutine(client) else client
        return await stack.enter_async_context(client)

    stack = contextlib.AsyncExitStack()
    try:
        yield Blocking(store_class(run(enter()), **options), run)
    finally:
        run(stack.aclose())
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()
