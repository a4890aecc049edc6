//! Decimal amounts, which stay digits from the body to the caller.

use std::borrow::Cow;
use std::fmt;

/// Bounds the zeros that an exponent such as `1e999999999` can ask for.
const MAX_EXPONENT: u8 = 40;

/// The largest integer that every language holds exactly.
pub(crate) const MAX_SAFE_INTEGER: i64 = (1 << 53) - 1;

/// ISO 4217 currencies whose minor unit is not a hundredth.
const OTHER_PLACES: [(usize, &str); 3] = [
    (0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF"),
    (3, "BHD IQD JOD KWD LYD OMR TND"),
    (4, "CLF UYW"),
];

/// A decimal with at least two places and no further trailing zeros, so that equal amounts have
/// equal text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Amount<'a>(pub(crate) &'a str);

impl<'a> Amount<'a> {
    /// The text, such as `170.00`.
    pub fn as_str(self) -> &'a str {
        self.0
    }

    /// See [`to_minor_units`].
    pub fn to_minor_units(self, currency: &str) -> Result<i64, AmountError> {
        to_minor_units(self.0, currency)
    }
}

impl fmt::Display for Amount<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

/// Why an amount has no exact value in minor units.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum AmountError {
    /// The text is not a decimal number.
    NotDecimal,
    /// The currency is not three letters.
    BadCurrency,
    /// The amount has a fraction of a minor unit.
    Inexact,
    /// The result is beyond 2^53 - 1.
    TooLarge,
}

impl fmt::Display for AmountError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotDecimal => "The amount is not a decimal number.",
            Self::BadCurrency => "The currency must be a three-letter code, such as INR.",
            Self::Inexact => "The amount is not a whole number of minor units.",
            Self::TooLarge => "The amount is too large to count in minor units.",
        })
    }
}

impl std::error::Error for AmountError {}

/// Converts an amount to paise, or another currency's minor unit. It never rounds.
///
/// ```
/// use cashfree_webhooks::{AmountError, to_minor_units};
///
/// assert_eq!(to_minor_units("170.5", "INR"), Ok(17_050));
/// assert_eq!(to_minor_units("170.00", "JPY"), Ok(170));
/// assert_eq!(to_minor_units("0.005", "INR"), Err(AmountError::Inexact));
/// ```
pub fn to_minor_units(amount: &str, currency: &str) -> Result<i64, AmountError> {
    if currency.len() != 3 || !currency.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return Err(AmountError::BadCurrency);
    }
    let is_listed = |codes: &str| codes.split(' ').any(|code| code.eq_ignore_ascii_case(currency));
    let places =
        OTHER_PLACES.iter().find(|(_, codes)| is_listed(codes)).map_or(2, |(places, _)| *places);
    scaled(amount, places)
}

/// `text` times ten to the power `places`, if that is a safe integer.
pub(crate) fn scaled(text: &str, places: usize) -> Result<i64, AmountError> {
    let canonical = canonical(text).ok_or(AmountError::NotDecimal)?;
    let (whole, fraction) = canonical.split_once('.').ok_or(AmountError::NotDecimal)?;
    let fraction = fraction.trim_end_matches('0');
    let zeros = places.checked_sub(fraction.len()).ok_or(AmountError::Inexact)?;
    let units: Option<i64> = [whole, fraction, &"0".repeat(zeros)].concat().parse().ok();
    units
        .filter(|units| (-MAX_SAFE_INTEGER..=MAX_SAFE_INTEGER).contains(units))
        .ok_or(AmountError::TooLarge)
}

fn split_digits(text: &str) -> Option<(&str, &str)> {
    let count = text.bytes().take_while(u8::is_ascii_digit).count();
    text.split_at_checked(count).filter(|_| count > 0)
}

/// The one spelling of a decimal, borrowed when `text` already has it.
pub(crate) fn canonical(text: &str) -> Option<Cow<'_, str>> {
    let (sign, unsigned) = text.strip_prefix('-').map_or(("", text), |rest| ("-", rest));
    let (whole, rest) = split_digits(unsigned)?;
    let (fraction, rest) = rest.strip_prefix('.').map_or(Some(("", rest)), split_digits)?;
    if rest.is_empty() {
        let is_padded = whole.len() > 1 && whole.starts_with('0');
        let is_usual = sign.is_empty() && fraction.len() == 2 && !is_padded;
        return Some(if is_usual { text.into() } else { spell(sign, whole, fraction).into() });
    }
    let exponent: i8 = rest.strip_prefix(['e', 'E'])?.parse().ok()?;
    if exponent.unsigned_abs() > MAX_EXPONENT {
        return None;
    }
    let zeros = "0".repeat(MAX_EXPONENT.into());
    let digits = [&zeros, whole, fraction, &zeros].concat();
    let point = (zeros.len() + whole.len()).checked_add_signed(exponent.into())?;
    let (whole, fraction) = digits.split_at_checked(point)?;
    Some(spell(sign, whole, fraction).into())
}

fn spell(sign: &str, whole: &str, fraction: &str) -> String {
    let (whole, fraction) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
    let sign = if whole.is_empty() && fraction.is_empty() { "" } else { sign };
    let padding = "00".get(fraction.len()..).unwrap_or_default();
    [sign, if whole.is_empty() { "0" } else { whole }, ".", fraction, padding].concat()
}
