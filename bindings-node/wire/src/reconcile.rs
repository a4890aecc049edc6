//! The operations behind `Reconciler`.

use crate::Answer;
use crate::receive::write_arrival;
use crate::reply::Reply;
use crate::request::Request;
use cashfree_webhooks::internal::reconcile::{
    self as core, Api, ApiOptions, DEFAULT_TIMEOUT_SECONDS, Exchange, MAX_REPLY_BYTES, Next,
    Outcome, Step,
};
use cashfree_webhooks::{ConfigurationError, Value};

pub fn run(request: &mut Request<'_>) -> Answer {
    match request.text() {
        "check" => check(request),
        "begin" => {
            let (api, now_ms) = (api(request)?, request.now_ms()?);
            Ok(write_step(&api.begin(request.text(), request.optional(), now_ms)))
        }
        "advance" => advance(request),
        _ => Ok(conclude(request)),
    }
}

/// Takes the settings that the constructor in `ts/reconcile/index.ts` packs.
fn api(request: &mut Request<'_>) -> Result<Api, ConfigurationError> {
    let options = ApiOptions {
        environment: request.optional(),
        base_url: request.optional(),
        timeout_seconds: request.optional_number().unwrap_or(DEFAULT_TIMEOUT_SECONDS.into()),
        source: request.text(),
        retention_seconds: request.number(),
        has_memory_store: request.text() == "true",
    };
    options.api()
}

/// Replies with every request's headers, its time limit and its size limit.
fn check(request: &mut Request<'_>) -> Answer {
    let api = api(request)?;
    let mut reply = Reply::ok();
    reply.pairs(&core::request_headers(request.text(), request.text())?);
    reply.value(Value::Int(api.timeout_ms.into()));
    reply.value(Value::Int(MAX_REPLY_BYTES as i64));
    Ok(reply)
}

fn advance(request: &mut Request<'_>) -> Answer {
    let (api, now_ms) = (api(request)?, request.now_ms()?);
    let (order_id, memo, ending) = (request.text(), request.text(), request.text());
    let detail = request.text();
    let headers: Vec<_> = request.pairs().collect();
    let exchange = match (ending, detail.parse()) {
        ("replied", Ok(status)) => {
            Exchange::Replied { status, headers: &headers, body: request.body }
        }
        ("timed_out", _) => Exchange::TimedOut,
        _ => Exchange::Broken(detail),
    };
    Ok(write_step(&api.advance(order_id, memo, exchange, now_ms)))
}

/// Writes the members in the order that `readStep` in `ts/reconcile/steps.ts` takes them.
fn write_step(step: &Step) -> Reply {
    let mut reply = Reply::of(Value::Text(&step.memo));
    match &step.next {
        Next::Get { url, pause_ms } => {
            reply.text("get");
            reply.text(url);
            reply.value(Value::Int((*pause_ms).into()));
        }
        Next::Paid(payments) => {
            reply.text("paid");
            reply.value(Value::Int(payments.len() as i64));
            for payment in payments {
                reply.value(Value::Bool(payment.is_too_old));
                reply.text(&String::from_utf8_lossy(payment.event.raw()));
                write_arrival(&mut reply, &payment.event);
            }
        }
        Next::NotPaid(outcome) => {
            reply.text("not_paid");
            reply.text(outcome.as_str());
        }
        Next::Failed(error) => {
            let outcome = Outcome::ApiFailed.as_str();
            for text in ["failed", outcome, error.code.as_str(), &error.message, error.hint()] {
                reply.text(text);
            }
            reply.value(Value::Bool(error.ends_sweep()));
        }
    }
    reply
}

/// Takes the receiver's codes. Replies with the place of one, and the outcome.
fn conclude(request: &mut Request<'_>) -> Reply {
    let count = request.number() as usize;
    let (place, outcome) = core::conclude((0..count).map(|_| request.optional()));
    let mut reply = Reply::of(Value::Int(place as i64));
    reply.text(outcome.as_str());
    reply
}
