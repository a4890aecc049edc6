//! The operations behind the testing kit's `FakeApi`.

use crate::Answer;
use crate::reply::Reply;
use crate::request::Request;
use crate::testing::overrides;
use cashfree_webhooks::Value;
use cashfree_webhooks::testing::fake;

pub fn run(request: &mut Request<'_>) -> Answer {
    match request.text() {
        "order" => {
            Ok(Reply::of(Value::Text(&fake::add_order(request.text(), overrides(request)?)?)))
        }
        "payment" => add_payment(request),
        "route" => {
            let order_id = fake::route(request.text()).map(|(order_id, _)| order_id);
            Ok(Reply::of(order_id.as_deref().map_or(Value::Null, Value::Text)))
        }
        "fail" => {
            fake::check_failure(request.number(), request.number())?;
            Ok(Reply::of(Value::Null))
        }
        _ => Ok(answer(request)),
    }
}

/// Replies with the ledger, then the webhook's body.
fn add_payment(request: &mut Request<'_>) -> Answer {
    let ledger = request.optional();
    let attempt = fake::Attempt {
        order_id: request.text(),
        status: request.text(),
        serial: request.number() as u32,
        now_ms: request.now_ms()?,
        overrides: overrides(request)?,
    };
    let (ledger, body) = fake::add_payment(ledger, attempt)?;
    let mut reply = Reply::of(Value::Text(&ledger));
    reply.text(&body);
    Ok(reply)
}

/// Replies with the status, the headers and the body.
fn answer(request: &mut Request<'_>) -> Reply {
    let answer = fake::answer(&fake::Request {
        path: request.text(),
        is_authentic: request.text() == "true",
        ledger: request.optional(),
        failure: request.optional_number().map(|status| status as u16),
    });
    let mut reply = Reply::of(Value::Int(answer.status.into()));
    reply.pairs(&answer.headers);
    reply.text(&answer.body);
    reply
}
