"""Each recipe, followed in an empty folder, and then put through a shop's day."""

import shutil

import pytest

from manual.recipes import RECIPES
from support import ROOT, prisma
from support.deliveries import payment
from support.pages import run
from support.processes import wait_until

CHECKING = "We are checking your payment."


@pytest.fixture(scope="module", params=RECIPES, ids=lambda recipe: recipe.name)
def site(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp(request.param.name)
    with request.param(folder, request.getfixturevalue) as recipe:
        yield recipe.follow()
    shutil.rmtree(folder)


def page_of(site, order_id):
    return site.request(f"/return?order_id={order_id}")


def test_every_recipe_is_followed():
    pages = {page.stem for page in ROOT.glob("docs/recipes/*.md")}
    assert pages == {recipe.name for recipe in RECIPES}


def test_a_paid_order_is_fulfilled_once(site):
    site.add("once")
    body = site.api.add_payment("once")
    assert site.post(body, "another-secret") == "400 signature_mismatch"
    assert site.status("once") == "unpaid"
    assert (site.post(body), site.status("once")) == ("200 handled", "paid")

    site.ship("once")
    assert (site.post(body), site.post(payment("2", "once"))) == ("200 duplicate", "200 handled")
    assert site.status("once") == "shipped"


def test_only_a_full_refund_cancels(site):
    site.add("refunded")
    site.post(site.api.add_payment("refunded"))
    for amount, status in [(20, "paid"), (150, "refunded")]:
        body = site.api.add_refund("refunded", overrides={"refund.refund_amount": amount})
        assert (site.post(body), site.status("refunded")) == ("200 handled", status)
    assert "This order was refunded." in page_of(site, "refunded")


def test_a_payment_that_beats_its_purchase_is_retried(site):
    body = site.api.add_payment("early")
    assert site.post(body) == "500 handler_failed"
    site.add("early")
    assert (site.post(body), site.status("early")) == ("200 handled", "paid")


def test_the_return_page_asks_cashfree(site):
    assert page_of(site, "unknown").startswith("404")
    site.add("returning")
    site.api.add_order("returning")
    assert "This order is not paid." in page_of(site, "returning")
    site.api.add_payment("returning", "PENDING")
    assert CHECKING in page_of(site, "returning")
    body = site.api.add_payment("returning")
    site.api.fail(401)
    assert CHECKING in page_of(site, "returning")
    assert "Your order is paid." in page_of(site, "returning")
    assert (site.status("returning"), site.post(body)) == ("paid", "200 duplicate")


def test_the_sweep_finds_a_missed_payment_and_leaves_a_wrong_one(site):
    site.add("wrong", 171)
    assert site.post(site.api.add_payment("wrong")) == "200 needs_review"
    assert CHECKING in page_of(site, "wrong")
    site.add("missed")
    site.api.add_payment("missed")
    site.sweep()
    assert (site.status("missed"), site.status("wrong")) == ("paid", "unpaid")


def test_the_scheduled_job_retries_on_a_host_that_sleeps(site):
    if not site.is_serverless:
        pytest.skip("auto_drain retries in a server that stays up")
    assert site.post(payment("3", "late")) == "500 handler_failed"
    site.add("late")  # The API has no such order, so the sweep cannot be what pays it.
    site.sql("UPDATE cashfree_webhooks_inbox_v1 SET due_at = 1 WHERE due_at IS NOT NULL")
    site.sweep()
    wait_until(lambda: site.status("late") == "paid", "the retry", seconds=30)


def test_the_prisma_variant(postgres, tmp_path):
    model = "model Purchase {\n  id String @id\n  amount Decimal\n  status String\n}\n"
    prisma.generate("postgresql", model, tmp_path)
    shutil.copy(ROOT / "tests/docs/prisma.mjs", tmp_path)
    output = run(["node", "prisma.mjs"], tmp_path, DATABASE_URL=postgres.new_database())
    assert output == "handled paid\n"
