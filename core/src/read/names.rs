//! Field names and enum values, in their several spellings.

use crate::body::Span;
use crate::value::shape::{Field, Shape};
use std::borrow::Cow;

/// `vAccountId` becomes `v_account_id`. A name that is not camelCase stays as it is.
pub(super) fn snake_case(name: &str) -> Cow<'_, str> {
    if !name.starts_with(|c: char| c.is_ascii_lowercase())
        || !name.bytes().any(|byte| byte.is_ascii_uppercase())
    {
        return name.into();
    }
    let mut snake = String::with_capacity(name.len() + 4);
    let mut previous = '_';
    let mut characters = name.chars().peekable();
    while let Some(character) = characters.next() {
        let ends_acronym = previous.is_ascii_uppercase()
            && characters.peek().is_some_and(char::is_ascii_lowercase);
        if character.is_ascii_uppercase()
            && (previous.is_ascii_lowercase() || previous.is_ascii_digit() || ends_acronym)
        {
            snake.push('_');
        }
        snake.push(character.to_ascii_lowercase());
        previous = character;
    }
    snake.into()
}

/// The field that `key` spells. Fields are declared as Cashfree orders them, so `expected` is
/// usually the one.
#[inline]
pub(super) fn field_position(
    shape: &Shape,
    key: Span,
    text: &str,
    expected: usize,
) -> Option<usize> {
    let sent = text.as_bytes().get(key.range())?;
    if shape.fields.get(expected).is_some_and(|field| is_equal(field.name.as_bytes(), sent)) {
        return Some(expected);
    }
    search_fields(shape, key.of(text))
}

/// `a == b`, a word at a time. For a short name, a call to `memcmp` costs more than the work.
#[inline(always)]
fn is_equal(a: &[u8], b: &[u8]) -> bool {
    if a.len() != b.len() || a.len() < 8 {
        return a == b;
    }
    let mut words = a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0);
    words.all(|(a, b)| a == b) && a.last_chunk::<8>() == b.last_chunk::<8>()
}

#[inline(never)]
fn search_fields(shape: &Shape, key: &str) -> Option<usize> {
    shape.position(key).or_else(|| {
        let name = snake_case(key);
        let is_other_name = |field: &Field| field.other_names.contains(&&*name);
        shape.position(&name).or_else(|| shape.fields.iter().position(is_other_name))
    })
}

/// Whether two enum values differ only in letter case, or in spaces for underscores.
pub(super) fn is_same_choice(sent: &str, known: &str) -> bool {
    let folded = |byte: u8| if byte == b' ' { b'_' } else { byte.to_ascii_uppercase() };
    sent.len() == known.len() && sent.bytes().map(folded).eq(known.bytes().map(folded))
}

/// Whether the keys inside a field of this name are the merchant's own.
pub(super) fn holds_merchant_keys(name: &str) -> bool {
    name.ends_with("_tags") || name.ends_with("_notes") || name == "metadata"
}
