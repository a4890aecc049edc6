"""python examples/flask/app.py"""

import os
import sys
from pathlib import Path

from flask import Flask, request

from cashfree_webhooks.flask import view

sys.path.append(str(Path(__file__).resolve().parents[1]))
from shop import receiver, return_page

app = Flask(__name__)
app.add_url_rule("/webhook", view_func=view(receiver))


@app.get("/return")
def returned() -> str:
    return return_page(request.args.get("order_id", ""))


if __name__ == "__main__":
    app.run("127.0.0.1", int(os.environ.get("PORT", "8000")))
