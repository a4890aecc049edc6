"""supabase-js returns a query's error, and does not throw it."""

from databases.test_supabase import SUPABASE, Project
from databases.workers import HANDLED, HANDLER_FAILED, new_order


def test_a_returned_result_that_holds_an_error_is_a_failure(lab):
    project = Project(lab)
    project.install()
    with project.shop(SUPABASE) as shop:
        assert shop.first.retry(new_order()) == HANDLED
        assert project.ask("SUPABASE_SERVICE_ROLE_KEY", "GET", "/locks") == (200, None)
        order = new_order()
        assert shop.first.deliver(order, "return clash") == HANDLER_FAILED
        assert shop.first.deliver(order, "return lock") == HANDLED
        assert order in [row["id"] for row in shop.database.rows("locks")]
