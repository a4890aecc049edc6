//! `send`

use crate::arguments::Arguments;
use crate::host::{Host, Stop};
use crate::problem::Exit;
use crate::request::{REDIRECT, Request};
use crate::terminal::Style;
use crate::url::Url;
use crate::{sample, secret};
use cashfree_webhooks::testing::{Sample, Signed, sign_at_ms};
use cashfree_webhooks::{ConfigurationError, Event, Verifier};
use serde_json::json;

const REPLY_WIDTH: usize = 400;

pub fn run(host: &mut Host, arguments: &Arguments) -> Result<Exit, Stop> {
    let sample =
        sample::with_overrides(sample::named(arguments.operand(0), arguments)?, arguments)?;
    let url = Url::parse(arguments.operand(1))?;
    let secret = secret::find(host, arguments)?;
    let (signed, event) = deliver(&sample, &secret, host.now_ms)?;
    let reply = Request::new(&url, signed).attempt(1).post(host, arguments)??;

    let (is_ok, name) = (reply.is_success(), sample.event_type());
    let notes = Vec::from_iter(reply.is_redirect().then_some(REDIRECT));
    if arguments.as_json {
        host.stdout.json(&json!({
            "ok": is_ok,
            "source": sample.source().as_str(),
            "type": name,
            "event_id": event.id(),
            "status": reply.status,
            "reply": reply.text(),
            "notes": notes,
        }));
    } else {
        let (style, label) =
            if is_ok { (Style::Good, "accepted:") } else { (Style::Bad, "failed:") };
        host.stdout.line(&format!("sent: {}", event.id()));
        host.stdout.styled(style, label).line(&format!(" {}", reply.summary(REPLY_WIDTH)));
        notes.iter().for_each(|note| host.stderr.note(note));
    }
    Ok(Exit::of(is_ok))
}

/// A signed sample, and the event that a handler gets from it.
pub fn deliver(
    sample: &Sample,
    secret: &str,
    now_ms: i64,
) -> Result<(Signed, Event), ConfigurationError> {
    let signed = sign_at_ms(sample.body().as_bytes(), secret, sample.source(), now_ms)?;
    let verifier = Verifier::builder().secret(secret).source(sample.source()).build()?;
    let event = verifier.verify_at_ms(&signed.body, signed.headers.clone(), now_ms);
    let event = event.map_err(|refusal| {
        let expected = format!("something that a verifier accepts. {}", refusal.message());
        ConfigurationError::invalid_option("--set", expected.trim_end_matches('.'))
    })?;
    Ok((signed, event))
}
