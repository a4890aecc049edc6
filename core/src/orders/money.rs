//! Amounts with their currencies, and the price that the user's function gave.

use crate::error::{ConfigurationCode, ConfigurationError};
use crate::value::amount::{AmountError, canonical, scaled, to_minor_units};

/// No currency has more decimal places.
const PLACES: usize = 4;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Money {
    /// Spelt as in events, so equal amounts have equal text.
    pub amount: Option<String>,
    /// In capitals.
    pub currency: Option<String>,
}

impl Money {
    pub fn new(amount: Option<&str>, currency: Option<&str>) -> Self {
        Self {
            amount: amount.and_then(canonical).map(String::from),
            currency: currency.filter(|code| !code.is_empty()).map(str::to_ascii_uppercase),
        }
    }

    /// The amount in ten-thousandths, which add up exactly.
    pub(super) fn units(&self) -> Option<i64> {
        scaled(self.amount.as_deref()?, PLACES).ok()
    }
}

pub(super) fn spell(units: i64) -> String {
    canonical(&format!("{units}e-{PLACES}")).map(String::from).unwrap_or_default()
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Price {
    NotAsked,
    /// The shop has no such order yet.
    Unknown,
    Known(Money),
}

impl Price {
    /// `amount` is the shortest spelling of what the function gave. It is never rounded.
    pub fn read(amount: Option<&str>, currency: Option<&str>) -> Result<Self, ConfigurationError> {
        let Some(amount) = amount else { return Ok(Self::Unknown) };
        let currency = currency.unwrap_or("INR");
        let problem = match to_minor_units(amount, currency) {
            Ok(0..) => return Ok(Self::Known(Money::new(Some(amount), Some(currency)))),
            Ok(_) => "a negative amount",
            Err(AmountError::BadCurrency) => "a currency that is not three letters",
            Err(AmountError::Inexact) => {
                "more decimal places than its currency has. Round a sum of floats, or use decimals"
            }
            Err(AmountError::TooLarge) => "an amount that is too large",
            Err(AmountError::NotDecimal) => "something that is not a decimal number",
        };
        Err(Self::mistake(problem))
    }

    /// `given` completes "The price function gave ...".
    pub fn mistake(given: &str) -> ConfigurationError {
        ConfigurationError::new(
            ConfigurationCode::InvalidOption,
            format!("The price function gave {given}."),
            "Return the order's amount in rupees, such as 170 or \"170.50\", and not its whole \
             row. For another currency, return a pair of the amount and a code such as \"USD\". \
             If you have no such order yet, return None or null.",
        )
    }
}
