"""Apps on an earlier SQLAlchemy, which the tests' own environment cannot also hold."""

import os
import subprocess
import sys

import pytest

from support import ROOT

SHOP = """
from sqlalchemy import Column, Text, __version__, create_engine
from sqlalchemy.orm import declarative_base, sessionmaker
from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore
from stores.deliveries import PAID, deliver, failing
from support.deliveries import SECRET

class Credit(declarative_base()):
    __tablename__ = "credits"
    note = Column(Text, primary_key=True)

engine, courier = create_engine("sqlite:///shop.db"), failing(1)
Credit.metadata.create_all(engine)
sessions = sessionmaker(engine)
receiver = Receiver(SECRET, store=TransactionalStore(sessions), inbox=True)

@receiver.on(PAID)
def paid(event, tx):
    tx.add(Credit(note="committed"))
    tx.commit()
    tx.add(Credit(note="undone"))
    tx.flush()
    tx.rollback()
    tx.add(Credit(note="last"))
    courier()

replies = [deliver(receiver) for _ in range(3)]
print(__version__, *replies, *sorted(credit.note for credit in sessions().query(Credit)))
"""


@pytest.mark.parametrize("version", ["1.4.54", "2.0.59"])
def test_commit_and_rollback_act_on_a_savepoint(version, tmp_path):
    install = [ROOT / ".venv/bin/uv", "pip", "install", "--quiet", "--python", sys.executable]
    subprocess.run(
        [*install, "--no-deps", "--target", tmp_path, f"sqlalchemy=={version}"], check=True
    )
    env = {**os.environ, "PYTHONPATH": str(ROOT / "tests/python")}
    said = subprocess.check_output([sys.executable, "-c", SHOP], cwd=tmp_path, env=env, text=True)
    assert said == f"{version} handler_failed handled duplicate committed last\n"
