"""python examples/starlette/app.py"""

import os
import sys
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.routing import Route

from cashfree_webhooks.starlette import view

sys.path.append(str(Path(__file__).resolve().parents[1]))
from shop import receiver, return_page


def returned(request: Request) -> PlainTextResponse:
    return PlainTextResponse(return_page(request.query_params.get("order_id", "")))


webhook = Route("/webhook", view(receiver), methods=["GET", "POST"])
app = Starlette(routes=[webhook, Route("/return", returned)])

if __name__ == "__main__":
    uvicorn.run(app, host="127.0.0.1", port=int(os.environ.get("PORT", "8000")))
