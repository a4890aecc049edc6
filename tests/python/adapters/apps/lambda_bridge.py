"""Turns HTTP requests into the events of each AWS front end, and the results into responses."""

import base64

from receivers import receivers
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.responses import Response
from starlette.routing import Route

from cashfree_webhooks.aws_lambda import handler


def repeated(pairs):
    return {name: [value for other, value in pairs if other == name] for name, _ in pairs}


def encoded(body):
    return {"body": base64.b64encode(body).decode(), "isBase64Encoded": True}


def rest_api(body, pairs, address):
    pairs = [(name.title(), value) for name, value in pairs]
    return {
        "headers": dict(pairs),
        "multiValueHeaders": repeated(pairs),
        "requestContext": {"identity": {"sourceIp": address}},
        "body": body.decode() or None,
        "isBase64Encoded": False,
    }


def http_api(body, pairs, address):
    """Function URLs send this form too."""
    return {
        "version": "2.0",
        "headers": {name: ",".join(values) for name, values in repeated(pairs).items()},
        "requestContext": {"http": {"sourceIp": address}},
        **(encoded(body) if body else {"isBase64Encoded": False}),
    }


def alb(body, pairs, address):
    return {"requestContext": {"elb": {}}, "headers": dict(pairs), "body": body.decode()}


def alb_multi(body, pairs, address):
    return {"requestContext": {"elb": {}}, "multiValueHeaders": repeated(pairs), **encoded(body)}


def route(front_end, name, function):
    async def invoke(request):
        event = front_end(await request.body(), request.headers.items(), request.client.host)
        result = await run_in_threadpool(function, event, None)
        if front_end is alb_multi:
            headers = {name: values[0] for name, values in result["multiValueHeaders"].items()}
        else:
            headers = result["headers"]
        return Response(result["body"], result["statusCode"], headers)

    return Route(f"/{front_end.__name__}/{name}", invoke, methods=["GET", "POST"])


app = Starlette(
    routes=[
        route(front_end, name, handler(receiver))
        for front_end in (rest_api, http_api, alb, alb_multi)
        for name, receiver in receivers().items()
    ]
)
