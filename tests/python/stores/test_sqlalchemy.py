"""SQLAlchemy as apps set it up. tests/python/databases has what every client shares."""

import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest
from flask import Flask, current_app
from flask_sqlalchemy import SQLAlchemy
from sqlalchemy import Column, Integer, Text, create_engine, event, text
from sqlalchemy.exc import IntegrityError
from sqlalchemy.ext.asyncio import async_scoped_session, async_sessionmaker, create_async_engine
from sqlalchemy.orm import declarative_base, scoped_session, sessionmaker

from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore
from cashfree_webhooks.testing import FakeApi
from stores.deliveries import PAID, deliver, deliver_async, failing, key_of, knowing_of
from support.deliveries import SECRET

Base = declarative_base()


class Credit(Base):
    __tablename__ = "credits"
    id = Column(Integer, primary_key=True)
    note = Column(Text)


@pytest.fixture
def new_url(request, tmp_path):
    def make(dialect):
        if dialect == "sqlite":
            return f"sqlite:///{tmp_path}/shop.db"
        server = request.getfixturevalue({"postgres": "postgres", "mysql": "mariadb"}[dialect])
        url = server.new_database()
        return url.replace("postgresql:", "postgresql+psycopg:").replace("mysql:", "mysql+pymysql:")

    return make


@pytest.fixture
def new_engine(new_url, request):
    def make(dialect, query="", **options):
        engine = create_engine(new_url(dialect) + query, **options)
        request.addfinalizer(engine.dispose)
        Base.metadata.create_all(engine)
        return engine

    return make


def notes(engine):
    with engine.connect() as connection:
        return connection.scalars(text("SELECT note FROM credits ORDER BY id")).all()


def receiver_on(client, handler, **options):
    receiver = Receiver(SECRET, store=TransactionalStore(client, **options))
    receiver.on(PAID)(handler)
    return receiver


@pytest.fixture(params=["sqlite", "postgres"])
def shop(request, new_url):
    """As an app factory makes it: `db` exists before any app."""
    db = SQLAlchemy()

    class Purchase(db.Model):
        id = db.Column(db.Text, primary_key=True)
        shipped = db.Column(db.Integer, default=0)

    def start():
        db.init_app(app)
        with app.app_context():
            db.create_all()
            db.session.add(Purchase(id="order_1"))
            db.session.commit()
            request.addfinalizer(db.engine.dispose)

    def shipped():
        with app.app_context():
            return Purchase.query.one().shipped

    def ship(event):
        assert current_app.name == "shop"
        Purchase.query.filter_by(id=event.data.order.order_id).one().shipped += 1

    app = Flask("shop")
    app.config["SQLALCHEMY_DATABASE_URI"] = new_url(request.param)
    return SimpleNamespace(**locals())


@pytest.mark.parametrize("given", [lambda db: db, lambda db: db.session], ids=["db", "session"])
def test_flask_sqlalchemy_writes_a_change_made_through_model_query(shop, given):
    receiver = receiver_on(given(shop.db), shop.ship)
    shop.start()
    with shop.app.app_context():
        assert [deliver(receiver), deliver(receiver)] == ["handled", "duplicate"]
    assert shop.shipped() == 1


def test_flask_sqlalchemy_undoes_a_commit_before_a_failure_on_every_way_in(shop):
    courier = failing(3)

    def paid(event):
        shop.ship(event)
        shop.db.session.commit()
        courier()

    receiver = Receiver(SECRET, store=TransactionalStore(shop.db, app=shop.app), inbox=True)
    receiver.on(PAID)(paid)
    shop.start()
    with shop.app.app_context(), FakeApi() as api:
        assert deliver(receiver) == "handler_failed"
        assert knowing_of("order_1", receiver, api).confirm("order_1").outcome != "handled"
    # As from cron, with no app context.
    assert (receiver.inbox.run(key_of("order_1")), shop.shipped()) == ("handler_failed", 0)
    assert (receiver.inbox.run(key_of("order_1")), shop.shipped()) == ("handled", 1)


