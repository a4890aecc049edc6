"""What only a recent Python can show."""

import os
import re
import subprocess
import sysconfig

from release.test_versions import find_python
from support import ROOT
from support.newest import NEWEST_PYTHON, with_the_package

# From 3.14, an annotation is evaluated only when something asks for it.
LAZY_ANNOTATIONS = """
import functools
from typing import TYPE_CHECKING
from cashfree_webhooks import Receiver
from cashfree_webhooks.testing import sample, sign

if TYPE_CHECKING:
    from cashfree_webhooks.events import PaymentSuccessEvent

def say(word: str, event: PaymentSuccessEvent) -> None:
    print(word)

def logged(handler):
    return functools.wraps(handler)(lambda *arguments: handler(*arguments))

@logged
def decorated(event: PaymentSuccessEvent) -> None:
    print("decorated")

class Shop:
    def paid(self, event: PaymentSuccessEvent) -> None:
        print("method")

    def report(self, error: Exception, event: PaymentSuccessEvent) -> None: ...

receiver = Receiver("test-secret")
for handler in Shop().paid, functools.partial(say, "partial"), decorated:
    receiver.on("PAYMENT_SUCCESS_WEBHOOK")(handler)
receiver.on_error(Shop().report)
print(receiver.handle(*sign(sample("PAYMENT_SUCCESS_WEBHOOK"), "test-secret")).body)
"""

FLASK_SHOP = """
from cashfree_webhooks import Receiver
from cashfree_webhooks.flask import view
from cashfree_webhooks.stores import TransactionalStore
from flask import Flask

receiver = Receiver("test-secret", store=TransactionalStore("shop.db"), inbox=True)

@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def paid(event, tx):
    tx.execute("UPDATE orders SET paid = 1")

app = Flask(__name__)
app.add_url_rule("/webhook", view_func=view(receiver))

from cashfree_webhooks.testing import sample, sign

body, headers = sign(sample("PAYMENT_SUCCESS_WEBHOOK"), "test-secret")
print(app.test_client().post("/webhook", data=body, headers=headers).text)
"""


def run(python, folder, *arguments):
    # Flask, from the tests' own environment, runs on any Python.
    path = [with_the_package(folder)["PYTHONPATH"], sysconfig.get_path("purelib")]
    env = {**os.environ, "PYTHONPATH": os.pathsep.join(path)}
    done = subprocess.run(
        [python, "-B", *arguments], cwd=folder, env=env, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert "Exception ignored" not in done.stderr
    return done.stdout


def test_a_handlers_annotations_are_never_evaluated(tmp_path):
    said = run(NEWEST_PYTHON, tmp_path, "-c", LAZY_ANNOTATIONS)
    assert said.split() == ["method", "partial", "decorated", "handled"]


def test_a_shop_on_sqlite_raises_nothing_as_python_exits(tmp_path):
    """This depends on the order in which Python takes its modules apart."""
    (tmp_path / "app.py").write_text(FLASK_SHOP)
    assert run(find_python("3.13"), tmp_path, "app.py") == "handler_failed\n"


def test_the_vectors_on_the_newest_python(tmp_path):
    said = run(NEWEST_PYTHON, tmp_path, ROOT / "tests/conformance/runner.py")
    assert re.fullmatch(r"[1-9]\d+ vectors, failed: \[\]\n", said)
