//! The operations behind `Orders`. The core answers in JSON.

use crate::Answer;
use crate::reply::Reply;
use crate::request::Request;
use cashfree_webhooks::internal::orders::{EVENT_TYPES, Price, host};
use cashfree_webhooks::internal::restore;
use cashfree_webhooks::{Delivery, Source, Value};

pub fn run(request: &mut Request<'_>) -> Answer {
    let body = request.body;
    let event = || restore(Source::Payments, body, Delivery::default());
    let text = match request.text() {
        "check" => return check(request),
        "key" => host::key(request.text()),
        "order" => host::order(request.text(), request.text())?,
        "subject" => host::subject(&event()?),
        _ => host::Question {
            event: &event()?,
            stored: request.text(),
            has_on_paid: request.flag(),
            accept: host::accepted(request.list())?,
            price: match request.text() {
                "given" => Price::read(request.optional(), request.optional())?,
                "unusable" => return Err(Price::mistake(request.text()).into()),
                _ => Price::NotAsked,
            },
        }
        .answer()?,
    };
    Ok(Reply::of(Value::Text(&text)))
}

/// Checks the receiver and the options, and replies with the types to handle.
fn check(request: &mut Request<'_>) -> Answer {
    let receiver = host::Receiver {
        source: request.text(),
        is_transactional: request.flag(),
        has_inbox: request.flag(),
        has_orders: request.flag(),
    };
    receiver.check()?;
    host::accepted(request.list())?;
    let mut reply = Reply::ok();
    reply.list(EVENT_TYPES.len());
    EVENT_TYPES.iter().for_each(|name| reply.text(name));
    Ok(reply)
}
