//! Asks a `HEALTH_ALERT` whether it affects a way to pay.

mod issuers;

pub use issuers::{BANK_NAMES, WALLET_NAMES};

use crate::error::{ConfigurationError, codes};
use crate::read::read_record;
use crate::types::{HealthAlertData, Instruments};
use crate::value::Value;
use std::str::FromStr;

/// Endings that incidents and payment events do not agree on: `MASTER` is `mastercard` there,
/// `CREDIT_CARD` is `credit` or `credit_card_emi`, and `Amazon Pay` is `amazon`.
const ENDINGS: &str = "emi card pay money retailnetbanking retailbanking personal ltd limited";

codes! {
    /// A way to pay that an incident can affect.
    Instrument {
        /// UPI.
        Upi = "upi",
        /// Net banking.
        NetBanking = "net_banking",
        /// Wallets.
        Wallet = "wallet",
        /// Cards.
        Card = "card",
    }
}

impl FromStr for Instrument {
    type Err = ConfigurationError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        (Self::ALL.iter().copied().find(|instrument| instrument.as_str() == name)).ok_or_else(
            || ConfigurationError::invalid_option("instrument", "upi, net_banking, wallet or card"),
        )
    }
}

/// Narrows a question. `None` asks about any issuer, type or scheme. The spellings of payment
/// events work too, such as `mastercard` and `credit_card`.
#[derive(Debug, Clone, Copy, Default)]
pub struct Filter<'a> {
    /// A bank or wallet, as in [`BANK_NAMES`] and [`WALLET_NAMES`], in any letter case.
    pub issuer: Option<&'a str>,
    /// `CREDIT_CARD` or `DEBIT_CARD`.
    pub card_type: Option<&'a str>,
    /// `VISA`, `MASTER`, `RUPAY`, `MAESTRO` or `AMEX`.
    pub card_scheme: Option<&'a str>,
}

impl HealthAlertData<'_> {
    /// Whether the incident covers an instrument. `All Banks`, `ALL` and a missing list cover
    /// everything. A resolved incident covers what it did when open, so check its status too.
    pub fn affects(self, instrument: Instrument, filter: Filter<'_>) -> bool {
        self.instruments().is_some_and(|instruments| covers(instruments, instrument, filter))
    }
}

/// As [`HealthAlertData::affects`], for a host that has `data.instruments` as JSON.
#[doc(hidden)]
pub fn affects_json(instruments: &str, instrument: Instrument, filter: Filter<'_>) -> bool {
    read_record(Instruments::SHAPE, instruments.as_bytes())
        .is_some_and(|(tree, slots)| covers(Instruments(tree.object(slots)), instrument, filter))
}

fn covers(instruments: Instruments<'_>, instrument: Instrument, filter: Filter<'_>) -> bool {
    let scope = Value::Object(instruments.fields()).get(instrument.as_str());
    let asked =
        [("issuers", filter.issuer), ("type", filter.card_type), ("scheme", filter.card_scheme)];
    !matches!(scope, Value::Null)
        && asked
            .into_iter()
            .all(|(name, asked)| asked.is_none_or(|asked| includes(scope.get(name), asked)))
}

fn includes(affected: Value<'_>, asked: &str) -> bool {
    let asked = stem(asked);
    let is_asked = |name: &str| ["allbanks", "all", &asked].contains(&&*stem(name));
    match affected {
        Value::List(names) => {
            names.iter().len() == 0 || names.iter().filter_map(Value::as_str).any(is_asked)
        }
        name => name.as_str().is_none_or(is_asked),
    }
}

/// What every spelling of a bank, wallet, card type or scheme has in common.
fn stem(name: &str) -> String {
    let mut letters = name.to_ascii_lowercase();
    letters.retain(|letter| letter.is_ascii_alphanumeric() || !letter.is_ascii());
    let stem =
        ENDINGS.split(' ').fold(&*letters, |rest, end| rest.strip_suffix(end).unwrap_or(rest));
    match stem {
        "americanexpress" => "amex",
        "reliancejio" => "jio",
        _ => stem,
    }
    .into()
}
