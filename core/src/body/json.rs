//! A JSON scanner that keeps each number's text.
//!
//! It follows RFC 8259, except that a string may hold invalid UTF-8, half a surrogate pair or a
//! raw control character. serde_json refuses those, and a broken name must not lose a payment.

use super::{Document, Item, MAX_DEPTH, Span, Token, invalid};
use crate::error::VerificationError;

pub(super) fn parse(body: &[u8], start: usize) -> Result<Document, VerificationError> {
    let mut scanner =
        Scanner { body, at: start, is_too_deep: false, document: Document::new(body) };
    if scanner.value(Span::default(), 0).is_some() && scanner.next_symbol().is_none() {
        return Ok(scanner.document);
    }
    Err(invalid(if scanner.is_too_deep {
        format!("The body is nested more than {MAX_DEPTH} deep.")
    } else {
        format!("The body is not valid JSON near byte {}.", scanner.at)
    }))
}

struct Scanner<'a> {
    body: &'a [u8],
    at: usize,
    is_too_deep: bool,
    document: Document,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a [u8] {
        self.body.get(self.at..).unwrap_or_default()
    }

    /// Consumes whitespace and the byte after it.
    #[inline]
    fn next_symbol(&mut self) -> Option<u8> {
        loop {
            let byte = *self.body.get(self.at)?;
            self.at += 1;
            if byte > b' ' || !matches!(byte, b' ' | b'\t' | b'\n' | b'\r') {
                return Some(byte);
            }
        }
    }

    /// As `next_symbol`, but quick on the compact JSON that Cashfree sends.
    #[inline(always)]
    fn require(&mut self, symbol: u8) -> Option<()> {
        if self.body.get(self.at) == Some(&symbol) {
            self.at += 1;
            return Some(());
        }
        (self.next_symbol()? == symbol).then_some(())
    }

    fn skip(&mut self, expected: &[u8]) -> Option<()> {
        self.rest().starts_with(expected).then(|| self.at += expected.len())
    }

    #[inline(always)]
    fn value(&mut self, key: Span, depth: usize) -> Option<()> {
        let symbol = self.next_symbol()?;
        let start = self.at - 1;
        let token = match symbol {
            b'"' => {
                let text = self.string()?;
                self.document.tape.push(Item::new(Token::String, key, text));
                return Some(());
            }
            b'{' => return self.container(Token::Object, b'}', key, depth + 1),
            b'[' => return self.container(Token::Array, b']', key, depth + 1),
            b'n' => self.skip(b"ull").map(|()| Token::Null)?,
            b't' => self.skip(b"rue").map(|()| Token::True)?,
            b'f' => self.skip(b"alse").map(|()| Token::False)?,
            _ => self.number(start).map(|()| Token::Number)?,
        };
        self.document.tape.push(Item::new(token, key, Span::new(start, self.at)));
        Some(())
    }

    fn container(&mut self, token: Token, closer: u8, key: Span, depth: usize) -> Option<()> {
        if depth > MAX_DEPTH {
            self.is_too_deep = true;
            return None;
        }
        let position = self.document.tape.push(Item::new(token, key, Span::default()));
        if self.next_symbol()? == closer {
            return Some(());
        }
        self.at -= 1;
        loop {
            let key = if token == Token::Object { self.key()? } else { Span::default() };
            self.value(key, depth)?;
            match self.next_symbol()? {
                b',' => {}
                symbol => return (symbol == closer).then(|| self.document.tape.close(position)),
            }
        }
    }

    #[inline(always)]
    fn key(&mut self) -> Option<Span> {
        self.require(b'"')?;
        let key = self.string()?;
        self.require(b':').map(|()| key)
    }

    fn digits(&mut self) -> Option<()> {
        let count = self.rest().iter().take_while(|byte| byte.is_ascii_digit()).count();
        (count > 0).then(|| self.at += count)
    }

    fn number(&mut self, start: usize) -> Option<()> {
        self.at = start;
        self.skip(b"-");
        self.skip(b"0").or_else(|| self.digits())?;
        if self.skip(b".").is_some() {
            self.digits()?;
        }
        if self.skip(b"e").or_else(|| self.skip(b"E")).is_some() {
            self.skip(b"+").or_else(|| self.skip(b"-"));
            self.digits()?;
        }
        Some(())
    }

    /// Reads from after the opening quote to after the closing one.
    #[inline(always)]
    fn string(&mut self) -> Option<Span> {
        let start = self.at;
        let end = start + plain_length(self.rest())?;
        if self.body.get(end) != Some(&b'"') {
            return self.escaped_string();
        }
        self.at = end + 1;
        Some(Span::new(start, end))
    }

    #[cold]
    fn escaped_string(&mut self) -> Option<Span> {
        let (text, mut length) = (self.rest(), None);
        let span = self.document.store(|out| length = unescape(text, out));
        self.at += length?;
        Some(span)
    }
}

/// The number of bytes before the first quote or backslash, looked for eight at a time.
#[inline(always)]
fn plain_length(text: &[u8]) -> Option<usize> {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let zero_bytes = |word: u64| word.wrapping_sub(ONES) & !word & (ONES << 7);
    let mut rest = text;
    while let Some((chunk, after)) = rest.split_first_chunk() {
        let word = u64::from_le_bytes(*chunk);
        let found = zero_bytes(word ^ (ONES * u64::from(b'"')))
            | zero_bytes(word ^ (ONES * u64::from(b'\\')));
        if found != 0 {
            return Some(text.len() - rest.len() + found.trailing_zeros() as usize / 8);
        }
        rest = after;
    }
    let tail = rest.iter().position(|byte| matches!(byte, b'"' | b'\\'))?;
    Some(text.len() - rest.len() + tail)
}

/// Decodes a string into `out`, and returns how many bytes it took, with the closing quote.
fn unescape(text: &[u8], out: &mut Vec<u8>) -> Option<usize> {
    let mut rest = text;
    loop {
        let (plain, special) = rest.split_at_checked(plain_length(rest)?)?;
        out.extend_from_slice(plain);
        rest = match special {
            [b'\\', b'u', ..] => unescape_utf16(special, out)?,
            [b'\\', letter, after @ ..] => {
                out.push(match letter {
                    b'"' | b'\\' | b'/' => *letter,
                    b'b' => 8,
                    b'f' => 12,
                    b'n' => b'\n',
                    b'r' => b'\r',
                    b't' => b'\t',
                    _ => return None,
                });
                after
            }
            [b'"', after @ ..] => return Some(text.len() - after.len()),
            _ => return None,
        };
    }
}

/// Decodes a run of `\uXXXX` escapes, and returns what follows it.
fn unescape_utf16<'a>(text: &'a [u8], out: &mut Vec<u8>) -> Option<&'a [u8]> {
    let mut rest = text;
    let units = std::iter::from_fn(|| {
        let (hex, after) = rest.strip_prefix(b"\\u")?.split_first_chunk::<4>()?;
        let unit = hex
            .iter()
            .try_fold(0, |unit, digit| Some(unit * 16 + char::from(*digit).to_digit(16)?))?;
        rest = after;
        u16::try_from(unit).ok()
    });
    for decoded in char::decode_utf16(units) {
        let character = decoded.unwrap_or(char::REPLACEMENT_CHARACTER);
        out.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
    }
    (rest.len() < text.len()).then_some(rest)
}
