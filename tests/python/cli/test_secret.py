import pytest

from support.commands import run, run_one
from support.deliveries import SECRET, payment, signed_headers

SIGN = ["sign", "--now", "1790000000"]


def signed_with(secret):
    return run_one("script", *SIGN, stdin=b"{}", env={"CASHFREE_WEBHOOK_SECRET": secret}).out


def sign_with_file(content, tmp_path):
    (tmp_path / "secret").write_bytes(content)
    env = {"CASHFREE_WEBHOOK_SECRET": "other"}
    return run(*SIGN, "--secret-file", tmp_path / "secret", stdin=b"{}", env=env)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["verify", "--secret", "hunter2"], "never taken from an argument"),
        (["--secret=hunter2", "verify"], "never taken from an argument"),
        (["sign", "--client-secret", "hunter2", "--json"], "never taken from an argument"),
        (["sign", "-shunter2"], "no option -s."),
        (["sign", "body.json", "hunter2"], "too many arguments"),
        (["sign", "--secret-file", "hunter2"], "Cannot read the secret file"),
        (["hunter2"], "no such command"),
    ],
)
def test_a_secret_in_an_argument_is_refused_and_not_repeated(arguments, said):
    result = run(*arguments)
    assert result.code == 2
    assert said in result.out + result.err
    assert "hunter2" not in result.out + result.err


@pytest.mark.parametrize("value", [None, "", "undefined"])
def test_an_unset_secret(value):
    result = run("verify", "--json", env={"CASHFREE_WEBHOOK_SECRET": value})
    assert (result.code, result.json["error"]["code"]) == (2, "invalid_secret")
    assert "CASHFREE_WEBHOOK_SECRET" in result.json["error"]["hint"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_a_secret_file_wins_over_the_variable(encoding, tmp_path):
    assert sign_with_file(f"{SECRET}\r\n".encode(encoding), tmp_path).out == signed_with(SECRET)


@pytest.mark.parametrize(
    ("text", "secret"),
    [
        ("CASHFREE_SECRET_KEY=hunter2\n", "hunter2"),
        ("export CLIENT_SECRET='hunter2' # sandbox", "hunter2"),
        ('$env:CASHFREE_SECRET = "hunter2"', "hunter2"),
        ("client_secret: hunter2", "hunter2"),
        ("# keys\nSECRET_KEY=a\nCASHFREE_APP_ID=b\r\nCASHFREE_SECRET_KEY=hunter2\n", "hunter2"),
        ("CASHFREE_SECRET_KEY=a\nCASHFREE_WEBHOOK_SECRET=hunter2", "hunter2"),
        ("aHVudGVyMg==", "aHVudGVyMg=="),
        ("hunter=2", "hunter=2"),
    ],
)
def test_the_secret_in_a_file_of_variables(text, secret, tmp_path):
    assert sign_with_file(text.encode(), tmp_path).out == signed_with(secret)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("hunter2\nhunter3\n", "more than one line"),
        ("CASHFREE_APP_ID=hunter2", "none named as Cashfree's secret"),
        ("CASHFREE_PG_SECRET=hunter2\nCASHFREE_PAYOUT_SECRET=hunter3", "more than one variable"),
        ("CASHFREE_SECRET_KEY=", "to nothing"),
        ("CASHFREE_SECRET_KEY=${hunter2}", "a $"),
        ('{"secret": "hunter2"}', "is JSON"),
    ],
)
def test_a_secret_file_that_leaves_doubt(text, said, tmp_path):
    result = sign_with_file(text.encode(), tmp_path)
    assert result.code == 2
    assert said in result.err
    assert "hunter" not in result.err


def test_every_secret_file_is_tried(tmp_path):
    files = []
    for secret in ["older", "newer"]:
        (tmp_path / secret).write_text(secret)
        files += ["--secret-file", tmp_path / secret]

    def verify(secret):
        flags = [f"-H{name}: {value}" for name, value in signed_headers(payment(), secret).items()]
        return run("verify", *files, *flags, stdin=payment())

    assert "Secret file 1 of 2 matched." in verify("older").err
    assert "Secret file 2 of 2 matched." in verify("newer").err
    refused = verify(SECRET)
    assert refused.code == 1
    assert "repeat --secret-file" in refused.err
    signed = run(*SIGN, *files, stdin=b"{}")
    assert signed.out == signed_with("newer")
    assert "only the last --secret-file" in signed.err
