"""What the PostgreSQL drivers share: the guard travels with BEGIN, and its end with COMMIT."""

from . import Client


class PostgresDriver(Client):
    is_driver = True

    def __init__(self) -> None:
        super().__init__("postgres")

    def opening(self, begin: str) -> str:
        return "; ".join([begin, *(sql for sql, _, _ in self.statements["guard"])])

    def closing(self) -> str:
        return "; ".join([*(sql for sql, _, _ in self.statements["unguard"]), "COMMIT"])