def test_flask_sqlalchemy_leaves_the_views_own_session_alone(shop):
    receiver = receiver_on(shop.db, shop.ship)
    shop.start()
    with shop.app.app_context():
        unsaved = shop.Purchase(id="order_2")
        shop.db.session.add(unsaved)
        assert deliver(receiver) == "handled"
        assert unsaved in shop.db.session.new
    assert shop.shipped() == 1


def test_flask_sqlalchemy_with_no_app_names_the_fix_until_a_request_shows_one(shop, caplog):
    receiver = receiver_on(shop.db, shop.ship)
    shop.start()
    assert deliver(receiver) == "misconfigured"
    assert "TransactionalStore(db, app=app)" in caplog.text
    with shop.app.app_context():
        assert deliver(receiver, "unknown") == "handler_failed"
    with ThreadPoolExecutor() as background:
        assert background.submit(deliver, receiver).result() == "handled"
    assert shop.shipped() == 1


@pytest.mark.parametrize("dialect", ["sqlite", "postgres", "mysql"])
def test_commit_and_rollback_act_on_a_savepoint(new_engine, dialect):
    engine = new_engine(dialect)
    session = scoped_session(sessionmaker(engine))

    def paid(event, tx):
        assert session() is tx
        session.add(Credit(id=1, note="kept"))
        session.commit()
        try:
            session.execute(text("INSERT INTO credits VALUES (1, 'twice')"))
        except IntegrityError:
            session.rollback()
        session.add(Credit(id=2, note="after"))
        session.remove()
        assert notes(engine) == []

    assert deliver(receiver_on(session, paid)) == "handled"
    assert notes(engine) == ["kept", "after"]


def test_the_apps_after_commit_listener_is_called_once_when_the_rows_can_be_seen(new_engine):
    engine, seen = new_engine("sqlite"), []
    sessions = sessionmaker(engine)

    def paid(_, tx):
        tx.add(Credit(note="paid"))
        tx.commit()

    event.listen(sessions, "after_commit", lambda _: seen.append(notes(engine)))
    assert deliver(receiver_on(sessions, paid)) == "handled"
    assert seen == [["paid"]]


@pytest.mark.parametrize(
    ("dialect", "options"),
    [
        ("mysql", {"query": "?autocommit=true"}),
        ("sqlite", {"connect_args": {"isolation_level": None}}),
        ("postgres", {"connect_args": {"autocommit": True}}),
        *((dialect, {"isolation_level": "AUTOCOMMIT"}) for dialect in ("sqlite", "postgres")),
    ],
    ids=str,
)
def test_a_driver_in_autocommit_still_gets_a_transaction(new_engine, dialect, options):
    engine, courier = new_engine(dialect, **options), failing(2)

    def paid(_, tx):
        tx.add(Credit(note="paid"))
        tx.flush()
        courier()

    receiver = receiver_on(sessionmaker(engine), paid)
    assert [deliver(receiver) for _ in range(3)] == ["handler_failed", "handler_failed", "handled"]
    assert notes(engine) == ["paid"]


@pytest.mark.parametrize("dialect", ["sqlite", "mysql"])
def test_a_commit_on_the_drivers_own_connection_is_still_a_success(new_engine, dialect):
    def paid(_, tx):
        tx.add(Credit(note="paid"))
        tx.flush()
        tx.connection().connection.commit()

    receiver = receiver_on(sessionmaker(engine := new_engine(dialect)), paid)
    assert [deliver(receiver), deliver(receiver)] == ["handled", "duplicate"]
    assert notes(engine) == ["paid"]


