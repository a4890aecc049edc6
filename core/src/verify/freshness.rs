//! The signed timestamp, and the window in which it is accepted.

use crate::error::{ErrorCode, VerificationError};
use crate::value::time::Parts;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

/// Reads a timestamp header as epoch milliseconds.
///
/// Nothing separates it from the body in the signed message. A body starts with neither a digit
/// nor a sign, and every form here ends at a fixed place, so no character can change sides.
pub fn parse_timestamp(text: &[u8]) -> Result<i64, VerificationError> {
    let epoch = || {
        let unit = match text.len() {
            10 => 1000,
            13 => 1,
            _ => return None,
        };
        let number = text.iter().try_fold(0, |number, byte| {
            byte.is_ascii_digit().then(|| number * 10 + i64::from(byte - b'0'))
        });
        Some(number? * unit)
    };
    let iso = || Parts::parse_strict(str::from_utf8(text).ok()?).map(|parts| parts.epoch_ms());
    epoch().or_else(iso).ok_or_else(|| {
        VerificationError::new(
            ErrorCode::MalformedTimestamp,
            "The timestamp header is malformed.",
            "It must be 13 digits of epoch milliseconds, 10 digits of seconds, or ISO 8601 with \
             an offset. Pass the header's text unchanged.",
        )
    })
}

pub(crate) fn epoch_ms(time: SystemTime) -> i64 {
    match time.duration_since(UNIX_EPOCH) {
        Ok(after) => whole_ms(after),
        Err(before) => -whole_ms(before.duration()),
    }
}

fn whole_ms(duration: Duration) -> i64 {
    i64::try_from(duration.as_millis()).unwrap_or(i64::MAX)
}

/// What a verifier advises about an old delivery.
pub(crate) const USE_A_RECEIVER: &str = "a retry, a replay or a wrong clock. A retry may keep its \
    first timestamp: a Receiver accepts those for as long as its store remembers. To verify from a \
    queue, pass the time of receipt as now.";

/// How far a timestamp may be from now. `None` is no limit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Window {
    pub past: Option<Duration>,
    pub future: Option<Duration>,
    /// Completes "The signature is valid, so this is ...", for a timestamp that is too old.
    pub if_old: &'static str,
}

impl Window {
    /// `sent` is the text that was read as `timestamp_ms`.
    pub fn check(
        self,
        sent: &[u8],
        timestamp_ms: i64,
        now_ms: i64,
    ) -> Result<(), VerificationError> {
        let is_past = timestamp_ms <= now_ms;
        let distance = Duration::from_millis(now_ms.abs_diff(timestamp_ms));
        let limit = if is_past { self.past } else { self.future };
        let Some(limit) = limit.filter(|limit| distance > *limit) else { return Ok(()) };
        let (distance, limit) = (now_ms.abs_diff(timestamp_ms).div_ceil(1000), limit.as_secs());
        let (code, dated, side, cause) = if is_past {
            (ErrorCode::TimestampTooOld, "was signed", "ago", self.if_old)
        } else {
            let cause =
                "probably a slow clock on this machine. If you pass now, check its time zone.";
            (ErrorCode::TimestampInFuture, "is dated", "ahead", cause)
        };
        let form = match sent.len() {
            10 => "10 digits of epoch seconds",
            13 => "13 digits of epoch milliseconds",
            _ => "ISO 8601",
        };
        let (count, unit) = in_largest_unit(distance);
        Err(VerificationError::new(
            code,
            format!("The delivery {dated} {distance} s {side}, and the limit is {limit} s."),
            format!(
                "The timestamp was read as {form}, which is {count} {unit} {side}. The signature \
                 is valid, so this is {cause}"
            ),
        ))
    }
}

fn in_largest_unit(seconds: u64) -> (u64, &'static str) {
    [(86_400, "days"), (3600, "hours"), (60, "minutes")]
        .into_iter()
        .map(|(size, unit)| (seconds / size, unit))
        .find(|(count, _)| *count > 1)
        .unwrap_or((seconds, "s"))
}
