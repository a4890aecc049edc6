//! How each product writes names, numbers and times, as its published bodies show.

use super::json::Json;
use crate::catalogue::EventType;
use crate::catalogue::family::Family;
use crate::catalogue::source::Source;
use crate::value::shape::{Field, Shape};
use crate::value::time::Parts;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use time::OffsetDateTime;

const INDIA_OFFSET_SECONDS: i64 = 19_800;

/// Ids that JSON bodies have as numbers, by the object that holds them.
const NUMERIC_IDS: [(&str, &[&str]); 21] = [
    ("Refund", &["cf_refund_id", "cf_payment_id"]),
    ("AutoRefund", &["cf_refund_id"]),
    ("Settlement", &["settlement_id"]),
    ("DisputedOrder", &["cf_payment_id"]),
    ("PaymentVerificationData", &["cf_payment_id"]),
    ("TerminalStatusData", &["cf_terminal_id", "terminal_id"]),
    ("VendorSettlement", &["settlement_id"]),
    ("VendorStatusData", &["merchant_id"]),
    ("IcaSettlementData", &["settlement_id"]),
    ("PaymentLinkData", &["cf_link_id"]),
    ("LinkOrder", &["transaction_id"]),
    ("PaymentForm", &["cf_form_id"]),
    ("FormOrder", &["transaction_id"]),
    ("InternationalCollectionData", &["cms_profile_id", "reference_id"]),
    ("BankAccountData", &["reference_id"]),
    ("PennyDropData", &["ref_id"]),
    ("DigilockerData", &["reference_id"]),
    ("EsignData", &["reference_id", "document_id"]),
    ("KycLinkData", &["reference_id"]),
    ("KycStep", &["reference_id"]),
    ("VideoKycData", &["reference_id", "user_reference_id"]),
];

/// One event as one source sends it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Dialect {
    pub event: &'static EventType,
    pub source: Source,
}

impl Dialect {
    /// Global Collections is flat too, but every published body of it is JSON.
    pub fn is_form(self) -> bool {
        self.event.family.is_flat() && self.event.family != Family::GlobalCollections
    }

    pub fn has_text_amounts(self) -> bool {
        self.event.family.is_flat()
            || matches!(self.event.shape.name, "PaymentLinkData" | "BankAccountData")
    }

    /// Whether a field with no value is sent as null, rather than left out.
    pub fn sends_null(self, shape: &Shape, field: &Field) -> bool {
        let is_old_spelling = field.other_names.iter().any(|name| shape.position(name).is_some());
        self.event.family == Family::Payments && shape.name != "HealthAlertData" && !is_old_spelling
    }

    /// Whether the body says which of a partner's merchants it is about, beside `data`.
    pub fn has_merchant(self) -> bool {
        self.source == Source::Partner && self.event.family == Family::Payments
    }

    /// The envelope's time. Its format is that of every time with no example of its own.
    pub fn event_time(self) -> &'static str {
        match self.event.family {
            Family::Payments | Family::Onboarding => "2026-03-02T11:04:07+05:30",
            Family::Payouts | Family::PayoutsBalance => "2026-03-02T11:04:07",
            Family::Ping => "2026-03-02T05:34:07.250Z",
            Family::VideoKyc | Family::Ppi | Family::Baas => "2026-03-02T05:34:07Z",
            _ if self.event.shape.name == "DigilockerData" => "2026-03-02T05:34:07Z",
            _ => "2026-03-02 11:04:07",
        }
    }

    pub fn version(self) -> Json {
        match (self.source, self.event.shape.name) {
            (_, "PingData") => Json::Absent,
            (_, "BankAccountData") => Json::Text("v2".into()),
            (_, "ConsentData") => Json::Text("1.0".into()),
            (Source::SecureId | Source::SecureIdLegacy, _) => Json::Text("v1".into()),
            (Source::Baas | Source::PartnerLegacy, _) | (_, "PaymentLinkData") => {
                Json::Bare("1".into())
            }
            _ => Json::Absent,
        }
    }

    /// `None` for the two posts that name no type.
    pub fn type_key(self) -> Option<&'static str> {
        let is_named = crate::catalogue::resolve(self.source, None)
            .is_none_or(|unnamed| unnamed.index != self.event.index);
        self.event.family.type_keys().first().copied().filter(|_| is_named)
    }
}

pub(super) fn is_numeric_id(shape: &Shape, field: &Field) -> bool {
    NUMERIC_IDS.iter().any(|(name, ids)| *name == shape.name && ids.contains(&field.name))
}

/// Whether an object holds one of its fields at a time.
pub(super) fn is_one_of(shape: &Shape) -> bool {
    matches!(shape.name, "PaymentMethod" | "MandateMethod")
}

/// A flat body's name for a field: `vAccountId`, `cf_subReferenceId`.
pub(super) fn camel_case(name: &str) -> String {
    let (prefix, rest) = name.strip_prefix("cf_").map_or(("", name), |rest| ("cf_", rest));
    let mut camel = String::from(prefix);
    for (index, word) in rest.split('_').enumerate() {
        let mut letters = word.chars();
        if index > 0 {
            camel.extend(letters.next().map(|initial| initial.to_ascii_uppercase()));
        }
        camel.extend(letters);
    }
    camel
}

pub(super) fn form_encode(text: &str) -> String {
    const ESCAPED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b' ');
    utf8_percent_encode(text, ESCAPED).to_string().replace(' ', "+")
}

/// Writes a time in the format of `model`. Where that has no offset, the clock is India's.
pub(super) fn time_like(model: &str, time: &str) -> Option<String> {
    let parts = Parts::parse(time)?;
    if !time.contains(':') {
        return Some(time.into());
    }
    let (offset, zone) = match Parts::parse(model)?.offset_minutes {
        _ if parts.offset_minutes.is_none() => (0, ""),
        Some(0) => (0, "Z"),
        Some(_) => (INDIA_OFFSET_SECONDS, "+05:30"),
        None => (INDIA_OFFSET_SECONDS, ""),
    };
    let local =
        OffsetDateTime::from_unix_timestamp(parts.epoch_ms().div_euclid(1000) + offset).ok()?;
    let (year, month, day) = local.to_calendar_date();
    let date = format!("{year:04}-{:02}-{day:02}", u8::from(month));
    if !model.contains(':') {
        return Some(date);
    }
    let digits = time.split_once('.').map_or("", |(_, rest)| rest);
    let digits = digits.split(|c: char| !c.is_ascii_digit()).next()?.trim_end_matches('0');
    let point = if digits.is_empty() { "" } else { "." };
    let separator = if model.contains(' ') { ' ' } else { 'T' };
    let (hour, minute, second) = local.to_hms();
    Some(format!("{date}{separator}{hour:02}:{minute:02}:{second:02}{point}{digits}{zone}"))
        .filter(|written| Parts::parse(written).is_some())
}
