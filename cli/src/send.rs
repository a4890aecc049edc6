//! `send`

use crate::arguments::Arguments;
use crate::host::{Host, Stop};
use crate::problem::{Exit, Problem};
use crate::request::{REDIRECT, Request};
use crate::terminal::Style;
use crate::url::Url;
use crate::{sample, saved, secret};
use cashfree_webhooks::testing::{Sample, Signed, sign_at_ms};
use cashfree_webhooks::{ConfigurationError, Event, Source, VerificationError, Verifier};
use serde_json::json;

const REPLY_WIDTH: usize = 400;

pub fn run(host: &mut Host, arguments: &Arguments) -> Result<Exit, Stop> {
    let (what, url) = match (arguments.operand(0), arguments.operand(1)) {
        (url, what) if url.contains("://") => (what, url),
        operands => operands,
    };
    let url = Url::parse(url)?;
    let sample = match sample::named(what, arguments) {
        Err(_) if what == "-" || what.contains(['.', '/', '\\']) => None,
        named => Some(sample::with_overrides(named?, arguments)?),
    };
    let (secret, mut notes) = secret::for_signing(host, arguments)?;
    let (signed, event) = match sample {
        Some(sample) => deliver(&sample, &secret, host.now_ms)?,
        None => deliver_file(host, arguments, what, &secret, &mut notes)?,
    };
    let reply = Request::new(&url, signed).attempt(1).post(host, arguments)??;

    let is_ok = reply.is_success();
    let remark = reply.why_no_handler_ran().or(reply.is_redirect().then_some(REDIRECT));
    notes.extend(remark.map(str::to_owned));
    if arguments.as_json {
        host.stdout.json(&json!({
            "ok": is_ok,
            "source": event.source().as_str(),
            "type": event.event_type(),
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

fn deliver_file(
    host: &mut Host,
    arguments: &Arguments,
    path: &str,
    secret: &str,
    notes: &mut Vec<String>,
) -> Result<(Signed, Event), Stop> {
    if !arguments.overrides.is_empty() {
        let message = "--set changes a sample, and a file is sent as it is.";
        return Err(Problem::usage(message, "Edit the file, or name a TYPE.").into());
    }
    let name = if path == "-" { "the body" } else { path };
    let mut reading = saved::read(&host.read(path, name)?, name, arguments)?.likeliest;
    notes.append(&mut reading.notes);
    signed_event(&reading.body, secret, arguments.source(), host.now_ms)?.map_err(|refusal| {
        let message = format!("A verifier would refuse {name}. {}", refusal.message());
        Problem::input(message, "cashfree-webhooks sample prints a body to start from.").into()
    })
}

/// A signed sample, and the event that a handler gets from it.
pub fn deliver(
    sample: &Sample,
    secret: &str,
    now_ms: i64,
) -> Result<(Signed, Event), ConfigurationError> {
    signed_event(sample.body().as_bytes(), secret, sample.source(), now_ms)?.map_err(|refusal| {
        let expected = format!("something that a verifier accepts. {}", refusal.message());
        ConfigurationError::invalid_option("--set", expected.trim_end_matches('.'))
    })
}

fn signed_event(
    body: &[u8],
    secret: &str,
    source: Source,
    now_ms: i64,
) -> Result<Result<(Signed, Event), VerificationError>, ConfigurationError> {
    let signed = sign_at_ms(body, secret, source, now_ms)?;
    let verifier = Verifier::builder().secret(secret).source(source).build()?;
    let event = verifier.verify_at_ms(&signed.body, signed.headers.clone(), now_ms);
    Ok(event.map(|event| (signed, event)))
}
