//! All that the command prints goes through here, so no control character reaches a terminal.

use serde_json::Value;
use std::fmt::Write;

#[derive(Clone, Copy)]
pub enum Style {
    Strong = 1,
    Bad = 31,
    Good = 32,
    Caution = 33,
}

pub struct Stream {
    pub(super) text: String,
    is_terminal: bool,
    has_colour: bool,
}

/// C0, DEL and C1, the line and paragraph separators, and the marks that reorder text.
pub fn is_control(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
        )
}

/// Writes control characters as JSON does, so that JSON keeps its meaning.
fn escape(text: &str, kept: &[char]) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if is_control(character) && !kept.contains(&character) {
            let _ = write!(escaped, "\\u{:04x}", u32::from(character));
        } else {
            escaped.push(character);
        }
    }
    escaped
}

fn is_json(body: &[u8]) -> bool {
    body.strip_prefix(b"\xef\xbb\xbf").unwrap_or(body).trim_ascii_start().starts_with(b"{")
}

/// A body with the same values, in which JSON's or a form's own escapes stand for controls.
pub fn printable_body(body: &[u8]) -> String {
    if is_json(body) {
        return escape(&String::from_utf8_lossy(body).replace("\r\n", "\n"), &['\n', '\t']);
    }
    percent_encoding::percent_encode(body, percent_encoding::CONTROLS).to_string()
}

/// A length of time, in the largest unit that there are two of.
pub fn span(seconds: u64) -> String {
    match seconds {
        1 => "1 second".to_owned(),
        ..120 => format!("{seconds} seconds"),
        120..7200 => format!("{} minutes", seconds / 60),
        7200..172_800 => format!("{} hours", seconds / 3600),
        _ => format!("{} days", seconds / 86_400),
    }
}

impl Stream {
    pub fn new(is_terminal: bool, allows_colour: bool) -> Self {
        Self { text: String::new(), is_terminal, has_colour: is_terminal && allows_colour }
    }

    pub fn styled(&mut self, style: Style, text: &str) -> &mut Self {
        let text = escape(text, &[]);
        let _ = match self.has_colour {
            true => write!(self.text, "\x1b[{}m{text}\x1b[0m", style as u8),
            false => self.text.write_str(&text),
        };
        self
    }

    pub fn line(&mut self, text: &str) {
        self.text.push_str(&escape(text, &[]));
        self.text.push('\n');
    }

    pub fn lines(&mut self, text: &str) {
        text.lines().for_each(|line| self.line(line));
    }

    pub fn note(&mut self, text: &str) {
        self.styled(Style::Caution, "note:").line(&format!(" {text}"));
    }

    pub fn json(&mut self, value: &Value) {
        self.line(&value.to_string());
    }

    /// A newline would become part of the body in a file or a pipe, so only a terminal gets one.
    pub fn body(&mut self, body: &[u8]) {
        self.text.push_str(&printable_body(body));
        if self.is_terminal {
            self.text.push('\n');
        }
    }
}
