//! Undoes the things that happen to a body's bytes on their way to the verifier.

use super::findings::FindingCode::{self, *};
use super::input::Input;
use super::json::quoted;
use super::tokens::quoted_length;
use base64::Engine;
use base64::engine::general_purpose::{STANDARD_NO_PAD_INDIFFERENT, URL_SAFE_NO_PAD_INDIFFERENT};

pub(super) struct Repair {
    pub code: FindingCode,
    pub message: &'static str,
    /// `None` if the body shows no sign of this mistake.
    pub undo: fn(&[u8]) -> Option<Vec<u8>>,
}

const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// What Windows-1252 has for the bytes 0x80 to 0x9f.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

const GAINED_NEWLINE: &str = "The body ends in a line break or spaces that were not signed. \
    Editors, echo and print add them. Save and pass the exact bytes.";
const LOST_NEWLINE: &str = "The signed body ended in a line break, and this one does not. Do not \
    trim the body; with curl, use --data-binary.";
const CHANGED_LINE_ENDS: &str = "The body's line endings were changed between LF and CRLF. Read \
    and write it in binary mode, and keep Git's autocrlf away from saved bodies.";
const MOJIBAKE: &str = "The body's UTF-8 was decoded as Latin-1 or Windows-1252. Pass the bytes \
    without decoding them.";

/// Of two that give the same bytes, the earlier is reported.
pub(super) const REPAIRS: [Repair; 16] = [
    Repair { code: TrailingNewline, message: GAINED_NEWLINE, undo: without_one_newline },
    Repair {
        code: TrailingNewline,
        message: GAINED_NEWLINE,
        undo: |body| body.last()?.is_ascii_whitespace().then(|| body.trim_ascii_end().to_vec()),
    },
    Repair { code: TrailingNewline, message: LOST_NEWLINE, undo: |body| ended(body, b"\n") },
    Repair { code: TrailingNewline, message: LOST_NEWLINE, undo: |body| ended(body, b"\r\n") },
    Repair { code: LineEndings, message: CHANGED_LINE_ENDS, undo: |body| lines(body, b"\n") },
    Repair { code: LineEndings, message: CHANGED_LINE_ENDS, undo: |body| lines(body, b"\r\n") },
    Repair {
        code: BodyBase64,
        message: "The body is in Base64, as API Gateway gives it when isBase64Encoded is true. \
                  Decode it first.",
        undo: from_base64,
    },
    Repair {
        code: BodyRepr,
        message: "The body is the text b'...', which str() makes of Python bytes. Pass the bytes \
                  themselves.",
        undo: from_bytes_literal,
    },
    Repair {
        code: BodyRepr,
        message: "The body is a list of byte values, which String() makes of a Uint8Array and \
                  JSON.stringify of a Buffer. Pass the bytes themselves.",
        undo: from_byte_values,
    },
    Repair {
        code: BodyRepr,
        message: "The body is the text that str() makes of a Python dict. Pass the request's \
                  bytes, before anything parses them.",
        undo: from_dict_literal,
    },
    Repair {
        code: BodyReserialized,
        message: "The body's text was passed through JSON.stringify or json.dumps, which quoted \
                  it. Pass the request's bytes as they are.",
        undo: from_json_string,
    },
    Repair {
        code: TextEncoding,
        message: "The body starts with a byte-order mark that was not signed. Save it as plain \
                  UTF-8, or in binary mode.",
        undo: |body| body.strip_prefix(BYTE_ORDER_MARK).map(<[u8]>::to_vec),
    },
    Repair {
        code: TextEncoding,
        message: "The signed body started with a byte-order mark, which decoding removed. Pass \
                  the bytes without decoding them.",
        undo: |body| body.starts_with(b"{").then(|| [BYTE_ORDER_MARK, body].concat()),
    },
    Repair {
        code: TextEncoding,
        message: "The body is in UTF-16, as the > of Windows PowerShell writes it. Save the bytes \
                  as they were received.",
        undo: from_utf16,
    },
    Repair { code: TextEncoding, message: MOJIBAKE, undo: from_mojibake },
    Repair {
        code: TextEncoding,
        message: "The body was encoded as Latin-1 or Windows-1252, and UTF-8 was signed. Pass the \
                  bytes without decoding them.",
        undo: from_windows_1252,
    },
];

fn without_one_newline(body: &[u8]) -> Option<Vec<u8>> {
    body.strip_suffix(b"\r\n").or(body.strip_suffix(b"\n")).map(<[u8]>::to_vec)
}

fn ended(body: &[u8], newline: &[u8]) -> Option<Vec<u8>> {
    (!body.ends_with(b"\n")).then(|| [body, newline].concat())
}

fn lines(body: &[u8], newline: &[u8]) -> Option<Vec<u8>> {
    let lines = body.split(|byte| *byte == b'\n');
    let lines: Vec<_> = lines.map(|line| line.strip_suffix(b"\r").unwrap_or(line)).collect();
    (lines.len() > 1).then(|| lines.join(newline))
}

