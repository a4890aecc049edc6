//! A curl command, as browsers, Postman and `sign --curl` write it. It is read, and never run.

use super::shell::{self, Words};
use super::{BECAME_CRLF, Found, Reading, Saved, headers};
use crate::encoding::{after_remarks, with_line_feeds};
use crate::problem::Problem;
use percent_encoding::{NON_ALPHANUMERIC, percent_encode};

const EXTRACTED: &str = "The file is a curl command, and the request that it would post was read.";

/// Whether curl, or what feeds it, comes first after any comment, code fence or prompt.
pub fn is_command(text: &[u8]) -> bool {
    let mut words = after_remarks(text).split(u8::is_ascii_whitespace);
    let program = words.find(|word| !is_prompt(word)).unwrap_or_default();
    is_curl(program) || matches!(program, b"printf" | b"echo")
}

fn is_prompt(word: &[u8]) -> bool {
    matches!(word, b"$" | b"%" | b">")
}

fn is_curl(program: &[u8]) -> bool {
    let name = program.rsplit(|byte| *byte == b'/').next().unwrap_or_default();
    name.eq_ignore_ascii_case(b"curl") || name.eq_ignore_ascii_case(b"curl.exe")
}

pub(super) fn requests(whole: &Reading) -> Result<Vec<Found>, Problem> {
    let blank = whole.then(&[], EXTRACTED);
    let text = after_remarks(&whole.body);
    let for_cmd = shell::without_carets(&with_line_feeds(text));
    // A caret may be cmd's escape or a part of the body. The first quote hints at which.
    let first_quote = text.split_inclusive(|byte| b"'\"".contains(byte)).next();
    let is_cmd = first_quote.is_some_and(|start| start.ends_with(b"^\""))
        || text.windows(4).any(|bytes| bytes == br#"^\^""#);
    let (likelier, other) = if is_cmd { (&*for_cmd, text) } else { (text, &*for_cmd) };
    let mut found = in_script(likelier, &blank).ok_or_else(|| {
        Problem::input("The curl command has a quote that is never closed.", "Copy all of it.")
    })?;
    if found.is_empty() {
        return Err(Problem::input("The file has shell commands, but not curl.", super::FORMS));
    }
    for (found, other) in found.iter_mut().zip(in_script(other, &blank).unwrap_or_default()) {
        if let (Ok(saved), Ok(other)) = (&mut found.saved, other.saved) {
            saved.others.push(other.likeliest);
        }
    }
    Ok(found)
}

fn in_script(text: &[u8], blank: &Reading) -> Option<Vec<Found>> {
    let (mut found, mut piped) = (Vec::new(), None);
    for mut words in shell::commands(text)? {
        words.drain(..words.iter().take_while(|word| is_prompt(word)).count());
        if words.first().is_some_and(|program| is_curl(program)) {
            found.push(request(&words, piped.as_deref(), blank));
        }
        piped = printed_by(&words);
    }
    Some(found)
}

fn printed_by(words: &Words) -> Option<Vec<u8>> {
    match words.iter().map(Vec::as_slice).collect::<Vec<_>>().as_slice() {
        [b"printf", b"%s", text] | [b"echo", b"-n", text] => Some(text.to_vec()),
        [b"printf", format] => {
            let mut is_pair = false;
            let mut format = format.to_vec();
            format.retain(|byte| {
                let is_second = is_pair && *byte == b'%';
                is_pair = *byte == b'%' && !is_second;
                !is_second
            });
            Some(shell::unescape(&format))
        }
        [b"echo", text] => Some([text, &b"\n"[..]].concat()),
        _ => None,
    }
}

fn request(words: &Words, piped: Option<&[u8]>, blank: &Reading) -> Found {
    let (mut headers, mut parts) = (Vec::new(), Vec::new());
    let mut words = words.iter().map(Vec::as_slice);
    while let Some(word) = words.next() {
        let (option, attached) = option(word);
        let mut value = || attached.or_else(|| words.next()).unwrap_or_default();
        match option {
            b"H" | b"--header" => match value() {
                [b'@', ..] => parts.push(Err(elsewhere("its headers from a file"))),
                line => headers.extend(headers::line(line)),
            },
            b"--data-raw" => parts.push(literal(value())),
            b"d" | b"--data" | b"--data-ascii" | b"--data-binary" | b"--json" => {
                parts.push(data(value(), piped, matches!(option, b"--data-binary" | b"--json")));
            }
            b"--data-urlencode" => parts.push(Ok(form_field(value()))),
            b"F" | b"--form" => parts.push(Err(Problem::input(
                "The curl command posts a multipart form, which Cashfree never sends.",
                "Copy it with the raw body.",
            ))),
            _ => {}
        }
    }
    let (is_signed, has_body) = (headers::are_signed(&headers), !parts.is_empty());
    let saved = parts.into_iter().collect::<Result<Vec<_>, _>>().map(|parts| {
        let likeliest = Reading { body: parts.join(&b'&'), ..blank.clone() };
        let others = vec![
            likeliest.then(&with_line_feeds(&likeliest.body), BECAME_CRLF),
            Reading { body: with_latin1_decoded(&likeliest.body), ..blank.clone() },
            Reading { body: with_bare_exclamations(&likeliest.body), ..blank.clone() },
        ];
        Saved { headers, likeliest, others }
    });
    Found { is_signed, has_body, saved }
}

/// A long option or a short one's letter, and any value in the same word, as in `-sSd@-`.
fn option(word: &[u8]) -> (&[u8], Option<&[u8]>) {
    match word {
        [b'-', b'-', ..] => {
            let mut parts = word.splitn(2, |byte| *byte == b'=');
            (parts.next().unwrap_or_default(), parts.next())
        }
        [b'-', letters @ ..] => {
            let switches = letters.iter().take_while(|letter| b"fgikLsSv".contains(letter));
            let letters = letters.get(switches.count()..).unwrap_or_default();
            let (letter, value) = letters.split_at_checked(1).unwrap_or_default();
            (letter, Some(value).filter(|value| !value.is_empty()))
        }
        _ => (&[], None),
    }
}

fn data(value: &[u8], piped: Option<&[u8]>, keeps_lines: bool) -> Result<Vec<u8>, Problem> {
    match (value, piped) {
        (b"@-", Some(piped)) => {
            Ok(piped.iter().copied().filter(|b| keeps_lines || !b"\r\n".contains(b)).collect())
        }
        (b"@-", None) => Err(elsewhere("its body from standard input")),
        ([b'@', ..], _) => Err(elsewhere("its body from a file")),
        _ => literal(value),
    }
}

fn literal(value: &[u8]) -> Result<Vec<u8>, Problem> {
    match value {
        [b'$' | b'`', ..] => Err(elsewhere("its body from a variable or another command")),
        _ => Ok(value.to_vec()),
    }
}

fn elsewhere(what: &str) -> Problem {
    Problem::input(
        format!("The curl command takes {what}, and only its own text is read."),
        "Give the body alone, and the headers with -H.",
    )
}

fn form_field(field: &[u8]) -> Vec<u8> {
    let start = field.iter().position(|byte| *byte == b'=').map_or(0, |equals| equals + 1);
    let (name, value) = field.split_at_checked(start).unwrap_or_default();
    [name, percent_encode(value, NON_ALPHANUMERIC).to_string().as_bytes()].concat()
}

/// Between double quotes Postman writes `!` as `\!`, of which a shell keeps both characters.
fn with_bare_exclamations(body: &[u8]) -> Vec<u8> {
    str::from_utf8(body).map_or_else(|_| body.to_vec(), |text| text.replace(r"\!", "!").into())
}

/// Firefox writes `é` as `\xe9`, which to a shell is one byte.
fn with_latin1_decoded(body: &[u8]) -> Vec<u8> {
    let characters = body.utf8_chunks().flat_map(|chunk| {
        chunk.valid().chars().chain(chunk.invalid().iter().copied().map(char::from))
    });
    characters.collect::<String>().into_bytes()
}
