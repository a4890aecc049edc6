//! The operations behind `cashfree-webhooks/testing`.

use crate::Answer;
use crate::reply::Reply;
use crate::request::Request;
use cashfree_webhooks::testing::{self, Input, Suspect};
use cashfree_webhooks::{ConfigurationError, Value};

/// Replies with the headers' names and values, then the body if it changed.
pub fn sign(request: &mut Request<'_>) -> Answer {
    let (source, secret) = (request.text().parse()?, request.text());
    let signed = testing::sign_at_ms(request.body, secret, source, request.now_ms()?)?;
    let mut reply = Reply::ok();
    reply.pairs(&signed.headers);
    reply.optional_bytes((signed.body != request.body).then_some(&signed.body));
    Ok(reply)
}

pub fn sample(request: &mut Request<'_>) -> Answer {
    let (name, source) = (request.text(), request.optional().map(str::parse).transpose()?);
    let mut sample = testing::sample(name, source)?;
    for (path, value) in overrides(request)? {
        sample.set(&path, value)?;
    }
    Ok(Reply::of(Value::Text(&sample.body())))
}

/// A payment with this id or, given a payment's body, a refund of it.
pub fn sample_for_order(request: &mut Request<'_>) -> Answer {
    let body = match (request.text(), request.optional()) {
        (id, None) => testing::orders::payment(id, overrides(request)?),
        (id, Some(payment)) => testing::orders::refund(id, payment.as_bytes(), overrides(request)?),
    };
    Ok(Reply::of(Value::Text(&body?)))
}

/// The request's body, as `packOverrides` in `ts/testing/overrides.ts` writes it.
pub fn overrides(request: &Request<'_>) -> Result<Vec<(String, Input)>, ConfigurationError> {
    match str::from_utf8(request.body).ok().and_then(Input::from_json).map(untag) {
        Some(Input::Map(overrides)) => Ok(overrides),
        _ => Err(ConfigurationError::invalid_option(
            "overrides",
            "an object of paths and their values",
        )),
    }
}

/// JSON has no dates and no big integers, so each string starts with a letter for its kind.
fn untag(input: Input) -> Input {
    match input {
        Input::Text(tagged) => match tagged.split_at_checked(1).unwrap_or_default() {
            ("n", number) => Input::Number(number.into()),
            ("f", float) => Input::Float(float.into()),
            ("d", date) => Input::Time(date.into()),
            (_, text) => Input::Text(text.into()),
        },
        Input::List(items) => Input::List(items.into_iter().map(untag).collect()),
        Input::Map(members) => {
            Input::Map(members.into_iter().map(|(name, value)| (name, untag(value))).collect())
        }
        other => other,
    }
}

/// Replies with the verdict, the summary, the whole report, then each finding's code and message.
pub fn diagnose(request: &mut Request<'_>) -> Answer {
    let (source, now_ms) = (request.text().parse()?, request.now_ms()?);
    let suspect = Suspect { body: request.body, was_parsed: request.flag() };
    let secrets: Vec<_> = request.list().collect();
    let diagnosis = testing::diagnose_at_ms(suspect, request.pairs(), &secrets, source, now_ms)?;
    let mut reply = Reply::ok();
    reply.text(diagnosis.verdict.as_str());
    reply.text(&diagnosis.summary);
    reply.text(&diagnosis.to_string());
    reply.list(diagnosis.findings.len());
    for finding in &diagnosis.findings {
        reply.list(2);
        reply.text(finding.code.as_str());
        reply.text(&finding.message);
    }
    Ok(reply)
}
