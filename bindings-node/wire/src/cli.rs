//! The command line's one operation.

use crate::Answer;
use crate::reply::Reply;
use crate::request::Request;
use cashfree_webhooks::Value;

pub fn step(request: &mut Request<'_>) -> Answer {
    Ok(Reply::of(Value::Text(&cashfree_webhooks_cli::step(request.text()))))
}
