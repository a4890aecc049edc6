//! Reads one string, number or boolean as the kind that its field declares.

use super::names::is_same_choice;
use crate::body::{Item, Span, Token};
use crate::value::amount;
use crate::value::shape::Kind;
use crate::value::time::Parts;
use crate::value::tree::Node;
use std::borrow::Cow;

/// What Cashfree writes where it has no value.
fn is_placeholder(text: &str) -> bool {
    matches!(text, "" | "null" | "NA")
}

/// `None` if the value cannot be of this kind. A respelt value is appended to `arena`.
#[inline(always)]
pub(super) fn read(kind: Kind, item: Item, arena: &mut String) -> Option<Node> {
    match (kind, item.token) {
        (_, Token::Null) => Some(Node::Null),
        (Kind::Text, Token::String | Token::Number) | (Kind::Reference, Token::String) => {
            Some(Node::Text(item.text))
        }
        _ => interpret(kind, item, arena),
    }
}

/// The kinds that need a look at the value's text.
fn interpret(kind: Kind, item: Item, arena: &mut String) -> Option<Node> {
    let span = item.text;
    let text = span.of(arena);
    match (kind, item.token) {
        (Kind::Choice(choices), Token::String) => {
            let is_known = choices.values.contains(&text);
            let respelt = choices
                .values
                .iter()
                .filter(|_| !is_known)
                .find(|known| is_same_choice(text, known));
            Some(Node::Text(respelt.map_or(span, |known| Span::append(arena, known))))
        }
        (_, Token::String) if is_placeholder(text) => Some(Node::Null),
        (Kind::Id | Kind::RecordOrText(_), Token::String) => Some(Node::Text(span)),
        (Kind::Id | Kind::Reference, Token::Number) => {
            // An exponent or a fraction means that the id went through a float, and lost digits.
            let (digits, fraction) = text.split_once('.').unwrap_or((text, ""));
            let is_whole =
                !digits.contains(['e', 'E']) && fraction.bytes().all(|digit| digit == b'0');
            is_whole.then(|| {
                Node::Text(Span::new(span.range().start, span.range().start + digits.len()))
            })
        }
        (Kind::Amount, Token::String | Token::Number) => {
            Some(Node::Amount(match amount::canonical(text)? {
                Cow::Borrowed(_) => span,
                Cow::Owned(respelt) => Span::append(arena, &respelt),
            }))
        }
        (Kind::Time, Token::String) => {
            let respelt = Some(Parts::parse(text)?)
                .filter(|parts| !parts.is_canonical())
                .map(|parts| parts.to_string());
            Some(Node::Time(respelt.map_or(span, |respelt| Span::append(arena, &respelt))))
        }
        (Kind::Int, Token::String | Token::Number) => amount::scaled(text, 0).ok().map(Node::Int),
        (Kind::Bool, _) => match text {
            "true" | "1" => Some(Node::Bool(true)),
            "false" | "0" => Some(Node::Bool(false)),
            _ => None,
        },
        _ => None,
    }
}
