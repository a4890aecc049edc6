//! Makes one path segment of text that anyone may have written.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// Several times what Cashfree allows, so that no real id is refused here.
const MAX_BYTES: usize = 250;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'_').remove(b'-').remove(b'.');

/// `None` for text that cannot be an id. Escaping is not enough for a path's own
/// punctuation, because a gateway may decode the path before it routes.
pub(super) fn segment(id: &str) -> Option<String> {
    let is_refused = |character: char| {
        character.is_control()
            || matches!(character, '/' | '\\' | '%' | '?' | '#' | ';' | char::REPLACEMENT_CHARACTER)
    };
    let is_possible = id.len() <= MAX_BYTES
        && id.contains(|it: char| it.is_ascii_alphanumeric() || matches!(it, '_' | '-'))
        && !id.contains(is_refused);
    is_possible.then(|| utf8_percent_encode(id, ESCAPED).collect())
}
