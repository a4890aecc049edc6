import re
import shlex
import subprocess

import pytest

from cashfree_webhooks import __version__
from support import ROOT
from support.commands import FORMS, PACKAGE, endpoint, run, run_one
from support.deliveries import payment

NAMES = ["events", "sample", "sign", "verify", "send", "check", "schema", "inbox"]
PAID = "PAYMENT_SUCCESS_WEBHOOK"


@pytest.mark.parametrize("form", FORMS)
def test_each_form_of_the_command(form):
    assert run_one(form, "sample", PAID).json["type"] == PAID
    assert run_one(form, "sample", "PAID").code == 2


def test_version():
    assert run("--version").out == f"cashfree-webhooks {__version__}\n"
    assert run("-V", "--json").json == {"ok": True, "version": __version__}


def test_the_documented_npx_line_passes_options_on(tmp_path):
    npx = re.search("`(npx [^`]+)`", (ROOT / "docs/command-line.md").read_text())[1].split()
    (tmp_path / "package.json").write_text("{}")
    (tmp_path / "node_modules/.bin").mkdir(parents=True)
    (tmp_path / "node_modules/.bin" / PACKAGE.name).symlink_to(FORMS["native"][0])
    printed = subprocess.check_output([*npx, "--help"], cwd=tmp_path, text=True, timeout=120)
    assert printed == run_one("script", "--help").out


def test_help_speaks_only_of_what_a_command_takes():
    assert "TYPE" not in run("events", "--help").out
    assert "TYPE" not in run("verify", "--help").out


def test_diagnose_is_verify():
    assert run("diagnose", stdin=payment()) == run_one("script", "verify", stdin=payment())


def test_no_command_shows_help_as_an_error():
    bare, asked = run(), run("--help")
    assert (bare.code, bare.out, asked.code) == (2, "", 0)
    assert bare.err == asked.out
    assert all(f"\n  {name} " in asked.out for name in NAMES)


@pytest.mark.parametrize("name", NAMES)
def test_each_example_in_the_help_is_valid_usage(name, tmp_path, monkeypatch):
    text = run(name, "--help").out
    assert text == run_one("script", "help", name).out
    assert max(map(len, text.splitlines())) <= 120
    monkeypatch.chdir(tmp_path)
    for file in ["body.json", "request.http"]:
        (tmp_path / file).write_bytes(payment())
    (tmp_path / "headers.txt").write_text("a: b\n")
    (tmp_path / "shop.py").write_text(
        "from cashfree_webhooks import Receiver, stores\n"
        "receiver = Receiver('secret-1', store=stores.SQLiteStore('shop.db'), inbox=True)"
    )
    examples = text.split("Examples:\n")[1].splitlines()
    assert len(examples) >= 2
    with endpoint(lambda _: 200) as server:
        for example in examples:
            words = [server.url if "://" in word else word for word in shlex.split(example)[1:]]
            assert run_one("script", *words).code in (0, 1), example


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["verfy"], "Did you mean verify?"),
        (["events", "--sorce", "x"], "events has no option --sorce.\nDid you mean --source?"),
        (["events", "--source"], "--source needs a value."),
        (["events", "--source", "payment"], "one of payments, partner"),
        (["--source", "payouts", "events"], "A command must come before --source."),
        (["send", PAID], "send needs TYPE and URL."),
        (["check"], "check needs URL."),
        (["sample", "PAYMENT_SUCESS_WEBHOOK"], f"The nearest is {PAID}."),
        (["sample", PAID, "--set", "order.order_id"], "an equals sign"),
        (["sample", PAID, "--set", "order_id=1"], "The nearest is data.order.order_id."),
        (["verify", "--tolerance", "-1"], "seconds, zero or more"),
        (["verify", "--now", "2026-03-02T11:04:05"], "ISO 8601 with an offset"),
        (["verify", "-H", "x-webhook-timestamp"], "-H was not given a header."),
        (["verify", "-H", "@-"], "Standard input can be read only once."),
        (["verify", "absent.http"], "Cannot read absent.http: there is no such file."),
        (["verify", "."], "it is a directory"),
        (["schema"], "schema needs --dialect, one of postgres, mysql, sqlite, supabase."),
        (["schema", "--dialect", "postgresql"], "Did you mean postgres?"),
        (["inbox", "shop:receiver"], "inbox needs APP and ACTION."),
        (["inbox", "list", "shop:receiver"], "APP needs a module, a colon and a name."),
        (["inbox", "shop:receiver", "drian"], "Did you mean drain?"),
        (["inbox", "shop:receiver", "discard"], "inbox discard needs KEY."),
        (["inbox", "shop:receiver", "drain", "a-key"], "inbox drain takes no KEY."),
        (["inbox", "shop:receiver", "list", "--limit", "5"], "inbox list takes no --limit."),
        (["inbox", "shop:receiver", "drain", "--limit", "0"], "a whole number, from 1"),
        (["sign"], "The body is empty."),
    ],
)
def test_wrong_usage(arguments, said):
    result = run(*arguments)
    assert (result.code, result.out) == (2, "")
    assert said in result.err
    as_json = run_one("native", "--json", *arguments)
    error = as_json.json["error"]
    assert (as_json.code, as_json.err, as_json.json["ok"]) == (2, "", False)
    assert result.err == f"error: {error['message']}\n{error['hint']}".rstrip() + "\n"


def test_input_has_a_limit():
    result = run("verify", stdin=b" " * (5 << 20))
    assert result.code == 2
    assert "larger than 4 MiB" in result.err
