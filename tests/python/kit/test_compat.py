"""The drop-in and the real `cashfree-pg`, on the same inputs."""

import base64
import hmac
import warnings

import pytest

from cashfree_webhooks import ConfigurationError, VerificationError, compat
from support.deliveries import SECRET, payment

with warnings.catch_warnings():
    # The SDK uses a deprecated part of pydantic about a hundred times.
    warnings.simplefilter("ignore", DeprecationWarning)
    from cashfree_pg import api_client as sdk

BODY = payment(payment_message="₹ राम", payment_amount=170.5).decode()
YEARS_AGO = "1617695238078"
MISMATCH = "Generated signature and received signature did not match."


def signed(body=BODY, timestamp=YEARS_AGO, secret=SECRET):
    digest = hmac.digest(secret.encode(), (timestamp + body).encode(), "sha256")
    return base64.b64encode(digest).decode(), body, timestamp


def outcome(module, arguments, secret=SECRET):
    client = module.Cashfree(module.Cashfree.SANDBOX, "app-id", secret)
    try:
        return vars(client.PGVerifyWebhookSignature(*arguments))
    except Exception as error:
        return str(error)


SIGNATURE = signed()[0]


@pytest.mark.parametrize(
    ("arguments", "is_accepted"),
    [
        (signed(), True),
        (signed(timestamp="1756915924"), True),
        (signed(timestamp="4102444800000"), True),
        (signed('{"type":"NEW","id":1460000000000000016,"amount":5.00}\n'), True),
        (signed('{"type":"LARGE","note":"%s"}' % ("x" * 2_000_000)), True),
        (signed(secret="other"), False),
        ((SIGNATURE, BODY + "\n", YEARS_AGO), False),
        ((SIGNATURE, BODY, "1617695238079"), False),
        ((SIGNATURE[:-1], BODY, YEARS_AGO), False),
        ((SIGNATURE, BODY, ""), False),
        (("", BODY, YEARS_AGO), False),
        ((None, BODY, YEARS_AGO), False),
        ((SIGNATURE, "not json", YEARS_AGO), False),
        (signed("not json"), False),
        (signed("type=FORM"), False),
        (signed("\ufeff" + BODY), False),
    ],
)
def test_the_same_result_or_message(arguments, is_accepted):
    ours = outcome(compat, arguments)
    assert ours == outcome(sdk, arguments)
    assert isinstance(ours, dict) == is_accepted


@pytest.mark.parametrize("module", [sdk, compat])
def test_the_sdks_ways_to_give_the_secret(module, monkeypatch):
    named = module.Cashfree(
        XEnvironment=module.CFEnvironment.PRODUCTION, XClientId="id", XClientSecret=SECRET
    )
    assigned = module.Cashfree(module.Cashfree.XSandbox)
    assigned.XClientSecret = SECRET
    for client in (named, assigned):
        event = client.PGVerifyWebhookSignature(
            signature=SIGNATURE, rawBody=BODY, timestamp=YEARS_AGO
        )
        assert isinstance(event, module.PGWebhookEvent)
    monkeypatch.setattr(module.Cashfree, "XClientSecret", "shared")
    client = module.Cashfree(module.Cashfree.SANDBOX)
    assert client.PGVerifyWebhookSignature(*signed(secret="shared")).raw == BODY
    assert named.PGVerifyWebhookSignature(*signed()).raw == BODY
    assert (named.XEnvironment.value, client.XEnvironment.value) == (2, 1)


def test_the_styles_of_older_sdks(monkeypatch):
    cashfree = compat.Cashfree()
    cashfree.XClientId = "app-id"
    cashfree.XClientSecret = SECRET
    assert cashfree.PGVerifyWebhookSignature(*signed()).type == "PAYMENT_SUCCESS_WEBHOOK"
    monkeypatch.setattr(compat.Cashfree, "XClientSecret", SECRET)
    for target in (compat.Cashfree, compat.Cashfree()):
        assert target.PGVerifyWebhookSignature(*signed()).raw == BODY


@pytest.mark.parametrize(
    ("arguments", "secret"),
    [
        ((SIGNATURE, BODY.encode(), YEARS_AGO), SECRET),
        (signed('{"event_type":"KYC_LINK_SUCCESS"}'), SECRET),
        (signed(), SECRET + "\n"),
        (signed(), ["new", SECRET]),
    ],
)
def test_what_only_the_drop_in_accepts(arguments, secret):
    assert outcome(compat, arguments, secret)["raw"] is arguments[1]
    assert isinstance(outcome(sdk, arguments, secret), str)


@pytest.mark.parametrize(
    ("arguments", "secret", "message"),
    [
        (signed(timestamp="123"), SECRET, MISMATCH),
        (signed(timestamp=""), SECRET, MISMATCH),
        (signed(secret="None"), "None", "The secret is the text of an unset variable."),
    ],
)
def test_what_only_the_sdk_accepts(arguments, secret, message):
    assert outcome(sdk, arguments, secret)["raw"] == BODY
    assert outcome(compat, arguments, secret) == message


def test_errors_have_codes():
    client = compat.Cashfree(XClientSecret=SECRET)
    with pytest.raises(VerificationError, match=MISMATCH) as caught:
        client.PGVerifyWebhookSignature(SIGNATURE, BODY, None)
    assert caught.value.code == "missing_timestamp"
    with pytest.raises(ConfigurationError, match="not bytes"):
        client.PGVerifyWebhookSignature(SIGNATURE, {}, YEARS_AGO)
    with pytest.raises(ConfigurationError, match="secret is missing"):
        compat.Cashfree().PGVerifyWebhookSignature(*signed())


@pytest.mark.parametrize(
    ("arguments", "secret"),
    [((SIGNATURE, BODY, None), SECRET), ((SIGNATURE, {}, YEARS_AGO), SECRET), (signed(), None)],
)
def test_the_sdk_has_a_type_error_for_those(arguments, secret):
    with pytest.raises(TypeError):
        sdk.Cashfree(sdk.Cashfree.SANDBOX, "app-id", secret).PGVerifyWebhookSignature(*arguments)
