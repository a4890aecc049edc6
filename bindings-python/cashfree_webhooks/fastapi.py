"""Receives webhooks in FastAPI, whose requests and responses are Starlette's."""

from .starlette import view

__all__ = ["view"]
