//! Splits a copied command line into words. shlex knows POSIX's quoting; this finds where each
//! command ends, and first rewrites what bash and cmd add to it. Nothing is expanded.

use shlex::bytes::{Quoter, split};

pub type Words = Vec<Vec<u8>>;

/// None if a quote is left open.
pub fn commands(text: &[u8]) -> Option<Vec<Words>> {
    let mut commands = Vec::new();
    let (mut posix, mut rest) = (Vec::new(), text);
    loop {
        rest = match rest {
            // Older browsers step out of the quotes to give cmd a line end.
            [b'^', b'\n', b'\n', b'"', ..] | [b'^', b'\r', b'\n', b'\r', b'\n', b'"', ..] => {
                posix.extend(b"'\n'");
                rest.get(1..)?.trim_ascii_start()
            }
            // The next line goes on, in bash, cmd or PowerShell.
            [b'\\' | b'^' | b'`', after @ ..] if after_line_end(after).is_some() => {
                after_line_end(after)?
            }
            [b'#', ..] if posix.last().is_none_or(u8::is_ascii_whitespace) => {
                rest.get(rest.iter().take_while(|byte| **byte != b'\n').count()..)?
            }
            [b'$', b'\'', after @ ..] => {
                let (inside, after) = quoted(after, b'\'', true)?;
                posix.extend(&*Quoter::new().allow_nul(true).quote(&unescape(inside)).ok()?);
                after
            }
            [quote @ (b'\'' | b'"'), after @ ..] => {
                let (inside, after) = quoted(after, *quote, *quote == b'"')?;
                posix.extend([&[*quote], inside, &[*quote]].concat());
                // For Windows, two double quotes within a pair stand for one.
                if *quote == b'"' && after.starts_with(b"\"") {
                    posix.extend(br#"\""#);
                }
                after
            }
            [b'\\', escaped, after @ ..] => {
                posix.extend([b'\\', *escaped]);
                after
            }
            [] | [b'\n' | b';' | b'|' | b'&', ..] => {
                commands.extend(Some(split(&posix)?).filter(|words| !words.is_empty()));
                posix.clear();
                let Some((_, after)) = rest.split_first() else { return Some(commands) };
                after
            }
            // A web page turns the spaces of an indent into no-break ones.
            [b'\r', after @ ..] | [0xc2, 0xa0, after @ ..] => {
                posix.push(b' ');
                after
            }
            [byte, after @ ..] => {
                posix.push(*byte);
                after
            }
        };
    }
}

/// What follows the line's end, if only blanks come before it.
fn after_line_end(text: &[u8]) -> Option<&[u8]> {
    let blanks = text.iter().take_while(|byte| b" \t\r".contains(byte)).count();
    text.get(blanks..)?.strip_prefix(b"\n")
}

/// What is inside a quote that has been opened, and what follows it.
fn quoted(text: &[u8], quote: u8, has_escapes: bool) -> Option<(&[u8], &[u8])> {
    let mut end = 0;
    while *text.get(end)? != quote {
        end += if has_escapes && text.get(end) == Some(&b'\\') { 2 } else { 1 };
    }
    Some((text.get(..end)?, text.get(end + 1..)?))
}

/// Undoes cmd's escapes. What browsers write beneath them is quoted as POSIX would have it.
pub fn without_carets(mut rest: &[u8]) -> Vec<u8> {
    let mut plain = Vec::new();
    while let [first, after @ ..] = rest {
        rest = after;
        if *first != b'^' {
            plain.push(*first);
            continue;
        }
        // A caret drops the line end after it, and takes the next character as it is.
        rest = after_line_end(rest).filter(|_| !rest.starts_with(b" ")).unwrap_or(rest);
        plain.extend(rest.split_off_first());
    }
    plain
}

/// The backslash escapes of `$'...'` and of printf's format.
pub fn unescape(mut rest: &[u8]) -> Vec<u8> {
    let mut plain = Vec::new();
    while let Some(first) = rest.split_off_first() {
        let (b'\\', [kind, after @ ..]) = (first, rest) else {
            plain.push(*first);
            continue;
        };
        let named = b"abefnrtv\\'\"?".iter().zip(b"\x07\x08\x1b\x0c\n\r\t\x0b\\'\"?");
        let byte = |(code, after): (u32, _)| (vec![code as u8], after);
        let escape = match kind {
            b'0'..=b'7' => number(rest, 8, 3).map(byte),
            b'x' => number(after, 16, 2).map(byte),
            b'u' => number(after, 16, 4).and_then(character),
            b'U' => number(after, 16, 8).and_then(character),
            _ => { named }.find(|(name, _)| *name == kind).map(|(_, byte)| (vec![*byte], after)),
        };
        let bytes;
        (bytes, rest) = escape.unwrap_or((vec![b'\\'], rest));
        plain.extend(bytes);
    }
    plain
}

fn number(text: &[u8], radix: u32, most_digits: usize) -> Option<(u32, &[u8])> {
    let digits = text.iter().take(most_digits).take_while(|b| char::from(**b).is_digit(radix));
    let (digits, after) = text.split_at_checked(digits.count())?;
    Some((u32::from_str_radix(str::from_utf8(digits).ok()?, radix).ok()?, after))
}

/// Browsers write a character beyond U+FFFF as its two halves in UTF-16.
fn character((code, after): (u32, &[u8])) -> Option<(Vec<u8>, &[u8])> {
    let (character, after) = char::from_u32(code).map(|whole| (whole, after)).or_else(|| {
        let (low, after) = number(after.strip_prefix(br"\u")?, 16, 4)?;
        let halves = [code.try_into().ok()?, low.try_into().ok()?];
        Some((char::decode_utf16(halves).next()?.ok()?, after))
    })?;
    Some((character.to_string().into_bytes(), after))
}
