//! Cuts valid JSON into tokens as written. The parser keeps only what they mean.

use std::ops::Range;

/// The place of each string, number, word and punctuation mark.
pub(super) fn tokens(json: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let is_bare = |byte: &u8| byte.is_ascii_alphanumeric() || b"+-.".contains(byte);
    let mut at = json.iter().position(|byte| *byte == b'{').unwrap_or(json.len());
    std::iter::from_fn(move || {
        let rest = json.get(at..)?.trim_ascii_start();
        let start = json.len() - rest.len();
        at = start
            + match rest.first()? {
                b'"' => quoted_length(rest)?,
                _ => rest.iter().take_while(|byte| is_bare(byte)).count().max(1),
            };
        Some(start..at)
    })
}

/// The length of the string that opens `text`, with both of its quotes.
pub(super) fn quoted_length(text: &[u8]) -> Option<usize> {
    let (quote, mut at) = (text.first()?, 1);
    loop {
        match text.get(at)? {
            b'\\' => at += 2,
            byte if byte == quote => return Some(at + 1),
            _ => at += 1,
        }
    }
}

/// The place of each top-level value.
pub(super) fn member_values(json: &[u8]) -> Vec<Range<usize>> {
    let (mut values, mut depth, mut is_value_next) = (Vec::<Range<usize>>::new(), 0, false);
    for token in tokens(json) {
        let symbol = json.get(token.start).copied().unwrap_or_default();
        if is_value_next {
            values.push(token.clone());
        }
        is_value_next = depth == 1 && symbol == b':';
        match (symbol, values.last_mut()) {
            (b'{' | b'[', _) => depth += 1,
            (b'}' | b']', Some(value)) if depth > 1 => {
                depth -= 1;
                value.end = token.end;
            }
            _ => {}
        }
    }
    values
}