def test_a_second_database_is_warned_of_and_its_loss_is_no_success(new_engine, caplog):
    first, second = new_engine("sqlite"), new_engine("postgres")
    orders = [f"order_{number}" for number in range(10)]
    to_cut = set(orders)

    def paid(event, tx):
        tx.add(Credit(note=(order := event.data.order.order_id)))
        pid = tx.scalar(text("SELECT pg_backend_pid()"), bind_arguments={"mapper": Credit})
        tx.flush()
        if order in to_cut:
            to_cut.remove(order)
            with second.connect() as admin:
                admin.execute(text(f"SELECT pg_terminate_backend({pid}, 60000)"))

    receiver = receiver_on(sessionmaker(first, binds={Credit: second}), paid)
    for order in orders:
        assert deliver(receiver, order) in ("handler_failed", "store_failed")
        assert deliver(receiver, order) == "handled"
    assert notes(second) == orders
    assert caplog.text.count("used a second database") == 1


def test_sessions_that_do_not_begin_by_themselves(new_engine):
    engine = new_engine("sqlite")
    sessions = sessionmaker(engine, autobegin=False)
    assert deliver(receiver_on(sessions, lambda _, tx: tx.add(Credit(note="paid")))) == "handled"
    assert notes(engine) == ["paid"]


def test_a_sessionmaker_can_be_bound_after_the_store_is_made(new_engine, caplog):
    sessions = sessionmaker()
    receiver = receiver_on(sessions, lambda _, tx: tx.add(Credit(note="paid")))
    assert deliver(receiver) == "misconfigured"
    assert "before the first event" in caplog.text
    sessions.configure(bind=(engine := new_engine("sqlite")))
    assert (deliver(receiver), notes(engine)) == ("handled", ["paid"])


@pytest.mark.parametrize("mode", ["create_savepoint", "rollback_only"])
def test_sessions_on_a_tests_own_connection_stay_inside_its_transaction(new_engine, mode):
    engine = new_engine("postgres")
    with engine.connect() as connection, connection.begin() as outer:
        sessions = sessionmaker(connection, join_transaction_mode=mode)
        receiver = receiver_on(sessions, lambda _, tx: tx.add(Credit(note="paid")))
        replies = [deliver(receiver, order) for order in ("order_1", "order_2")]
        assert replies == ["handled"] * 2
        assert connection.scalar(text("SELECT count(*) FROM credits")) == 2
        outer.rollback()
    assert notes(engine) == []


def test_an_engine_gives_sqlmodels_session_to_an_app_that_uses_it(new_engine):
    import sqlmodel

    engine, seen = new_engine("sqlite"), []
    receiver = receiver_on(engine, lambda _, tx: seen.extend(tx.exec(sqlmodel.select(1))))
    assert (deliver(receiver), seen) == ("handled", [1])


def test_an_async_scoped_session_is_tx_in_the_handlers_tasks_too(new_engine):
    engine, courier = new_engine("sqlite"), failing(1)
    async_engine = create_async_engine(engine.url.set(drivername="sqlite+aiosqlite"))
    session = async_scoped_session(async_sessionmaker(async_engine), asyncio.current_task)

    async def credit():
        session.add(Credit(note="paid"))
        await session.commit()

    async def paid(_):
        await asyncio.create_task(credit())
        courier()

    async def main():
        receiver = receiver_on(session, paid)
        replies = [await deliver_async(receiver) for _ in range(2)]
        await async_engine.dispose()
        return replies

    assert (asyncio.run(main()), notes(engine)) == (["handler_failed", "handled"], ["paid"])


def test_each_thread_has_its_own_events_session(new_engine):
    engine = new_engine("postgres")
    session, both = scoped_session(sessionmaker(engine)), threading.Barrier(2)

    def paid(event):
        session.add(Credit(note=event.data.order.order_id))
        both.wait(60)
        assert event.data.order.order_id == "good"

    receiver = receiver_on(session, paid, timeout=60)
    with ThreadPoolExecutor() as threads:
        replies = list(threads.map(lambda order: deliver(receiver, order), ["good", "bad"]))
    assert (replies, notes(engine)) == (["handled", "handler_failed"], ["good"])
