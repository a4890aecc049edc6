"""Starlette and FastAPI apps. `x-read-first` picks what reads the body before the view."""

from fastapi import Depends, FastAPI, Request
from receivers import receivers
from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.base import BaseHTTPMiddleware
from starlette.routing import Mount, Route

import cashfree_webhooks.fastapi
import cashfree_webhooks.starlette

METHODS = ["GET", "POST"]


async def read_first(request: Request):
    how = request.headers.get("x-read-first")
    if how == "body":
        await request.body()
    elif how == "json":
        await request.json()
    elif how == "stream":
        async for _ in request.stream():
            pass


async def read_after(request: Request):
    yield
    if "x-read-after" in request.headers:
        print(f"{request.headers['x-read-after']} has {len(await request.body())} bytes")


async def dispatch(request, call_next):
    await read_first(request)
    return await call_next(request)


def draining(app):
    async def middleware(scope, receive, send):
        if (b"x-read-first", b"channel") in scope.get("headers", ()):
            await Request(scope, receive).body()
        await app(scope, receive, send)

    return middleware


def routes():
    view = cashfree_webhooks.starlette.view
    return [Route(f"/{name}", view(one), methods=METHODS) for name, one in receivers().items()]


starlette = Starlette(
    routes=[
        Mount("/bare", routes=routes(), middleware=[Middleware(draining)]),
        Mount("/wrapped", routes=routes(), middleware=[Middleware(BaseHTTPMiddleware, dispatch)]),
    ]
)

fastapi = FastAPI(dependencies=[Depends(read_first), Depends(read_after)])
for name, receiver in receivers().items():
    fastapi.add_api_route(f"/api/{name}", cashfree_webhooks.fastapi.view(receiver), methods=METHODS)
