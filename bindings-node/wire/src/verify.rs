//! The operations behind `Verifier`.

use crate::Answer;
use crate::reply::Reply;
use crate::request::Request;
use cashfree_webhooks::internal::HostOptions;
use cashfree_webhooks::{ConfigurationError, Value, Verifier};

/// Takes the arguments that `packSettings` in `ts/settings.ts` writes.
pub fn verifier(request: &mut Request<'_>) -> Result<Verifier, ConfigurationError> {
    let options = HostOptions {
        source: request.text(),
        tolerance_seconds: request.optional_number(),
        max_body_bytes: request.number(),
    };
    options.verifier(request.list())
}

pub fn check(request: &mut Request<'_>) -> Answer {
    verifier(request)?;
    Ok(Reply::of(Value::Null))
}

pub fn verify(request: &mut Request<'_>) -> Answer {
    let (body, now_ms) = (request.body, request.now_ms()?);
    let event = verifier(request)?.verify_at_ms(body, request.pairs(), now_ms)?;
    let mut reply = Reply::ok();
    reply.event(&event);
    Ok(reply)
}
