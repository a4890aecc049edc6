//! Reads a delivery from a file: a body alone, or a whole request in a form that some tool saves.
//! Nothing that a file names is run, opened or fetched.

mod curl;
mod export;
pub mod headers;
mod http;
mod limit;
mod shell;

use crate::arguments::Arguments;
use crate::encoding::{self, split_line};
use crate::problem::Problem;
use cashfree_webhooks::Source;
use headers::Headers;
use serde_json::Value;

const BECAME_CRLF: &str =
    "The body's line ends became CRLF when it was saved, and were read as LF.";

const FORMS: &str = "Save it as an HTTP request, a curl command, a HAR file, a Lambda event or a \
                     tunnel's JSON export. Or give the body alone, and the headers with -H.";

/// One idea of which bytes the body was, with what it assumes about the file.
#[derive(Clone)]
pub struct Reading {
    pub body: Vec<u8>,
    pub notes: Vec<String>,
}

impl Reading {
    fn then(&self, body: &[u8], note: impl Into<String>) -> Self {
        Self { body: body.to_vec(), notes: [self.notes.clone(), vec![note.into()]].concat() }
    }
}

pub struct Saved {
    pub headers: Headers,
    /// The reading that a refusal is reported for.
    pub likeliest: Reading,
    /// Only a matching signature makes one of these count.
    pub others: Vec<Reading>,
}

/// A request among those of a file. Its fault matters only if it is the one chosen.
struct Found {
    is_signed: bool,
    has_body: bool,
    saved: Result<Saved, Problem>,
}

pub fn read(file: &[u8], name: &str, arguments: &Arguments) -> Result<Saved, Problem> {
    let decoded = encoding::decode(file, name)?;
    let whole = Reading { notes: Vec::from_iter(decoded.note()), body: decoded.bytes };
    if whole.body.trim_ascii_start().starts_with(b"HTTP/") {
        let hint = "Save the request that Cashfree sent, not your server's reply.";
        return Err(Problem::input("This is an HTTP response.", hint));
    }
    limit::check(&whole.body, name)?;
    let mut found = requests(&whole, name, arguments.source())?;
    if found.is_empty() {
        found.push(Saved { headers: Vec::new(), likeliest: whole, others: Vec::new() }.into());
    }
    let mut saved = choose(found, name, arguments.entry)?;
    // A byte-order mark may have been signed too, and a body may only look like an export.
    saved.others.push(Reading { body: file.to_vec(), notes: Vec::new() });
    Ok(saved)
}

/// Whether this is more than a body.
pub fn holds_request(text: &[u8], source: Source) -> bool {
    let whole = Reading { body: text.to_vec(), notes: Vec::new() };
    limit::check(text, "").is_ok()
        && !requests(&whole, "", source).is_ok_and(|found| found.is_empty())
}

fn requests(whole: &Reading, name: &str, source: Source) -> Result<Vec<Found>, Problem> {
    let text = whole.body.as_slice();
    if curl::is_command(text) {
        return curl::requests(whole);
    }
    if !http::is_request(text) {
        return Ok(export::requests(whole, source));
    }
    let saved = http::read(whole, name).map_err(|problem| {
        // A log's first line, such as `INFO: started`, can pass for a header.
        let lines = text.split(|byte| *byte == b'\n');
        let is_http = http::is_request_line(split_line(text.trim_ascii_start()).0)
            || headers::are_signed(&lines.filter_map(headers::line).collect());
        if is_http { problem } else { unknown_form(text, name).unwrap_or(problem) }
    })?;
    Ok(vec![saved.into()])
}

impl From<Saved> for Found {
    fn from(saved: Saved) -> Self {
        let has_body = !saved.likeliest.body.is_empty();
        Self { is_signed: headers::are_signed(&saved.headers), has_body, saved: Ok(saved) }
    }
}

/// A capture holds other traffic too. The older schemes have no header to know a delivery by.
fn choose(mut found: Vec<Found>, name: &str, entry: Option<usize>) -> Result<Saved, Problem> {
    let likeness = |each: &Found| (each.is_signed, each.has_body && !each.is_signed);
    let best = found.iter().map(likeness).max();
    found.retain(|each| Some(likeness(each)) == best);
    let count = found.len();
    let position = entry.or((count == 1).then_some(1)).and_then(|entry| entry.checked_sub(1));
    let chosen =
        position.and_then(|position| found.into_iter().nth(position)).ok_or_else(|| {
            let held = match count {
                1 => "is only one delivery".to_owned(),
                _ => format!("are {count} deliveries"),
            };
            let hint = format!("Choose with --entry, from 1 to {count} in the file's order.");
            Problem::input(format!("There {held} in {name}."), hint)
        })?;
    chosen.saved
}

/// Why no signature was read from a file that mentions one.
pub fn unknown_form(file: &[u8], name: &str) -> Option<Problem> {
    let text = encoding::decode(file, name).ok()?.bytes;
    let header = headers::signature_mentioned(&text)?;
    let looks_like_json = text.trim_ascii_start().starts_with(b"{") && text.contains(&b'"');
    let cause = match serde_json::from_slice::<Value>(&text) {
        _ if str::from_utf8(&text).is_err() => "it is not UTF-8 or UTF-16".to_owned(),
        Ok(_) => "its JSON has no request with headers and a body".to_owned(),
        Err(error) if looks_like_json && error.is_eof() => "its JSON is cut short".to_owned(),
        Err(error) if looks_like_json => format!(
            "it stops being JSON at line {}, column {}, as an object printed to a log does",
            error.line(),
            error.column()
        ),
        Err(_) => "it is in an unknown form, such as a line of a log".to_owned(),
    };
    Some(Problem::input(
        format!("Cannot read {name}, though it mentions {header}: {cause}."),
        FORMS,
    ))
}
