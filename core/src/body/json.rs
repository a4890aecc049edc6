//! A JSON scanner that keeps each number's text.
//!
//! It follows RFC 8259, except that a string may hold invalid UTF-8, half a surrogate pair or a
//! raw control character. serde_json refuses those, and a broken name must not lose a payment.

use super::{Document, Item, MAX_DEPTH, Span, Token, UNLIMITED, invalid, too_many_fields};
use crate::error::VerificationError;
use wide::u8x16;

pub(super) fn parse(
    body: &[u8],
    start: usize,
    max_fields: usize,
) -> Result<Document, VerificationError> {
    // A forger's escapes must not make the buffer grow.
    let decoded = if max_fields == UNLIMITED { 0 } else { body.len() };
    let document = Document::new(body, decoded, max_fields);
    let mut scanner = Scanner { body, is_too_deep: false, document };
    let rest = scanner.value(body.get(start..).unwrap_or_default(), Span::default(), 0);
    let rest = match rest.map(skip_whitespace) {
        Ok([]) => return Ok(scanner.document),
        _ if scanner.document.is_full() => return Err(too_many_fields()),
        Ok(rest) | Err(rest) => rest,
    };
    Err(invalid(if scanner.is_too_deep {
        format!("The body is nested more than {MAX_DEPTH} deep.")
    } else {
        format!("The body is not valid JSON near byte {}.", scanner.offset(rest))
    }))
}

/// The input after what was read, or the input where reading failed. Passing it along, rather
/// than keeping a position in the scanner, lets it stay in registers.
type Rest<'a> = Result<&'a [u8], &'a [u8]>;

struct Scanner<'a> {
    body: &'a [u8],
    is_too_deep: bool,
    document: Document,
}

impl<'a> Scanner<'a> {
    fn offset(&self, rest: &[u8]) -> usize {
        self.body.len() - rest.len()
    }

    #[inline(always)]
    fn value(&mut self, input: &'a [u8], key: Span, depth: usize) -> Rest<'a> {
        let input = skip_whitespace(input);
        let (token, rest) = match input {
            [b'"', rest @ ..] => {
                let (text, rest) = self.string(rest).ok_or(input)?;
                self.document.tape.push(Item::new(Token::String, key, text));
                return Ok(rest);
            }
            [b'{', rest @ ..] => return self.container::<b'}'>(rest, key, depth + 1),
            [b'[', rest @ ..] => return self.container::<b']'>(rest, key, depth + 1),
            [b'n', b'u', b'l', b'l', rest @ ..] => (Token::Null, rest),
            [b't', b'r', b'u', b'e', rest @ ..] => (Token::True, rest),
            [b'f', b'a', b'l', b's', b'e', rest @ ..] => (Token::False, rest),
            _ => (Token::Number, skip_number(input).ok_or(input)?),
        };
        let text = Span::new(self.offset(input), self.offset(rest));
        self.document.tape.push(Item::new(token, key, text));
        Ok(rest)
    }

    fn container<const CLOSER: u8>(
        &mut self,
        input: &'a [u8],
        key: Span,
        depth: usize,
    ) -> Rest<'a> {
        if depth > MAX_DEPTH {
            self.is_too_deep = true;
            return Err(input);
        }
        let token = if CLOSER == b'}' { Token::Object } else { Token::Array };
        let position = self.document.tape.push(Item::new(token, key, Span::default()));
        if let Ok(rest) = skip_symbol(input, CLOSER) {
            return Ok(rest);
        }
        let mut rest = input;
        loop {
            if self.document.is_full() {
                return Err(rest);
            }
            let mut key = Span::default();
            if token == Token::Object {
                (key, rest) = self.string(skip_symbol(rest, b'"')?).ok_or(rest)?;
                rest = skip_symbol(rest, b':')?;
            }
            rest = match skip_symbol(self.value(rest, key, depth)?, b',') {
                Ok(rest) => rest,
                Err(rest) => {
                    self.document.tape.close(position);
                    return skip_symbol(rest, CLOSER);
                }
            };
        }
    }

    /// Reads from after the opening quote to after the closing one.
    #[inline(always)]
    fn string(&mut self, input: &'a [u8]) -> Option<(Span, &'a [u8])> {
        let (start, length) = (self.offset(input), plain_length(input)?);
        match input.get(length..)? {
            [b'"', rest @ ..] => Some((Span::new(start, start + length), rest)),
            _ => self.escaped_string(input),
        }
    }

    #[cold]
    fn escaped_string(&mut self, input: &'a [u8]) -> Option<(Span, &'a [u8])> {
        let mut rest = None;
        let span = self.document.store(|out| rest = unescape(input, out));
        Some((span, rest?))
    }
}

#[inline(always)]
fn skip_whitespace(mut input: &[u8]) -> &[u8] {
    while let [b' ' | b'\t' | b'\n' | b'\r', rest @ ..] = input {
        input = rest;
    }
    input
}

#[inline(always)]
fn skip_symbol(input: &[u8], symbol: u8) -> Rest<'_> {
    // Cashfree's JSON is compact, so whitespace is looked for second.
    let after = |input| <[u8]>::strip_prefix(input, &[symbol]);
    after(input).or_else(|| after(skip_whitespace(input))).ok_or(input)
}

fn skip_digits(input: &[u8]) -> Option<&[u8]> {
    let count = input.iter().take_while(|byte| byte.is_ascii_digit()).count();
    input.get(count..).filter(|_| count > 0)
}

fn skip_number(input: &[u8]) -> Option<&[u8]> {
    let unsigned = input.strip_prefix(b"-").unwrap_or(input);
    let rest = unsigned.strip_prefix(b"0").or_else(|| skip_digits(unsigned))?;
    match rest.strip_prefix(b".").map_or(Some(rest), skip_digits)? {
        [b'e' | b'E', b'+' | b'-', exponent @ ..] | [b'e' | b'E', exponent @ ..] => {
            skip_digits(exponent)
        }
        rest => Some(rest),
    }
}

/// The number of bytes before the first quote or backslash, looked for sixteen at a time.
#[inline(always)]
fn plain_length(text: &[u8]) -> Option<usize> {
    let mut rest = text;
    while let Some((chunk, after)) = rest.split_first_chunk() {
        let bytes = u8x16::from(*chunk);
        let found =
            (bytes.simd_eq(u8x16::splat(b'"')) | bytes.simd_eq(u8x16::splat(b'\\'))).to_bitmask();
        if found != 0 {
            return Some(text.len() - rest.len() + found.trailing_zeros() as usize);
        }
        rest = after;
    }
    let tail = rest.iter().position(|byte| matches!(byte, b'"' | b'\\'))?;
    Some(text.len() - rest.len() + tail)
}

/// Decodes a string into `out`, and returns what follows its closing quote.
fn unescape<'a>(text: &'a [u8], out: &mut Vec<u8>) -> Option<&'a [u8]> {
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
            [b'"', after @ ..] => return Some(after),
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
