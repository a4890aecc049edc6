//! Looks into a reply, and copies parts of it, without changing a digit.

use crate::body::{self, Position, Tape, Token};

pub(super) struct Parsed {
    text: String,
    tape: Tape,
}

impl Parsed {
    pub fn new(json: &[u8]) -> Option<Self> {
        // The webhooks' parser takes only objects, and a list of payments is none.
        let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
        let (text, tape) = body::parse(&[b"{\"\":", json, b"}"].concat()).ok()?.into_text();
        let is_one_value = tape.children(Tape::ROOT).count() == 1;
        is_one_value.then_some(Self { text, tape })
    }

    pub fn root(&self) -> Json<'_> {
        Json { parsed: self, position: Tape::ROOT + 1 }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Json<'a> {
    parsed: &'a Parsed,
    position: Position,
}

impl<'a> Json<'a> {
    pub fn token(self) -> Token {
        self.parsed.tape.item(self.position).token
    }

    /// An object's members, or a list's items under empty names.
    pub fn children(self) -> impl Iterator<Item = (&'a str, Self)> {
        let Parsed { text, tape } = self.parsed;
        (tape.children(self.position))
            .map(move |(position, item)| (item.key.of(text), Self { position, ..self }))
    }

    /// A member that is not null. Of two with one name the later wins, as in a webhook.
    pub fn get(self, name: &str) -> Option<Self> {
        let named = self.children().filter(|(key, it)| *key == name && it.token() != Token::Null);
        named.last().map(|(_, value)| value)
    }

    /// A member that is a string or a number, as it was sent.
    pub fn text_of(self, name: &str) -> Option<&'a str> {
        let item = self.parsed.tape.item(self.get(name)?.position);
        matches!(item.token, Token::String | Token::Number).then(|| item.text.of(&self.parsed.text))
    }

    /// Compact JSON.
    pub fn written(self) -> String {
        let text = || self.parsed.tape.item(self.position).text.of(&self.parsed.text);
        match self.token() {
            Token::Object => object(self.children().map(|(name, it)| (name, Some(it.written())))),
            Token::Array => list(self.children().map(|(_, item)| item.written())),
            Token::String => quoted(text()),
            _ => text().into(),
        }
    }
}

pub(super) fn quoted(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

/// A list of items that are JSON already.
pub(super) fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

/// An object of the members that have a value, which is JSON already.
pub(super) fn object<'a>(members: impl IntoIterator<Item = (&'a str, Option<String>)>) -> String {
    let pairs = members.into_iter().filter_map(|(name, json)| Some(quoted(name) + ":" + &json?));
    format!("{{{}}}", pairs.collect::<Vec<_>>().join(","))
}
