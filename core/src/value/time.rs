//! Cashfree's many time formats, read into one.

use std::fmt;
use time::{Date, Month};

const UNIX_EPOCH_JULIAN_DAY: i64 = 2_440_588;

/// ISO 8601 text. It has an offset only if Cashfree sent one, and may be a date alone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Time<'a>(pub(crate) &'a str);

impl<'a> Time<'a> {
    /// The text, such as `2021-06-23T23:15:20+05:30`.
    pub fn as_str(self) -> &'a str {
        self.0
    }

    /// Milliseconds since the epoch, or `None` if no offset was sent.
    pub fn epoch_ms(self) -> Option<i64> {
        self.parts().filter(|parts| parts.offset_minutes.is_some()).map(|parts| parts.epoch_ms())
    }

    pub(crate) fn parts(self) -> Option<Parts<'a>> {
        Parts::parse(self.0)
    }
}

impl fmt::Display for Time<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

/// The pieces of a valid time.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Parts<'a> {
    date: Date,
    /// Hour, minute and second; `None` for a date alone.
    clock: Option<[u8; 3]>,
    /// The digits after the seconds' point.
    fraction: &'a str,
    pub offset_minutes: Option<i16>,
    is_zulu: bool,
    /// A space, or missing seconds.
    is_loose: bool,
    /// `+0530`.
    is_offset_compact: bool,
}

struct Cursor<'a> {
    rest: &'a str,
    is_loose: bool,
}

impl<'a> Cursor<'a> {
    fn skip(&mut self, symbol: char) -> bool {
        self.rest.strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }

    /// A colon, and the space that some published bodies have after it.
    fn colon(&mut self) -> bool {
        let found = self.skip(':');
        self.is_loose |= found && self.skip(' ');
        found
    }

    fn pair(&mut self, below: u8) -> Option<u8> {
        let (pair, rest) = self.rest.split_at_checked(2)?;
        let &[tens @ b'0'..=b'9', ones @ b'0'..=b'9'] = pair.as_bytes() else { return None };
        self.rest = rest;
        Some((tens - b'0') * 10 + (ones - b'0')).filter(|number| *number < below)
    }

    fn date(&mut self) -> Option<Date> {
        let year = i32::from(self.pair(100)?) * 100 + i32::from(self.pair(100)?);
        let month = self.skip('-').then(|| self.pair(100))??;
        let day = self.skip('-').then(|| self.pair(100))??;
        // Python has no year 0.
        Date::from_calendar_date(year, Month::try_from(month).ok()?, day).ok().filter(|_| year > 0)
    }

    fn clock(&mut self) -> Option<([u8; 3], &'a str)> {
        if !self.skip('T') {
            self.skip(' ').then(|| self.is_loose = true)?;
        }
        let hour = self.pair(24)?;
        let minute = self.colon().then(|| self.pair(60))??;
        if !self.colon() {
            self.is_loose = true;
            return Some(([hour, minute, 0], ""));
        }
        let clock = [hour, minute, self.pair(60)?];
        if !self.skip('.') {
            return Some((clock, ""));
        }
        let digits = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        let (fraction, rest) = self.rest.split_at_checked(digits)?;
        self.rest = rest;
        (1..=9).contains(&digits).then_some((clock, fraction))
    }

    /// Minutes east of UTC, and whether the colon was left out.
    fn offset(&mut self) -> Option<(i16, bool)> {
        let sign = if self.skip('-') { -1 } else { self.skip('+').then_some(1)? };
        let hours = i16::from(self.pair(24)?);
        let is_compact = !self.colon();
        Some((sign * (hours * 60 + i16::from(self.pair(60)?)), is_compact))
    }
}

impl<'a> Parts<'a> {
    pub(crate) fn parse(text: &'a str) -> Option<Self> {
        let mut cursor = Cursor { rest: text, is_loose: false };
        let date = cursor.date()?;
        let (clock, fraction) = match cursor.rest {
            "" => (None, ""),
            _ => cursor.clock().map(|(clock, fraction)| (Some(clock), fraction))?,
        };
        let is_zulu = cursor.skip('Z');
        let (offset_minutes, is_offset_compact) = match cursor.rest {
            _ if is_zulu => (Some(0), false),
            "" => (None, false),
            _ => cursor.offset().map(|(minutes, is_compact)| (Some(minutes), is_compact))?,
        };
        let is_loose = cursor.is_loose;
        let parts =
            Self { date, clock, fraction, offset_minutes, is_zulu, is_loose, is_offset_compact };
        cursor.rest.is_empty().then_some(parts)
    }

    /// Only `T`, seconds and an offset will do.
    pub(crate) fn parse_strict(text: &'a str) -> Option<Self> {
        Self::parse(text).filter(|parts| !parts.is_loose && parts.offset_minutes.is_some())
    }

    /// Whether the text that was parsed is what `Display` writes.
    pub(crate) fn is_canonical(&self) -> bool {
        !self.is_loose && !self.is_offset_compact
    }

    /// The fraction of the second.
    fn nanoseconds(&self) -> u32 {
        let digits = self.fraction.bytes().chain([b'0'; 9]).take(9);
        digits.fold(0, |number, digit| number * 10 + u32::from(digit - b'0'))
    }

    /// Counts a missing offset as zero.
    pub(crate) fn epoch_ms(&self) -> i64 {
        let [hour, minute, second] = self.clock.unwrap_or_default().map(i64::from);
        let days = i64::from(self.date.to_julian_day()) - UNIX_EPOCH_JULIAN_DAY;
        let minutes =
            (days * 24 + hour) * 60 + minute - i64::from(self.offset_minutes.unwrap_or(0));
        (minutes * 60 + second) * 1000 + i64::from(self.nanoseconds() / 1_000_000)
    }
}

impl fmt::Display for Parts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (year, month, day) = self.date.to_calendar_date();
        write!(f, "{year:04}-{:02}-{day:02}", u8::from(month))?;
        if let Some([hour, minute, second]) = self.clock {
            write!(f, "T{hour:02}:{minute:02}:{second:02}")?;
        }
        if !self.fraction.is_empty() {
            write!(f, ".{}", self.fraction)?;
        }
        match self.offset_minutes {
            _ if self.is_zulu => f.write_str("Z"),
            Some(minutes) => {
                let sign = if minutes < 0 { '-' } else { '+' };
                write!(f, "{sign}{:02}:{:02}", minutes.abs() / 60, minutes.abs() % 60)
            }
            None => Ok(()),
        }
    }
}
