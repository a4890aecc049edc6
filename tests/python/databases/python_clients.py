"""The Python clients of tests/databases: each one's runtime, name and servers."""

SQL = ("sqlite", "postgres", "mysql")
POSTGRES = ("postgres", "pgbouncer")

CLIENTS = [
    ("py", "path", "sqlite"),
    ("py", "psycopg", *POSTGRES),
    ("py", "psycopg-async", *POSTGRES),
    ("py", "psycopg-autocommit", "postgres"),
    ("py", "asyncpg", *POSTGRES),
    ("py", "sqlalchemy", *SQL),
    ("py", "sqlalchemy-async", *SQL),
    ("py", "sqlalchemy-engine", "sqlite", "mysql"),
    ("py", "sqlalchemy-async-engine", "postgres"),
    ("py", "sqlalchemy-scoped", "postgres"),
    ("py", "sqlalchemy-flask", "sqlite", "postgres"),
    ("py", "django", *SQL),
    ("py", "pymongo", "mongo"),
    ("py", "adapter", "mysql"),
]
