"""The JavaScript clients of tests/databases: each one's runtime, name and servers."""

POSTGRES = ("postgres", "pgbouncer")

CLIENTS = [
    ("js", "pg", *POSTGRES),
    ("js", "neon", "postgres"),
    ("bun", "bun-sql", "postgres"),
    ("js", "mysql2", "mysql"),
    ("js", "mysql2-callbacks", "mysql"),
    ("js", "postgresjs", "postgres"),
    ("deno", "postgresjs", "pgbouncer"),
    ("js", "prisma", "postgres", "mysql", "sqlite"),
    ("js", "prisma-libsql", "sqlite"),
    ("js", "drizzle", "postgres", "mysql"),
    ("js", "drizzle-postgresjs", "pgbouncer"),
    ("js", "drizzle-sqlite", "sqlite"),
    ("js", "drizzle-libsql", "sqlite"),
    ("js", "drizzle-d1", "d1"),
    ("js", "kysely", "postgres", "mysql", "sqlite"),
    ("js", "typeorm", "postgres", "mysql"),
    ("js", "libsql", "sqlite"),
    ("js", "better-sqlite3", "sqlite"),
    ("js", "node-sqlite", "sqlite"),
    ("js", "mongodb", "mongo"),
    ("js", "mongodb-client", "mongo"),
    ("js", "mongoose", "mongo"),
    ("js", "mongoose-itself", "mongo"),
    ("js", "knex", "postgres", "mysql"),
    ("js", "sequelize", "postgres"),
    ("js", "d1", "d1"),
]

# Their `tx` has no method that ends the transaction.
HAVE_NO_ROLLBACK = (
    "neon",
    "bun-sql",
    "pg",
    "postgresjs",
    "prisma",
    "prisma-libsql",
    "better-sqlite3",
    "node-sqlite",
    "d1",
    "drizzle-d1",
    "kysely",
)

# Their handlers cannot wait for anything.
SYNCHRONOUS = ("better-sqlite3", "node-sqlite", "drizzle-sqlite")

# Their `tx` has a method that nests a transaction in it.
NESTING = (
    "postgresjs",
    "bun-sql",
    "prisma",
    "drizzle",
    "typeorm",
    "better-sqlite3",
    "knex",
    "sequelize",
)

# tests/databases/idioms.mjs has a function for each.
HAVE_IDIOMS = (
    "pg",
    "mysql2",
    "postgresjs",
    "prisma",
    "kysely",
    "typeorm",
    "knex",
    "sequelize",
    "libsql",
    "mongoose-itself",
)
