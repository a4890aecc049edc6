//! An HTTP request as text, the way people save one.

use super::headers::{self, Headers};
use super::{Reading, Saved};
use crate::encoding::{split_line, with_line_feeds, without_final_newlines};
use crate::problem::Problem;

pub fn read(whole: &Reading, name: &str) -> Result<Saved, Problem> {
    let (headers, rest) = head(&whole.body, name)?;
    let stored = Reading { body: rest.to_vec(), notes: whole.notes.clone() };
    let likeliest = framed(&headers, &stored)?;
    let trimmed = without_final_newlines(&likeliest.body);
    let others = vec![
        likeliest.then(trimmed, "The newline after the body was left out."),
        stored.then(&with_line_feeds(trimmed), super::BECAME_CRLF),
        stored.then(&with_line_feeds(rest), super::BECAME_CRLF),
    ];
    Ok(Saved { headers, likeliest, others })
}

/// Neither JSON nor a form starts like a request line or a header.
pub fn is_request(text: &[u8]) -> bool {
    let (line, _) = split_line(text.trim_ascii_start());
    is_request_line(line) || is_pseudo_header(line) || headers::line(line).is_some()
}

/// Looser than HTTP/1.1, because tools write `HTTP/2` or no version at all.
pub fn is_request_line(line: &[u8]) -> bool {
    let mut words = line.split(|byte| *byte == b' ');
    words.next().is_some_and(|method| method.iter().all(u8::is_ascii_uppercase))
        && words
            .next()
            .is_some_and(|target| target.starts_with(b"/") || target.starts_with(b"http"))
}

fn is_pseudo_header(line: &[u8]) -> bool {
    line.strip_prefix(b":").and_then(headers::line).is_some()
}

/// The headers, and what follows the empty line after them.
pub fn head<'a>(text: &'a [u8], name: &str) -> Result<(Headers, &'a [u8]), Problem> {
    let (mut headers, mut rest, mut number) = (Vec::new(), text, 0);
    while !rest.is_empty() {
        let line;
        (line, rest) = split_line(rest);
        number += 1;
        let is_blank = line.trim_ascii().is_empty();
        if is_blank && !headers.is_empty() {
            break;
        }
        let hint = if line.contains(&b'\r') {
            "Its lines end in a carriage return alone. Save it with LF or CRLF."
        } else if is_blank || is_pseudo_header(line) || is_request_line(line.trim_ascii()) {
            continue;
        } else if let Some(header) = headers::line(line) {
            headers.push(header);
            continue;
        } else {
            "Each header is 'Name: value' on one line, and an empty line comes before the body."
        };
        return Err(Problem::input(format!("Line {number} of {name} is not a header."), hint));
    }
    Ok((headers, rest))
}

fn framed(headers: &Headers, stored: &Reading) -> Result<Reading, Problem> {
    let value = |wanted: &str| {
        let (_, value) = headers.iter().find(|(name, _)| name == wanted)?;
        Some(String::from_utf8_lossy(value).to_ascii_lowercase())
    };
    let body = stored.body.as_slice();
    // Most tools keep the header but save the body with its chunks already joined.
    if value("transfer-encoding").is_some_and(|coding| coding.contains("chunked"))
        && chunk_size(split_line(body).0).is_some()
    {
        let joined = join_chunks(body).ok_or_else(|| {
            Problem::input(
                "The body is chunked, but its chunks do not have the sizes that it gives.",
                "It was cut short, or its line ends or its encoding changed when it was saved.",
            )
        })?;
        return Ok(stored.then(&joined, "The body's chunks were joined."));
    }
    let Some(length) = value("content-length").and_then(|text| text.parse::<usize>().ok()) else {
        return Ok(stored.clone());
    };
    Ok(match body.split_at_checked(length) {
        Some((_, [])) => stored.clone(),
        Some((body, extra)) if extra.trim_ascii().is_empty() => {
            stored.then(body, "The blank space beyond Content-Length was left out.")
        }
        split => {
            let change = if split.is_some() { "added to" } else { "cut short" };
            let note = format!(
                "Content-Length is {length}, but the saved body has {} bytes: it was {change}, \
                 reformatted or re-encoded.",
                body.len()
            );
            stored.then(body, note)
        }
    })
}

/// httparse wants CRLF, which the file may have lost.
fn chunk_size(line: &[u8]) -> Option<usize> {
    match httparse::parse_chunk_size(&[line, b"\r\n"].concat()) {
        Ok(httparse::Status::Complete((_, size))) if !line.is_empty() => size.try_into().ok(),
        _ => None,
    }
}

fn join_chunks(mut rest: &[u8]) -> Option<Vec<u8>> {
    let mut body = Vec::new();
    loop {
        let (line, after) = split_line(rest);
        let size = chunk_size(line)?;
        if size == 0 {
            return Some(body);
        }
        let (chunk, after) = after.split_at_checked(size)?;
        body.extend_from_slice(chunk);
        rest = after.strip_prefix(b"\r\n").or_else(|| after.strip_prefix(b"\n"))?;
    }
}
