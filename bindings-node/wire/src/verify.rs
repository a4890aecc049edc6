//! The operations behind `Verifier`.

use crate::Answer;
use crate::reply::Reply;
use crate::request::Request;
use crate::settings::{Remembered, host_options};
use cashfree_webhooks::{ConfigurationError, Value, Verifier};
use std::rc::Rc;

fn verifier(request: &mut Request<'_>) -> Result<Rc<Verifier>, ConfigurationError> {
    thread_local!(static VERIFIERS: Remembered<Verifier> = const { Remembered::new() });
    VERIFIERS
        .with(|known| known.get(request, |request| host_options(request).verifier(request.list())))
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
