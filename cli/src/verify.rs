//! `verify`

use crate::arguments::Arguments;
use crate::host::{Host, Stop};
use crate::problem::{Exit, Problem};
use crate::saved::headers::{self, Headers};
use crate::saved::{self, Reading};
use crate::secret;
use crate::terminal::{Style, span};
use cashfree_webhooks::internal::{DEFAULT_TOLERANCE, restore};
use cashfree_webhooks::testing::{Diagnosis, Suspect, Verdict, diagnose_at_ms};
use cashfree_webhooks::{
    Delivery, ErrorCode, Event, Source, VerificationError, Verifier, VerifierBuilder,
};
use serde_json::json;
use std::time::Duration;

const SIGNED_BUT_NOT_UTF8: &str = "The body is authentic, but it is not UTF-8. Each byte that could \
                                   not be read is shown as U+FFFD; event.raw keeps them all.";

pub fn run(host: &mut Host, arguments: &Arguments) -> Result<Exit, Stop> {
    let secrets = secret::all(host, arguments)?;
    let secrets: Vec<_> = secrets.iter().map(String::as_str).collect();
    let mut headers = given_headers(host, arguments)?;
    let path = arguments.operand(0);
    let name = if path == "-" { "the delivery" } else { path };
    let file = host.read(path, name)?;
    let mut saved = saved::read(&file, name, arguments)?;
    let was_read = headers::are_signed(&saved.headers);
    saved.headers.retain(|(name, _)| headers.iter().all(|(given, _)| given != name));
    headers.append(&mut saved.headers);

    let tolerance = arguments.tolerance_ms.map(Duration::from_millis);
    let tolerance = tolerance.or(arguments.now_ms.map(|_| DEFAULT_TOLERANCE));
    let source = arguments.source();
    let builder = secrets.iter().copied().fold(Verifier::builder(), VerifierBuilder::secret);
    let verifier = builder.source(source).tolerance(tolerance).build()?;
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
    let diagnose = |at_ms| diagnose_at_ms(suspect, pairs(), &secrets, source, at_ms);
    match result {
        Ok(event) => {
            if tolerance.is_none() {
                notes.extend(unchecked_age(&event, now_ms));
            }
            if secrets.len() > 1 {
                let number = event.delivery().secret_index + 1;
                notes.push(format!("Secret file {number} of {} matched.", secrets.len()));
            }
            if str::from_utf8(&body).is_err() {
                notes.push(SIGNED_BUT_NOT_UTF8.into());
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
            let is_unread = !was_read && diagnosis.verdict == Verdict::Unmatched;
            if let Some(problem) = is_unread.then(|| saved::unknown_form(&file, name)).flatten() {
                return Err(problem.into());
            }
            if diagnosis.verdict == Verdict::Unmatched {
                notes.extend(flaw_in(&body));
                if refusal.code() == ErrorCode::SignatureMismatch {
                    notes.push("To try several keys here, repeat --secret-file.".into());
                }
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
    let mut given = Vec::new();
    for line in &arguments.headers {
        let name = "the header file";
        match line.as_bytes() {
            [b'@', ..] => {
                let file = host.read(line.get(1..).unwrap_or_default(), name)?;
                given.append(&mut headers::from_file(&file, name)?);
            }
            json @ [b'{', ..] => given.append(&mut headers::from_file(json, "-H")?),
            // A path on Windows would pass for a header with a name of one letter.
            [_, b':', b'\\' | b'/', ..] => return Err(not_a_header().into()),
            line => given.push(headers::line(line).ok_or_else(not_a_header)?),
        }
    }
    Ok(given)
}

fn not_a_header() -> Problem {
    let hint = "Put @ before the name of a file, as in -H @headers.txt. Quote a header's name and \
                value together, as in -H 'x-webhook-timestamp: 1790000000000'.";
    Problem::usage("-H was not given a header.", hint)
}

fn unchecked_age(event: &Event, now_ms: i64) -> Option<String> {
    let signed_ms = event.delivery().timestamp_ms?;
    let distance = Duration::from_millis(now_ms.abs_diff(signed_ms));
    if distance <= DEFAULT_TOLERANCE {
        return None;
    }
    let span = span(distance.as_secs());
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
