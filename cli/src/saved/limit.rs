//! Each small part of a file takes hundreds of bytes once it is read, so the parts are counted first.

use crate::encoding::after_remarks;
use crate::problem::Problem;

const MAX_PARTS: usize = 200_000;

pub fn check(text: &[u8], name: &str) -> Result<(), Problem> {
    let is_json = matches!(after_remarks(text).trim_ascii_start(), [b'{' | b'[', ..]);
    let (count, parts) =
        if is_json { (values(text), "JSON values") } else { (words(text), "words") };
    if count <= MAX_PARTS {
        return Ok(());
    }
    let message = format!("Cannot read {name}: it has more than {MAX_PARTS} {parts}.");
    Err(Problem::input(message, "Save the one delivery alone."))
}

/// Each value but the first follows a bracket or a comma that is outside any string.
fn values(text: &[u8]) -> usize {
    let (mut count, mut is_in_string) = (0, false);
    let mut bytes = after_remarks(text).iter();
    while let Some(byte) = bytes.next() {
        match (byte, is_in_string) {
            (b'\\', true) => _ = bytes.next(),
            (b'"', _) => is_in_string = !is_in_string,
            (b'{' | b'[' | b',', false) => count += 1,
            _ => {}
        }
    }
    count
}

fn words(text: &[u8]) -> usize {
    let is_gap = |byte: &u8| byte.is_ascii_whitespace() || b";|&{[,".contains(byte);
    text.split(is_gap).filter(|word| !word.is_empty()).count()
}
