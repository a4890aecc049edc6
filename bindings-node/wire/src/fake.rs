//! The operations behind the testing kit's `FakeApi`.

use crate::Answer;
use crate::reply::Reply;
use crate::request::Request;
use crate::testing::overrides;
use cashfree_webhooks::Value;
use cashfree_webhooks::testing::fake;

pub fn run(request: &mut Request<'_>) -> Answer {
    match request.text() {
        "add" => add(request),
        "route" => {
            let name = fake::route(request.text()).map(|(name, _)| name);
            Ok(Reply::of(name.as_deref().map_or(Value::Null, Value::Text)))
        }
        "fail" => {
            fake::check_failure(request.number(), request.number())?;
            Ok(Reply::of(Value::Null))
        }
        _ => Ok(answer(request)),
    }
}

/// Replies with the ledger, then the webhook's body.
fn add(request: &mut Request<'_>) -> Answer {
    let ledger = request.optional();
    let entry = fake::Entry {
        kind: request.text(),
        id: request.text(),
        status: request.text(),
        merchant_id: request.optional(),
        serial: request.number() as u32,
        now_ms: request.now_ms()?,
        overrides: overrides(request)?,
    };
    let (ledger, body) = fake::add(ledger, &entry)?;
    let mut reply = Reply::of(Value::Text(&ledger));
    reply.text(&body);
    Ok(reply)
}

/// Replies with the status, the headers and the body.
fn answer(request: &mut Request<'_>) -> Reply {
    let answer = fake::answer(&fake::Request {
        path: request.text(),
        is_authentic: request.flag(),
        ledger: request.optional(),
        failure: request.optional_number().map(|status| status as u16),
    });
    let mut reply = Reply::of(Value::Int(answer.status.into()));
    reply.pairs(&answer.headers);
    reply.text(&answer.body);
    reply
}
