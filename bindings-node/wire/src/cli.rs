//! The command line's one operation.

use crate::Answer;
use crate::reply::Reply;
use crate::request::Request;
use cashfree_webhooks::Value;
use cashfree_webhooks::internal::cli_step;

pub fn step(request: &mut Request<'_>) -> Answer {
    Ok(Reply::of(Value::Text(&cli_step(request.text()))))
}
