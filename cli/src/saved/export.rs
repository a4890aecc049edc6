//! Requests inside JSON: HAR files, Lambda events, and what tunnels and request catchers export.
//! Each nests the same two things under other names, so one search reads them all.

use super::headers::{self, Headers};
use super::{Found, Reading, Saved, http, limit};
use crate::encoding::after_remarks;
use crate::problem::Problem;
use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use cashfree_webhooks::internal::{resolve, restore};
use cashfree_webhooks::{Delivery, Source};
use serde_json::{Deserializer, Value};

/// Lambda's `multiValueHeaders` is first, because it keeps the repeats that `headers` drops.
const HEADERS: [&str; 5] =
    ["/multiValueHeaders", "/headers", "/rawHeaders", "/header", "/params/header"];

const METHODS: [&str; 3] = ["method", "httpMethod", "requestContext"];

/// Where a body may be, the most faithful first, and what would mark it as Base64.
const BODIES: [(&str, &[&str]); 9] = [
    ("/rawBody", &[]),
    ("/raw_body", &[]),
    ("/postData/text", &["/postData/encoding"]),
    ("/body/data", &["/body/encoding"]),
    ("/body/raw", &[]),
    ("/body/text", &[]),
    ("/body", &["/isBase64Encoded", "/is_base64_encoded"]),
    ("/content", &[]),
    ("/data", &[]),
];

/// Where a body may be after a tool has parsed it.
const PARSED_BODIES: [&str; 5] = ["/body", "/body-json", "/content", "/data", "/postData/params"];

const EXTRACTED: &str = "The file is JSON that holds a request, and that request was read.";

pub(super) fn requests(whole: &Reading, source: Source) -> Vec<Found> {
    let mut found = Vec::new();
    // Several values follow one another in a file of JSON lines.
    let values = Deserializer::from_slice(after_remarks(&whole.body)).into_iter();
    for json in values.map_while(Result::ok).filter(|json| !is_event(json, source)) {
        search(&json, &whole.then(&[], EXTRACTED), &mut found);
    }
    found
}

/// A forged event must not pass because an authentic request is tucked inside it.
fn is_event(json: &Value, source: Source) -> bool {
    let body = json.to_string();
    let has_known_type = |read_as| {
        restore(read_as, body.as_bytes(), Delivery::default()).is_ok_and(|event| {
            let is_known = |source: &Source| resolve(*source, event.raw_type()).is_some();
            event.raw_type().is_some() && Source::ALL.iter().any(is_known)
        })
    };
    // The oldest bodies name no type, and are known by the signature among their fields.
    (source.signs_values() && json.get("signature").is_some())
        || has_known_type(Source::Payments)
        || has_known_type(source)
}

/// serde_json has bounded the depth.
fn search(json: &Value, blank: &Reading, found: &mut Vec<Found>) {
    if let Some(request) = request(json, blank) {
        return found.push(request);
    }
    match json {
        Value::Array(items) => items.iter().for_each(|item| search(item, blank, found)),
        Value::Object(members) => (members.iter().filter(|(name, _)| *name != "response"))
            .for_each(|(_, member)| search(member, blank, found)),
        _ => {}
    }
}

fn request(json: &Value, blank: &Reading) -> Option<Found> {
    // ngrok keeps the whole request as it came.
    let raw = json.get("raw").and_then(Value::as_str).and_then(|raw| STANDARD.decode(raw).ok());
    let mut listed = HEADERS.iter().filter_map(|path| json.pointer(path)).map(headers::from_json);
    let headers: Headers = listed.find(|headers| !headers.is_empty())?;
    let is_signed = headers::are_signed(&headers);
    if let Some(body) = raw.filter(|raw| http::is_request(raw)) {
        let name = "the raw request";
        let saved = limit::check(&body, name)
            .and_then(|()| http::read(&Reading { body, ..blank.clone() }, name));
        return Some(saved.map_or_else(
            |problem| Found { is_signed, has_body: true, saved: Err(problem) },
            Found::from,
        ));
    }
    let body = body(json);
    let has_body = !body.as_ref().is_ok_and(Vec::is_empty);
    let is_request = is_signed || METHODS.iter().any(|name| json.get(name).is_some());
    let saved = body.map(|body| Saved {
        headers,
        likeliest: Reading { body, ..blank.clone() },
        others: Vec::new(),
    });
    is_request.then_some(Found { is_signed, has_body, saved })
}

fn body(request: &Value) -> Result<Vec<u8>, Problem> {
    let is_set = |path: &&str| request.pointer(path).is_some_and(|v| v == true || v == "base64");
    if is_set(&"/body/inputTruncated") {
        let message = "CloudFront cut the saved request's body short.";
        return Err(Problem::input(message, "Save the request at your origin."));
    }
    for (path, marks) in BODIES {
        let Some(text) = request.pointer(path).and_then(Value::as_str) else { continue };
        if !marks.iter().any(is_set) {
            return Ok(text.into());
        }
        return STANDARD.decode(text).map_err(|_| {
            let message = "The saved request marks its body as Base64, but it is not.";
            Problem::input(message, "It was cut short, or decoded by hand.")
        });
    }
    let is_parsed = |path| request.pointer(path).is_some_and(|v| v.is_object() || v.is_array());
    if PARSED_BODIES.into_iter().any(is_parsed) {
        return Err(Problem::input(
            "The saved request holds its body already parsed, so the signed bytes are lost.",
            "Export the raw body. For a Lambda event, use a proxy integration.",
        ));
    }
    Ok(Vec::new())
}
