"""The JavaScript clients of tests/databases: each one's runtime, name and servers."""

POSTGRES = ("postgres", "pgbouncer")

CLIENTS = [
    ("js", "pg", *POSTGRES),
    ("js", "mysql2", "mysql"),
    ("js", "postgresjs", "postgres"),
    ("deno", "postgresjs", "pgbouncer"),
    ("js", "prisma", "postgres", "mysql"),
    ("js", "drizzle", "postgres", "mysql"),
    ("js", "drizzle-postgresjs", "pgbouncer"),
    ("js", "better-sqlite3", "sqlite"),
    ("js", "node-sqlite", "sqlite"),
    ("js", "mongodb", "mongo"),
    ("js", "mongoose", "mongo"),
    ("js", "knex", "postgres", "mysql"),
    ("js", "sequelize", "postgres"),
    ("js", "d1", "d1"),
]

# Their `tx` has no method that ends the transaction.
HAVE_NO_ROLLBACK = ("pg", "postgresjs", "prisma", "better-sqlite3", "node-sqlite", "d1")

# Their handlers cannot wait for anything.
SYNCHRONOUS = ("better-sqlite3", "node-sqlite")
