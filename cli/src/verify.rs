//! `verify`

use crate::arguments::Arguments;
use crate::host::{Host, Stop};
use crate::problem::{Exit, Problem};
use crate::saved::{self, Headers, Reading};
use crate::terminal::Style;
use crate::{encoding, secret};
use cashfree_webhooks::internal::{DEFAULT_TOLERANCE, restore};
use cashfree_webhooks::testing::{Diagnosis, Suspect, Verdict, diagnose_at_ms};
use cashfree_webhooks::{Delivery, ErrorCode, Event, Source, VerificationError, Verifier};
use serde_json::json;
use std::time::Duration;

pub fn run(host: &mut Host, arguments: &Arguments) -> Result<Exit, Stop> {
    let secret = secret::find(host, arguments)?;
    let mut headers = given_headers(host, arguments)?;
    let path = arguments.operand(0);
    let name = if path == "-" { "the delivery" } else { path };
    let mut saved = saved::read(&host.read(path, name)?, name)?;
    saved.headers.retain(|(name, _)| headers.iter().all(|(given, _)| given != name));
    headers.append(&mut saved.headers);

    let tolerance = arguments.tolerance_ms.map(Duration::from_millis);
    let tolerance = tolerance.or(arguments.now_ms.map(|_| DEFAULT_TOLERANCE));
    let source = arguments.source();
    let verifier =
        Verifier::builder().secret(&secret).source(source).tolerance(tolerance).build()?;
    let now_ms = arguments.now_ms.unwrap_or(host.now_ms);
    let pairs = || headers.iter().map(|(name, value)| (name, value));
    let verify =
        |reading: Reading| (verifier.verify_at_ms(&reading.body, pairs(), now_ms), reading);

    let mut outcome = verify(saved.likeliest);
    if !is_authentic(&outcome.0) {
        let mut others = saved.others.into_iter().map(verify);
        outcome = others.find(|(result, _)| is_authentic(result)).unwrap_or(outcome);
    }
    let (result, Reading { body, mut notes }) = outcome;
    let suspect = Suspect { body: &body, was_parsed: false };
    let diagnose = |at_ms| diagnose_at_ms(suspect, pairs(), &[&secret], source, at_ms);
    match result {
        Ok(event) => {
            if tolerance.is_none() {
                notes.extend(unchecked_age(&event, now_ms));
            }
            // This names the source that knows the type, if one does.
            if event.declaration().is_none() {
                notes.push(diagnose(event.delivery().timestamp_ms.unwrap_or(now_ms))?.summary);
            }
            print_event(host, arguments, &event, &notes);
            Ok(Exit::Ok)
        }
        Err(refusal) => {
            let diagnosis = diagnose(now_ms)?;
            if diagnosis.verdict == Verdict::Unmatched {
                notes.extend(flaw_in(&body));
            }
            if headers.is_empty() && !source.signs_values() {
                notes.push("Give the headers with -H, or verify a whole saved request.".into());
            }
            print_refusal(host, arguments, &refusal, &diagnosis, &notes);
            Ok(Exit::Failed)
        }
    }
}

/// What shows that these cannot be the bytes that Cashfree sent.
fn flaw_in(body: &[u8]) -> Option<String> {
    if body.is_empty() {
        Some("The input has no body.".into())
    } else if str::from_utf8(body).is_err() {
        Some("The body is not UTF-8: it is compressed, or was saved in a code page.".into())
    } else {
        let refusal = restore(Source::Payments, body, Delivery::default()).err()?;
        Some(format!("{} It was probably edited or cut short.", refusal.message()))
    }
}

fn is_authentic(result: &Result<Event, VerificationError>) -> bool {
    result.as_ref().err().is_none_or(|refusal| {
        matches!(refusal.code(), ErrorCode::TimestampTooOld | ErrorCode::TimestampInFuture)
    })
}

fn given_headers(host: &mut Host, arguments: &Arguments) -> Result<Headers, Stop> {
    let mut headers = Vec::new();
    for line in &arguments.headers {
        if let Some(path) = line.strip_prefix('@') {
            let name = "the header file";
            let text = encoding::decode(&host.read(path, name)?, name)?.bytes;
            headers.append(&mut saved::head(&text, name)?.0);
        } else {
            headers.push(saved::header(line.as_bytes()).ok_or_else(|| {
                let hint = "Quote the name and the value together, as in \
                            -H 'x-webhook-timestamp: 1790000000000'.";
                Problem::usage("-H was not given a header.", hint)
            })?);
        }
    }
    Ok(headers)
}

fn unchecked_age(event: &Event, now_ms: i64) -> Option<String> {
    let signed_ms = event.delivery().timestamp_ms?;
    let distance = Duration::from_millis(now_ms.abs_diff(signed_ms));
    if distance <= DEFAULT_TOLERANCE {
        return None;
    }
    let span = match distance.as_secs() / 60 {
        minutes @ ..120 => format!("{minutes} minutes"),
        minutes @ ..2880 => format!("{} hours", minutes / 60),
        minutes => format!("{} days", minutes / 1440),
    };
    let direction = if signed_ms < now_ms { "old" } else { "ahead" };
    Some(format!(
        "The timestamp is {span} {direction}, which a default Verifier would refuse. Pass \
         --tolerance or --now to check its age."
    ))
}

fn print_event(host: &mut Host, arguments: &Arguments, event: &Event, notes: &[String]) {
    if arguments.as_json {
        return host.stdout.json(&json!({ "ok": true, "event": event, "notes": notes }));
    }
    host.stdout.lines(&serde_json::to_string_pretty(event).unwrap_or_default());
    host.stderr.styled(Style::Good, "verified:").line(&format!(" {}", event.event_type()));
    notes.iter().chain(event.warnings()).for_each(|note| host.stderr.note(note));
}

fn print_refusal(
    host: &mut Host,
    arguments: &Arguments,
    refusal: &VerificationError,
    diagnosis: &Diagnosis,
    notes: &[String],
) {
    let (code, message, hint) = (refusal.code().as_str(), refusal.message(), refusal.hint());
    if arguments.as_json {
        let findings: Vec<_> = (diagnosis.findings.iter())
            .map(|finding| json!({ "code": finding.code.as_str(), "message": finding.message }))
            .collect();
        let error = json!({ "code": code, "message": message, "hint": hint });
        let (verdict, summary) = (diagnosis.verdict.as_str(), &diagnosis.summary);
        let diagnosis = json!({ "verdict": verdict, "summary": summary, "findings": findings });
        let result = json!({ "ok": false, "error": error, "diagnosis": diagnosis, "notes": notes });
        return host.stdout.json(&result);
    }
    let out = &mut host.stderr;
    out.styled(Style::Bad, "refused:").line(&format!(" {code}: {message}"));
    // For any other refusal, an unexplained diagnosis adds nothing to the hint.
    if diagnosis.verdict == Verdict::Explained || refusal.code() == ErrorCode::SignatureMismatch {
        out.styled(Style::Strong, "diagnosis:").lines(&format!(" {diagnosis}"));
    } else {
        out.line(hint);
    }
    notes.iter().for_each(|note| out.note(note));
}
