"""The Flask app that `throughput.py` loads."""

import os

from flask import Flask

from cashfree_webhooks.flask import view
from databases import Postgres

app = Flask(__name__)
app.add_url_rule("/webhook", view_func=view(Postgres(os.environ["DATABASE_URL"]).receiver()))
