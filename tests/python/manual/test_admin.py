"""The Django example's inbox, in a browser. With PICTURE=1 it redraws the recipe's picture."""

import json
import os
import sys

import pytest

from support import ROOT
from support.browser import chromium
from support.deliveries import payment
from support.pages import run
from support.shops import EXAMPLES, Shop, python_example

INBOX = "/admin/inbox_admin/inboxentry/"
MARKUP = "<img src=x onerror=\"document.title='ran'\"><b>Asha</b>"
USERS = """
from django.contrib.auth.models import Permission, User
User.objects.create_superuser("owner", password="password")
User.objects.create_user("customer", password="password")
User.objects.create_user("packer", password="password", is_staff=True)
reader = User.objects.create_user("reader", password="password", is_staff=True)
reader.user_permissions.add(Permission.objects.get(codename="view_inboxentry"))
"""


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    with Shop(python_example("django/app.py"), tmp_path_factory.mktemp("shop")).start() as shop:
        command = [sys.executable, "-m", "django", "shell", "--settings=settings", "-c", USERS]
        run(command, EXAMPLES / "django", **shop.env)
        pay(shop, "0", "order_1042")  # The library makes its tables.
        yield shop


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    with chromium(tmp_path_factory.mktemp("browser")) as browser:
        yield browser


@pytest.fixture
def log_in(browser, shop):
    shop.sql("DELETE FROM cashfree_webhooks_inbox_v1")
    size = {"width": 1400, "height": 400}
    with browser.new_context(base_url=shop.server.url, viewport=size) as context:
        context.set_default_timeout(120_000)

        def log_in(name):
            page = context.new_page()
            page.goto(INBOX)
            page.get_by_label("Username").fill(name)
            page.get_by_label("Password").fill("password")
            press(page, page, "Log in")
            return page

        yield log_in


def press(page, within, name):
    with page.expect_navigation():
        within.get_by_role("button", name=name).click()


def pay(shop, payment_id, order_id, name="Asha Rao", **fields):
    body = json.loads(payment(payment_id, order_id, **fields))
    body["data"]["customer_details"] = {"customer_name": name}
    return shop.post(json.dumps(body).encode())


def test_the_owner_sees_why_each_event_waits_and_deals_with_it(shop, log_in):
    shop.add_order("order_2071", "1700.00")
    shop.add_order("order_2074")
    assert pay(shop, "5114910", "order_2071") == "200 needs_review"
    assert pay(shop, "5114937", "order_2074", "Dev Iyer", payment_group="cash_on_delivery")
    assert pay(shop, "5114962", "order_2080", "Meera Shah") == "500 handler_failed"
    page = log_in("owner")
    rows = page.locator("#inbox tbody tr")
    reasons = rows.locator("td:nth-child(3) strong").all_inner_texts()
    assert reasons == ["wrong_amount", "cash_on_delivery", "unknown_order"]
    if os.environ.get("PICTURE"):
        page.screenshot(path=ROOT / "docs/recipes/django-admin.png")

    wrong = rows.filter(has_text="order_2071")
    press(page, wrong, "Run")
    assert "was not handled: needs_review" in page.inner_text(".messagelist")
    shop.sql("UPDATE purchases SET rupees = 170 WHERE order_id = 'order_2071'")
    press(page, wrong, "Run")
    assert (wrong.count(), shop.shipments("order_2071")) == (0, 1)

    cash = rows.filter(has_text="order_2074")
    press(page, cash, "Discard")
    assert shop.sql("SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE event_key LIKE '%5114937%'")
    press(page, page, "Yes, discard it")
    assert "has been discarded" in page.inner_text(".messagelist")
    assert (cash.count(), shop.shipments("order_2074")) == (0, 0)


def test_a_customers_text_stays_text(shop, log_in):
    assert pay(shop, "1", MARKUP, MARKUP) == "500 handler_failed"
    page = log_in("owner")
    assert page.inner_text("#inbox").count(MARKUP) == 2
    assert page.locator("#inbox img, #inbox b").count() == 0


@pytest.mark.parametrize(
    ("user", "sees"),
    [("customer", "for a staff account"), ("packer", "403 Forbidden"), ("reader", "order_9")],
)
def test_only_staff_with_the_permission_can_look_or_act(shop, log_in, user, sees):
    pay(shop, "2", "order_9")
    [(key, attempts)] = shop.sql("SELECT event_key, attempts FROM cashfree_webhooks_inbox_v1")
    page = log_in(user)
    assert sees in page.inner_text("body")
    assert ("order_9" in page.content()) == (user == "reader")
    assert page.locator("#inbox button").count() == 0

    [token] = [each["value"] for each in page.context.cookies() if each["name"] == "csrftoken"]
    form = {"key": key, "confirmed": "yes", "csrfmiddlewaretoken": token}
    for action in ("run/", "discard/"):
        reply = page.request.post(INBOX + action, form=form, max_redirects=0)
        assert reply.status == (302 if user == "customer" else 403)
    assert shop.sql("SELECT attempts FROM cashfree_webhooks_inbox_v1") == [(attempts,)]


def test_an_action_needs_a_post_from_the_admins_own_form(log_in):
    page = log_in("owner")
    for action in ("run/", "discard/"):
        assert page.request.get(INBOX + action).status == 405
        assert page.request.post(INBOX + action, form={"key": "any"}).status == 403
