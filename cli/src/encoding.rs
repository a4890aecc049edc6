//! Undoes what an editor or a shell does to text when it saves a file.

use crate::problem::Problem;

pub struct Decoded {
    pub bytes: Vec<u8>,
    /// Completes "The file ...", unless it is plain bytes.
    pub saved_as: Option<&'static str>,
}

impl Decoded {
    pub fn note(&self) -> Option<String> {
        self.saved_as.map(|how| format!("The file {how}, and was read as plain UTF-8."))
    }
}

const UTF16: &str = "is UTF-16, as Windows PowerShell writes it";

pub fn decode(file: &[u8], name: &str) -> Result<Decoded, Problem> {
    let unreadable = |what: &str| {
        Problem::input(format!("Cannot read {name}: {what}."), "Save it again as UTF-8.")
    };
    // Every input starts with ASCII, which shows UTF-16's byte order even without a mark.
    let (rest, unit): (_, fn([u8; 2]) -> u16) = match file {
        [0xef, 0xbb, 0xbf, rest @ ..] => {
            let saved_as = Some("starts with a byte-order mark");
            return Ok(Decoded { bytes: rest.to_vec(), saved_as });
        }
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err(unreadable("it is UTF-32")),
        [0xff, 0xfe, rest @ ..] | rest @ [1..0x80, 0, _, 0, ..] => (rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] | rest @ [0, 1..0x80, 0, _, ..] => (rest, u16::from_be_bytes),
        _ => return Ok(Decoded { bytes: file.to_vec(), saved_as: None }),
    };
    let (pairs, odd_byte) = rest.as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    match text {
        Ok(text) if odd_byte.is_empty() => {
            Ok(Decoded { bytes: text.into_bytes(), saved_as: Some(UTF16) })
        }
        _ => Err(unreadable("it starts as UTF-16, but is broken further on")),
    }
}

pub fn without_final_newlines(mut bytes: &[u8]) -> &[u8] {
    while let [rest @ .., b'\r' | b'\n'] = bytes {
        bytes = rest;
    }
    bytes
}

/// The first line without its ending, and what follows it.
pub fn split_line(bytes: &[u8]) -> (&[u8], &[u8]) {
    let mut parts = bytes.splitn(2, |byte| *byte == b'\n');
    (without_final_newlines(parts.next().unwrap_or_default()), parts.next().unwrap_or_default())
}

/// What follows the blank lines, comments and code fence that come with pasted text.
pub fn after_remarks(mut text: &[u8]) -> &[u8] {
    while let [b'#', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] = text.trim_ascii_start() {
        text = split_line(text.trim_ascii_start()).1;
    }
    text.trim_ascii_start()
}

pub fn with_line_feeds(bytes: &[u8]) -> Vec<u8> {
    let lines: Vec<_> = bytes.split(|byte| *byte == b'\n').map(without_final_newlines).collect();
    lines.join(&b'\n')
}
