//! The operations behind `receiver.inbox`. `ts/receiver/inbox.ts` is the other side.

use crate::Answer;
use crate::receive::{setup, write_arrival};
use crate::reply::Reply;
use crate::request::Request;
use crate::state::{ArrivalFacts, Packed, unpacked};
use cashfree_webhooks::Value;
use cashfree_webhooks::internal::receive::{Drain, Row, Setup, Summary};

pub fn run(request: &mut Request<'_>) -> Answer {
    let setup = setup(request)?;
    Ok(match request.text() {
        "key" => {
            let key = request.flag().then(|| request.text());
            setup.key_values(key)?.map_or(Reply::of(Value::Null), |it| Reply::of_values(&it))
        }
        "page" => Reply::of_values(&setup.page_values(request.number())?),
        "entry" => return entry(&setup, request),
        "summary" => summary(request),
        "drain" => write_drain(Drain::new(request.number())?),
        _ => {
            let [left, offset, handled, failed] = [(); 4].map(|()| request.number() as u32);
            let before = Drain { left, offset, handled, failed };
            write_drain(before.after(unpacked(request)?, request.flag()))
        }
    })
}

/// Replies with the key, the reason and the error's class. Then come the body and the arrival, or
/// null and the facts if the row is damaged.
fn entry(setup: &Setup, request: &mut Request<'_>) -> Answer {
    let row = Row {
        event_key: request.text(),
        body: request.text(),
        delivery: request.text(),
        note: request.optional().unwrap_or_default(),
        received_at_ms: request.integer().unwrap_or_default(),
    };
    let entry = row.read(setup, request.now_ms()?);
    let facts = ArrivalFacts {
        needs_own_handler: entry.needs_own_handler,
        has_outlived_marks: entry.has_outlived_marks,
        ..ArrivalFacts::of(entry.event.as_ref())
    };
    let mut reply = Reply::of(Value::Text(entry.key));
    reply.optional_text(entry.reason);
    reply.optional_text(entry.error);
    reply.optional_bytes(entry.event.as_ref().map(|event| event.raw()));
    match &entry.event {
        Some(event) => write_arrival(&mut reply, facts, event),
        None => reply.text(&facts.packed()),
    }
    Ok(reply)
}

/// Takes a count of rows, and then the columns of each.
fn summary(request: &mut Request<'_>) -> Reply {
    let mut summary = Summary::default();
    for _ in 0..request.integer().unwrap_or_default() {
        let note = request.optional().unwrap_or_default();
        summary.add(note, [(); 3].map(|()| request.integer().unwrap_or_default()));
    }
    let mut reply = Reply::ok();
    reply.map(4);
    reply.members(&[
        ("waiting", Value::Int(summary.waiting)),
        ("dead", Value::Int(summary.dead)),
        ("oldest", summary.oldest_ms.map_or(Value::Null, Value::Int)),
    ]);
    reply.text("reasons");
    reply.map(summary.reasons.len());
    for (reason, count) in &summary.reasons {
        reply.members(&[(reason, Value::Int(*count))]);
    }
    reply
}

fn write_drain(drain: Drain) -> Reply {
    let mut reply = Reply::ok();
    reply.map(5);
    reply.members(&[
        ("goesOn", Value::Bool(drain.goes_on())),
        ("left", Value::Int(drain.left.into())),
        ("offset", Value::Int(drain.offset.into())),
        ("handled", Value::Int(drain.handled.into())),
        ("failed", Value::Int(drain.failed.into())),
    ]);
    reply
}
