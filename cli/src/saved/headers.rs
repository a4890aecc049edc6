//! Headers as lines of text, or as JSON.

use super::{http, limit};
use crate::encoding;
use crate::problem::Problem;
use cashfree_webhooks::internal::header_names;
use serde_json::Value;

pub type Headers = Vec<(String, Vec<u8>)>;

/// `Name: value`, or a row copied from a table, with a tab between the two.
pub fn line(line: &[u8]) -> Option<(String, Vec<u8>)> {
    let mut line = line.trim_ascii().to_vec();
    *line.iter_mut().find(|byte| matches!(byte, b':' | b'\t'))? = b':';
    line.extend(b"\n\n");
    match httparse::parse_headers(&line, &mut [httparse::EMPTY_HEADER]) {
        // HTTP allows a quote in a name, but here it shows an object that a program printed.
        Ok(httparse::Status::Complete((_, [header]))) if !header.name.starts_with('\'') => {
            Some((header.name.to_ascii_lowercase(), header.value.to_vec()))
        }
        _ => None,
    }
}

/// What `-H @FILE` holds.
pub fn from_file(file: &[u8], name: &str) -> Result<Headers, Problem> {
    let text = encoding::decode(file, name)?.bytes;
    limit::check(&text, name)?;
    if !matches!(text.trim_ascii_start(), [b'{' | b'[', ..]) {
        return from_alternate_lines(&text).map_or_else(|| Ok(http::head(&text, name)?.0), Ok);
    }
    let hint = "Give a JSON object of names and values, or a line of 'Name: value' for each.";
    let json: Value = serde_json::from_slice(&text).map_err(|error| {
        let (line, column) = (error.line(), error.column());
        let cause = format!("it stops being JSON at line {line}, column {column}");
        Problem::input(format!("Cannot read {name}: {cause}."), hint)
    })?;
    let headers = from_json(json.get("headers").unwrap_or(&json));
    match headers.is_empty() {
        true => Err(Problem::input(format!("There are no headers in {name}."), hint)),
        false => Ok(headers),
    }
}

/// Chrome's panel of headers copies each name and each value on a line of its own.
fn from_alternate_lines(text: &[u8]) -> Option<Headers> {
    let lines: Vec<_> = str::from_utf8(text).ok()?.trim().lines().map(str::trim).collect();
    let (pairs, []) = lines.as_chunks() else { return None };
    let headers = pairs.iter().map(|[name, value]| {
        let name = name.trim_matches(':');
        line(format!("{name}: {value}").as_bytes()).filter(|(read, _)| read.len() == name.len())
    });
    headers.collect::<Option<_>>().filter(are_signed)
}

/// An object of names, a list of `{name, value}` or of pairs, or Node's flat `rawHeaders`.
pub fn from_json(json: &Value) -> Headers {
    let pairs: Vec<(&str, &Value)> = match json {
        Value::Object(members) => members.iter().map(|(name, value)| (&**name, value)).collect(),
        Value::Array(items) if items.iter().all(Value::is_string) => {
            let pairs = items.as_chunks().0.iter();
            pairs.filter_map(|[name, value]| Some((name.as_str()?, value))).collect()
        }
        Value::Array(items) => items.iter().filter_map(pair).collect(),
        _ => Vec::new(),
    };
    let mut headers = Vec::new();
    for (name, values) in pairs {
        for value in values.as_array().map_or(std::slice::from_ref(values), Vec::as_slice) {
            // CloudFront wraps each value in an object.
            let text = match value.get("value").unwrap_or(value) {
                Value::String(text) => text.clone(),
                Value::Number(number) => number.to_string(),
                _ => continue,
            };
            headers.push((name.to_ascii_lowercase(), text.into_bytes()));
        }
    }
    headers
}

fn pair(item: &Value) -> Option<(&str, &Value)> {
    if item.get("disabled") == Some(&Value::Bool(true)) {
        return None;
    }
    let name = item.get("name").or(item.get("key")).or(item.get(0))?;
    Some((name.as_str()?, item.get("value").or(item.get(1))?))
}

/// The signature header whose name is in the text, however a framework spelled it.
pub fn signature_mentioned(text: &[u8]) -> Option<&'static str> {
    let text = String::from_utf8_lossy(text).to_ascii_lowercase().replace('_', "-");
    header_names().find(|name| name.ends_with("-signature") && text.contains(name))
}

pub fn are_signed(headers: &Headers) -> bool {
    headers.iter().any(|(name, _)| signature_mentioned(name.as_bytes()).is_some())
}
