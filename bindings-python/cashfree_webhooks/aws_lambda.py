"""Receives webhooks in AWS Lambda, behind API Gateway, a function URL or a load balancer."""

from collections.abc import Callable, Mapping
from typing import Any

from . import Receiver, Reply
from ._adapters import CONTENT_TYPE, body_unread
from ._calls import do

__all__ = ["handler"]

_HTTP_KEYS = ("body", "headers", "multiValueHeaders", "requestContext")

_NOT_HTTP = (
    "The Lambda event is not an HTTP request. Use a function URL, a load balancer or API "
    "Gateway's Lambda proxy integration, with no mapping template, and pass the event unchanged."
)
_PARSED = (
    "The Lambda event's body was parsed, as a mapping template or a middleware does. Use API "
    "Gateway's Lambda proxy integration, or a function URL, and pass the event unchanged."
)
_NOT_BASE64 = (
    "The event has isBase64Encoded set, but its body is not Base64. Pass the event as Lambda "
    "gave it, before any middleware decodes the body."
)


def handler(receiver: Receiver[Any]) -> Callable[[Mapping[str, Any], Any], dict[str, Any]]:
    """A Lambda function: `lambda_handler = handler(receiver)`."""

    def cashfree_webhook(event: Mapping[str, Any], context: Any = None) -> dict[str, Any]:
        if not isinstance(event, Mapping) or not any(key in event for key in _HTTP_KEYS):
            return _response(do(body_unread(receiver, _NOT_HTTP)), {})
        try:
            body = _body(event, receiver.max_body_bytes)
        except ValueError:
            return _response(do(body_unread(receiver, _NOT_BASE64)), event)
        if not isinstance(body, str | bytes | bytearray | memoryview):
            return _response(do(body_unread(receiver, _PARSED)), event)
        return _response(receiver.handle(body, _headers(event), _address(event)), event)

    return cashfree_webhook


def _body(event: Mapping[str, Any], limit: int) -> Any:
    body = event.get("body")
    if body is None:
        return b""
    if event.get("isBase64Encoded") and isinstance(body, str):
        import base64

        return base64.b64decode(body[: (limit // 3 + 1) * 4], validate=True)
    return body


def _headers(event: Mapping[str, Any]) -> list[tuple[str, str]]:
    # Where both exist, `headers` holds only the last of each repeat.
    if repeated := event.get("multiValueHeaders"):
        return [(name, value) for name, values in repeated.items() for value in values or ()]
    return list((event.get("headers") or {}).items())


def _address(event: Mapping[str, Any]) -> str | None:
    """The address that connected to AWS. A load balancer's event has none."""
    context = event.get("requestContext") or {}
    address: str | None = (context.get("http") or context.get("identity") or {}).get("sourceIp")
    return address


def _response(reply: Reply, event: Mapping[str, Any]) -> dict[str, Any]:
    response = {"statusCode": reply.status, "body": reply.body, "isBase64Encoded": False}
    if "elb" in (event.get("requestContext") or {}):
        from http import HTTPStatus

        response["statusDescription"] = f"{reply.status} {HTTPStatus(reply.status).phrase}"
        # A load balancer reads the headers in the form in which it sent them.
        if "multiValueHeaders" in event:
            return {**response, "multiValueHeaders": {"content-type": [CONTENT_TYPE]}}
    return {**response, "headers": {"content-type": CONTENT_TYPE}}
