"""A request that an adapter answers without its body reaches the outcome hook too."""

import json
import subprocess
import sys

import pytest

from support import ROOT

PYTHON = """
import json
from cashfree_webhooks import Receiver

receiver = Receiver("secret")

@receiver.on_outcome
def tell(outcome):
    print(json.dumps([outcome.via, outcome.status, outcome.code, outcome.event]))
    raise RuntimeError
"""
FLASK = """
from flask import Flask, request
from cashfree_webhooks.flask import view

app = Flask("shop")
app.before_request(lambda: request.stream.read() and None)
app.add_url_rule("/", view_func=view(receiver))
assert app.test_client().post("/", data="{}").text == "misconfigured"
"""
STARLETTE = """
import asyncio
from starlette.requests import Request
from cashfree_webhooks.starlette import view

async def main(message, status):
    async def receive():
        return message
    request = Request({"type": "http", "headers": [(b"content-length", b"2")]}, receive)
    if "body" in message:
        async for _ in request.stream():
            pass
    assert (await view(receiver)(request)).status_code == status
"""
DJANGO = """
import asyncio
from django.conf import settings
from django.test import RequestFactory
from cashfree_webhooks.django import async_view, view

settings.configure()
request = RequestFactory().post("/", "{}", "application/json")
request.read()
"""
LAMBDA = """
from cashfree_webhooks.aws_lambda import handler

assert handler(receiver)({"body": {}}, None)["body"] == "misconfigured"
"""

JAVASCRIPT = """
import assert from "node:assert/strict";
import { once } from "node:events";
import { Receiver } from "cashfree-webhooks";

const receiver = new Receiver("secret").onOutcome(({ via, status, code, event }) => {
  console.log(JSON.stringify([via, status, code, event]));
  throw new Error();
});
const posted = { method: "POST", body: "{}", headers: { "content-type": "application/json" } };
"""
EXPRESS = """
import { connect } from "node:net";
import express from "express";
import { middleware } from "cashfree-webhooks/express";

const app = express().post("/parsed", express.json()).use(middleware(receiver));
const server = app.listen(0, "127.0.0.1");
await once(server, "listening");
const { port } = server.address();
"""
EXPRESS_PARSED = """
const reply = await fetch(`http://127.0.0.1:${port}/parsed`, posted);
assert.equal(await reply.text(), "misconfigured");
server.close();
"""
EXPRESS_HUNG_UP = r"""
const socket = connect(port, "127.0.0.1");
socket.write("POST / HTTP/1.1\r\nHost: shop\r\nContent-Length: 2\r\n\r\n{");
await once(server, "request");
socket.destroy();
server.close();
"""
FETCH = """
const request = new Request("http://127.0.0.1/", posted);
await request.text();
assert.equal(await (await receiver.fetch(request)).text(), "misconfigured");
"""
NODE_LAMBDA = """
import { handler } from "cashfree-webhooks/aws-lambda";

assert.equal((await handler(receiver)({ body: {} })).body, "misconfigured");
"""


def python(script):
    return [sys.executable, "-c", PYTHON + script]


def node(script):
    return ["node", "--input-type=module", "-e", JAVASCRIPT + script]


CONSUMED = {
    "flask": python(FLASK),
    "starlette": python(
        STARLETTE + "asyncio.run(main({'type': 'http.request', 'body': b'{}'}, 500))"
    ),
    "django": python(DJANGO + "assert view(receiver)(request).status_code == 500"),
    "django-async": python(
        DJANGO + "assert asyncio.run(async_view(receiver)(request)).status_code == 500"
    ),
    "lambda-python": python(LAMBDA),
    "express": node(EXPRESS + EXPRESS_PARSED),
    "fetch": node(FETCH),
    "lambda-node": node(NODE_LAMBDA),
}
HUNG_UP = {
    "starlette": python(STARLETTE + "asyncio.run(main({'type': 'http.disconnect'}, 400))"),
    "express": node(EXPRESS + EXPRESS_HUNG_UP),
}


def outcomes(command):
    ended = subprocess.run(command, cwd=ROOT / "tests", capture_output=True, text=True, timeout=60)
    assert ended.returncode == 0, ended.stderr
    return list(map(json.loads, ended.stdout.splitlines()))


@pytest.mark.parametrize("adapter", CONSUMED)
def test_a_body_that_other_code_has_read(adapter):
    assert outcomes(CONSUMED[adapter]) == [["request", 500, "misconfigured", None]]


@pytest.mark.parametrize("adapter", HUNG_UP)
def test_a_sender_that_hangs_up_before_the_end_of_its_body(adapter):
    assert outcomes(HUNG_UP[adapter]) == [["request", 400, "invalid_body", None]]
