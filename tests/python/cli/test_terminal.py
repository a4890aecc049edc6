import contextlib
import json
import os
import pty
import select
import signal
import subprocess
import unicodedata

import pytest

from support.commands import COMMANDS, endpoint, environment, run
from support.deliveries import payment, signed_headers

PAID = "PAYMENT_SUCCESS_WEBHOOK"
NASTY = "a\x1b[2J\x07\r\n\x7f\x9b\u202e\u2066\u2028z"

every_form = pytest.mark.parametrize("form", COMMANDS)


def assert_tame(result):
    printed = (result.out + result.err).replace("\n", "")
    assert "\\u001b[2J" in printed
    assert not [each for each in printed if unicodedata.category(each) in ("Cc", "Cf", "Zl")]


@pytest.mark.parametrize("options", [[], ["--json"]])
def test_controls_in_a_payload_are_escaped(options):
    body = payment(payment_message=NASTY, payment_time=NASTY, **{NASTY: 1})
    flags = [f"-H{name}: {value}" for name, value in signed_headers(body).items()]
    result = run("verify", *flags, *options, stdin=body)
    assert_tame(result)
    assert result.json.get("event", result.json)["data"]["payment"]["payment_message"] == NASTY


@pytest.mark.parametrize("options", [[], ["--json"]])
def test_controls_in_a_reply_are_escaped(options):
    with endpoint(lambda _: (200, NASTY.encode() + b"\xff")) as server:
        assert_tame(run("send", PAID, server.url, *options))
        assert_tame(run("check", server.url, *options, steady=len))


def test_controls_in_an_argument_are_escaped():
    assert_tame(run("verify", NASTY))
    assert_tame(run("verify", f"--{NASTY}"))
    result = run("sample", PAID, "--set", f"order.order_id={NASTY}")
    assert_tame(result)
    assert result.json["data"]["order"]["order_id"] == NASTY


def test_a_locale_that_is_not_utf8():
    env = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    result = run("sample", PAID, "--set", "order.order_id=₹ राम".encode() + b"\xff", env=env)
    assert json.loads(result.out)["data"]["order"]["order_id"] == "₹ राम\ufffd"


@every_form
@pytest.mark.parametrize("unbuffered", [None, "1"])
def test_a_closed_pipe_is_no_error(form, unbuffered):
    reader, writer = os.pipe()
    os.close(reader)
    env = environment({"PYTHONUNBUFFERED": unbuffered})
    done = subprocess.run([*COMMANDS[form], "events"], stdout=writer, stderr=-1, env=env)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


@every_form
def test_a_full_disk_is_an_error(form):
    with open("/dev/full", "wb") as full:
        done = subprocess.run([*COMMANDS[form], "events"], stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (1, b"error: Cannot write the output: ENOSPC.\n")


@contextlib.contextmanager
def on_terminal(form, *arguments, env=None, **streams):
    screen, terminal = pty.openpty()
    streams = {"stdin": terminal, "stdout": terminal, "stderr": terminal, **streams}
    with subprocess.Popen(
        [*COMMANDS[form], *arguments], env=environment(env), **streams
    ) as process:
        os.close(terminal)
        try:
            yield process, screen
        finally:
            process.kill()
            os.close(screen)


def read(screen, until=None):
    shown = b""
    with contextlib.suppress(OSError):  # Linux gives EIO once the command has ended.
        while not (until and until in shown) and select.select([screen], [], [], 120)[0]:
            shown += (more := os.read(screen, 65536))
            if not more:
                break
    return shown


@every_form
@pytest.mark.parametrize(
    ("env", "start"),
    [
        ({}, b"\x1b[31merror:\x1b[0m "),
        ({"NO_COLOR": "1"}, b"error: "),
        ({"TERM": "dumb"}, b"error: "),
    ],
)
def test_colour_on_a_terminal(form, env, start):
    with on_terminal(form, "check", env=env) as (_, screen):
        assert read(screen).startswith(start + b"check needs URL.")


@every_form
def test_no_colour_in_the_stream_that_is_piped(form):
    with on_terminal(form, "events", stdout=subprocess.PIPE) as (process, _):
        assert process.stdout.read().startswith(b"payments\n")


@every_form
def test_says_when_it_waits_for_a_terminal(form):
    with on_terminal(form, "sign") as (process, screen):
        assert b"Reading the body from the terminal" in read(screen, until=b"Ctrl-D")
        os.write(screen, b"{}\n\x04")
        assert b"x-webhook-signature: " in read(screen)
        assert process.wait(120) == 0


def heed_interrupts():
    """A background job ignores SIGINT, and its children would inherit that."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])


@every_form
def test_an_interrupt_leaves_no_traceback(form):
    with on_terminal(form, "verify", preexec_fn=heed_interrupts) as (process, screen):
        read(screen, until=b"\n")
        process.send_signal(signal.SIGINT)
        try:
            process.wait(30)
        except subprocess.TimeoutExpired:
            # Python misses a signal that comes just before it starts to read.
            process.send_signal(signal.SIGINT)
        assert read(screen) == b""
        assert process.wait(120) in (130, -signal.SIGINT)
