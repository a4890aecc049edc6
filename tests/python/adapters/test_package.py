"""The adapters as parts of the installed package."""

import subprocess
import sys

PROGRAM = """
from fastapi import FastAPI
from flask import Flask
from starlette.routing import Route

from cashfree_webhooks import Receiver, Verifier, aws_lambda, django, fastapi, flask, starlette
"""
USES = """
Flask(__name__).add_url_rule("/", view_func=flask.view({0}))
FastAPI().add_route("/", fastapi.view({0}))
Route("/", starlette.view({0}))
django.view({0})
django.async_view({0})
aws_lambda.handler({0})
"""


def run(*arguments, cwd=None):
    return subprocess.run([sys.executable, *arguments], cwd=cwd, capture_output=True, text=True)


def test_types_accept_a_receiver_of_any_source_and_nothing_else(tmp_path):
    arguments = ['Receiver("s")', 'Receiver("s", source="payouts_v1")', 'Verifier("s")']
    (tmp_path / "app.py").write_text(PROGRAM + "".join(map(USES.format, arguments)))
    output = run("-m", "mypy", "--strict", "app.py", cwd=tmp_path).stdout
    errors = [line for line in output.splitlines() if ": error:" in line]
    assert len(errors) == 6, output
    assert all('incompatible type "Verifier' in line for line in errors), output


def test_main_import_and_lambda_adapter_load_no_framework():
    result = run("-c", "import sys, cashfree_webhooks.aws_lambda; print(*sys.modules)")
    loaded = set(result.stdout.split())
    assert "cashfree_webhooks.aws_lambda" in loaded
    assert not loaded & {"flask", "django", "starlette", "fastapi", "anyio", "asgiref"}
