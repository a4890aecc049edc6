//! The values that a sample's fields can be given.

/// A new value for a field of a sample. The field's kind decides how it is written, so text will
/// do for any field that is not an object or a list.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// No value.
    Null,
    /// True or false.
    Bool(bool),
    /// The text of an exact number.
    Number(String),
    /// The text of a binary float. An amount or an id refuses it.
    Float(String),
    /// Text. For an object or a list, JSON.
    Text(String),
    /// ISO 8601 text, which is written again in the format that the field has at Cashfree.
    Time(String),
    /// The items that replace a list.
    List(Vec<Input>),
    /// Paths inside an object and their values. The object's other fields stay.
    Map(Vec<(String, Input)>),
}

impl Input {
    /// Reads JSON without changing a digit.
    pub fn from_json(json: &str) -> Option<Self> {
        use crate::body::{self, Position, Tape, Token};
        fn read(text: &str, tape: &Tape, position: Position) -> Input {
            let (item, children) = (tape.item(position), tape.children(position));
            match item.token {
                Token::Null => Input::Null,
                Token::True | Token::False => Input::Bool(item.token == Token::True),
                Token::Number => Input::Number(item.text.of(text).into()),
                Token::String => Input::Text(item.text.of(text).into()),
                Token::Array => Input::List(children.map(|(at, _)| read(text, tape, at)).collect()),
                Token::Object => Input::Map(
                    children
                        .map(|(at, member)| (member.key.of(text).into(), read(text, tape, at)))
                        .collect(),
                ),
            }
        }
        // The parser takes only objects.
        let (text, tape) = body::parse(format!("{{\"\":{json}}}").as_bytes()).ok()?.into_text();
        let mut members = tape.children(Tape::ROOT);
        let (only, _) = members.next().filter(|_| members.next().is_none())?;
        Some(read(&text, &tape, only))
    }
}

impl From<&str> for Input {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Input {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<bool> for Input {
    fn from(value: bool) -> Self {
        Self::Bool(value)
    }
}

impl From<i64> for Input {
    fn from(number: i64) -> Self {
        Self::Number(number.to_string())
    }
}
