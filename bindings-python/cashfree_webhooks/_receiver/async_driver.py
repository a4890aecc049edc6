"""Makes the calls of `Receiver.handle_async`, without blocking the event loop.

The steps run as a task of their own, so that a cancellation reaches only what can take it: an
async handler, a hook or a pause. A thread cannot be stopped, and a store call cut short would
leave a claim that nobody holds. Those finish, and the cancellation comes after.
"""

import asyncio
import inspect

from .steps import Call, Outcome, Reply, Request, Steps
from .sync_driver import awaited, outcome_of

# The event loop keeps only weak references to its tasks.
_running: set["asyncio.Task[Reply | BaseException]"] = set()


class _Driver:
    def __init__(self, steps: Steps) -> None:
        self._is_cancelled = False
        self._is_cancellable = False
        self.task = asyncio.create_task(self._run(steps))
        _running.add(self.task)
        self.task.add_done_callback(_running.discard)

    def cancel(self) -> None:
        self._is_cancelled = True
        if self._is_cancellable:
            self.task.cancel()

    async def _run(self, steps: Steps) -> Reply | BaseException:
        try:
            request = next(steps)
            while True:
                request = steps.send(await self._make(request))
        except StopIteration as end:
            reply: Reply = end.value
            return reply
        except BaseException as error:
            # Raised from a task, `SystemExit` would skip the caller and stop the loop.
            return error

    async def _make(self, request: Request) -> Outcome:
        is_store = isinstance(request, Call) and request.kind == "store"
        try:
            if self._is_cancelled and not is_store:
                raise asyncio.CancelledError
            if not isinstance(request, Call):
                outcome = Outcome(asyncio.sleep(request))
            elif inspect.iscoroutinefunction(request.function):
                outcome = outcome_of(request.function, *request.arguments)
            else:
                outcome = await asyncio.to_thread(outcome_of, request.function, *request.arguments)
            if not inspect.isawaitable(outcome.value):
                return outcome
            self._is_cancellable = not is_store
            return Outcome(await awaited(outcome.value))
        except BaseException as error:
            return Outcome(error=error)
        finally:
            self._is_cancellable = False


async def drive(steps: Steps) -> Reply:
    driver = _Driver(steps)
    try:
        result = await asyncio.shield(driver.task)
    except asyncio.CancelledError:
        driver.cancel()
        # A second cancellation ends this wait, and the task still settles the claim.
        await asyncio.wait([driver.task])
        raise
    if isinstance(result, BaseException):
        raise result
    return result
