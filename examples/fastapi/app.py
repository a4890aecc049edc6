"""python examples/fastapi/app.py"""

import os
import sys
from pathlib import Path

import uvicorn
from fastapi import FastAPI
from fastapi.responses import PlainTextResponse

from cashfree_webhooks.fastapi import view

sys.path.append(str(Path(__file__).resolve().parents[1]))
from shop import receiver, return_page

app = FastAPI()
app.add_route("/webhook", view(receiver), methods=["GET", "POST"])
app.get("/return", response_class=PlainTextResponse)(return_page)

if __name__ == "__main__":
    uvicorn.run(app, host="127.0.0.1", port=int(os.environ.get("PORT", "8000")))
