//! `schema`

use crate::arguments::Arguments;
use crate::host::Host;
use crate::problem::{Exit, Problem, did_you_mean};
use cashfree_webhooks::internal::receive::store::{SCHEMA_DIALECTS, schema};
use serde_json::json;

pub fn run(host: &mut Host, arguments: &Arguments) -> Result<Exit, Problem> {
    let dialect = arguments.dialect.as_deref().unwrap_or_default();
    let sql = schema(dialect).ok_or_else(|| {
        let message = format!("schema needs --dialect, one of {}.", SCHEMA_DIALECTS.join(", "));
        let guess = did_you_mean(dialect, SCHEMA_DIALECTS.into_iter());
        Problem::usage(message, guess + "MariaDB takes mysql, and D1 takes sqlite.")
    })?;
    if arguments.as_json {
        host.stdout.json(&json!({ "ok": true, "dialect": dialect, "sql": sql }));
    } else {
        host.stdout.lines(&sql);
    }
    Ok(Exit::Ok)
}
