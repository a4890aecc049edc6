//! Makes one path segment of text that anyone may have written.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// Several times what Cashfree allows, so that no real order is refused here.
const MAX_BYTES: usize = 250;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'_').remove(b'-').remove(b'.');

/// `None` for text that cannot be an order id. Escaping is not enough for a path's own
/// punctuation, because a gateway may decode the path before it routes.
pub(super) fn segment(order_id: &str) -> Option<String> {
    let is_refused = |character: char| {
        character.is_control()
            || matches!(character, '/' | '\\' | '%' | '?' | '#' | ';' | char::REPLACEMENT_CHARACTER)
    };
    let is_possible = order_id.len() <= MAX_BYTES
        && order_id.contains(|character: char| character.is_ascii_alphanumeric())
        && !order_id.contains(is_refused);
    is_possible.then(|| utf8_percent_encode(order_id, ESCAPED).collect())
}