fn from_base64(body: &[u8]) -> Option<Vec<u8>> {
    let text: Vec<_> = body.iter().copied().filter(|byte| !byte.is_ascii_whitespace()).collect();
    (STANDARD_NO_PAD_INDIFFERENT.decode(&text).or(URL_SAFE_NO_PAD_INDIFFERENT.decode(&text))).ok()
}

pub(super) fn hex_byte(pair: &[u8]) -> Option<u8> {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    let [high, low] = pair else { return None };
    u8::try_from(digit(high)? * 16 + digit(low)?).ok()
}

/// The contents of a Python literal, in which `\xe9` is a byte or else a character.
fn unescape_python(literal: &[u8], is_bytes: bool) -> Option<Vec<u8>> {
    let (mut rest, mut out) = (literal.get(1..literal.len().checked_sub(1)?)?, Vec::new());
    loop {
        let (byte, after) = match rest {
            [] => return Some(out),
            [b'\\', letter @ (b'x' | b'u' | b'U'), after @ ..] => {
                let length = match letter {
                    b'x' => 2,
                    b'u' => 4,
                    _ => 8,
                };
                let (hex, after) = after.split_at_checked(length)?;
                if !is_bytes {
                    let code = u32::from_str_radix(str::from_utf8(hex).ok()?, 16).ok()?;
                    out.extend(char::from_u32(code)?.to_string().bytes());
                    rest = after;
                    continue;
                }
                (hex_byte(hex)?, after)
            }
            [b'\\', b'n', after @ ..] => (b'\n', after),
            [b'\\', b'r', after @ ..] => (b'\r', after),
            [b'\\', b't', after @ ..] => (b'\t', after),
            [b'\\', byte, after @ ..] | [byte, after @ ..] => (*byte, after),
        };
        out.push(byte);
        rest = after;
    }
}

fn from_bytes_literal(body: &[u8]) -> Option<Vec<u8>> {
    let inner = body.strip_prefix(b"bytearray(").and_then(|inner| inner.strip_suffix(b")"));
    let literal = inner.unwrap_or(body).strip_prefix(b"b")?;
    let is_whole = b"'\"".contains(literal.first()?) && quoted_length(literal)? == literal.len();
    is_whole.then(|| unescape_python(literal, true))?
}

fn from_dict_literal(body: &[u8]) -> Option<Vec<u8>> {
    const WORDS: [(&[u8], &[u8]); 3] =
        [(b"None", b"null"), (b"True", b"true"), (b"False", b"false")];
    let (mut rest, mut json) = (body.starts_with(b"{'").then_some(body)?, Vec::new());
    while let Some(first) = rest.first() {
        let length = if b"'\"".contains(first) {
            let literal = rest.get(..quoted_length(rest)?)?;
            json.extend(quoted(str::from_utf8(&unescape_python(literal, false)?).ok()?).bytes());
            literal.len()
        } else if let Some((_, word)) = WORDS.iter().find(|(word, _)| rest.starts_with(word)) {
            json.extend_from_slice(word);
            word.len()
        } else {
            json.push(*first);
            1
        };
        rest = rest.get(length..)?;
    }
    Some(json)
}

fn from_byte_values(body: &[u8]) -> Option<Vec<u8>> {
    let text = str::from_utf8(body).ok()?;
    let inner = text.strip_prefix(r#"{"type":"Buffer","data":["#);
    let values = inner.and_then(|inner| inner.strip_suffix("]}")).unwrap_or(text);
    values.split(',').map(|value| value.parse().ok()).collect()
}

fn from_json_string(body: &[u8]) -> Option<Vec<u8>> {
    match Input::from_json(str::from_utf8(body).ok().filter(|text| text.starts_with('"'))?)? {
        Input::Text(text) => Some(text.into_bytes()),
        _ => None,
    }
}

fn from_utf16(body: &[u8]) -> Option<Vec<u8>> {
    let unit = match body {
        [0xff, 0xfe, ..] | [_, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, ..] => u16::from_be_bytes,
        _ => return None,
    };
    let (pairs, []) = body.as_chunks() else { return None };
    let text = String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>()).ok()?;
    Some(text.strip_prefix('\u{feff}').unwrap_or(&text).into())
}

fn from_mojibake(body: &[u8]) -> Option<Vec<u8>> {
    let byte = |character: char| {
        let in_table = || WINDOWS_1252.chars().zip(0x80..).find(|(known, _)| *known == character);
        u8::try_from(character).ok().or_else(|| in_table().map(|(_, byte)| byte))
    };
    str::from_utf8(body).ok().filter(|text| !text.is_ascii())?.chars().map(byte).collect()
}

fn from_windows_1252(body: &[u8]) -> Option<Vec<u8>> {
    let character = |byte: &u8| {
        let in_table = byte.checked_sub(0x80).and_then(|at| WINDOWS_1252.chars().nth(at.into()));
        in_table.unwrap_or(char::from(*byte))
    };
    str::from_utf8(body).is_err().then(|| body.iter().map(character).collect::<String>().into())
}
