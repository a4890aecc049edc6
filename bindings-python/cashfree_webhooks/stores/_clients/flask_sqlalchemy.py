"""Flask-SQLAlchemy, whose engines and session belong to the current app."""

from contextlib import nullcontext
from typing import Any

from flask import Flask, current_app, has_app_context

from ..._native import _invalid_option
from . import T, Work
from .sqlalchemy import SQLAlchemy


class FlaskSQLAlchemy(SQLAlchemy):
    def __init__(self, db: Any, app: Any) -> None:
        if app is not None and not isinstance(app, Flask):
            raise _invalid_option("app", "the Flask app")
        if not hasattr(db, "_app_engines"):
            raise _invalid_option("client", "the db of Flask-SQLAlchemy 3 or later")
        self._db = db
        self._named_app = _unwrapped(app)
        self._seen_app: Flask | None = None
        super().__init__(db.session)
        self.note_caller()

    def note_caller(self) -> None:
        self._seen_app = self._current_app() or self._seen_app

    def _current_app(self) -> Flask | None:
        app = _unwrapped(current_app) if has_app_context() else None
        return app if app is not None and app in self._db._app_engines else None

    def _app(self) -> Flask:
        app = self._current_app() or self._named_app or self._seen_app
        if app is None:
            expected = "given, as in TransactionalStore(db, app=app), where there is no app context"
            raise _invalid_option("app", expected)
        return app

    def _engines(self) -> list[Any]:
        return [one.engine for binds in self._db._app_engines.values() for one in binds.values()]

    def _engine(self) -> Any:
        engine = self._db._app_engines.get(self._app(), {}).get(None)
        if engine is None:
            raise _invalid_option("app", "one with SQLALCHEMY_DATABASE_URI, given to db.init_app")
        return engine.engine

    async def _borrow(self, work: Work[T], begins: bool) -> T:
        self.note_caller()
        with nullcontext() if self._current_app() else self._app().app_context():
            return await super()._borrow(work, begins)


def _unwrapped(app: Any) -> Flask | None:
    """`current_app` is a proxy, which means nothing on another thread."""
    real: Flask | None = app._get_current_object() if hasattr(app, "_get_current_object") else app
    return real
