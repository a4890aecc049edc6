//! Builds a body for each event from the catalogue's examples.

use super::dialect::{Dialect, camel_case, form_encode};
use super::input::Input;
use super::json::Json;
use super::overrides::{Place, input, segments};
use crate::catalogue::family::Family;
use crate::catalogue::source::Source;
use crate::catalogue::{self, types::PartnerMerchant};
use crate::error::ConfigurationError;
use crate::receive::main_spelling;
use crate::value::shape::Kind;

/// An unsigned body with made-up values, which can be changed.
#[derive(Debug, Clone)]
pub struct Sample {
    dialect: Dialect,
    data: Json,
    event_time: Json,
    merchant: Json,
}

/// A sample of the event that `source` sends as `event_type`. With no source, this takes
/// [`Source::Payments`] if it has the type, or else the first source that does.
pub fn sample(event_type: &str, source: Option<Source>) -> Result<Sample, ConfigurationError> {
    let dialect = find(event_type, source)?;
    let shape = dialect.event.shape;
    let mut sample = Sample {
        dialect,
        data: Place::new(dialect, "data", Kind::Record(shape)).examples(shape)?,
        event_time: Json::Text(dialect.event_time().into()),
        merchant: Json::Absent,
    };
    let names_merchant =
        matches!(dialect.event.family, Family::Payments | Family::GlobalCollections);
    if dialect.source == Source::Partner && names_merchant {
        sample.set("merchant", "{}")?;
    }
    for (path, example) in dialect.event.examples {
        sample.set(path, input(example))?;
    }
    Ok(sample)
}

fn find(name: &str, source: Option<Source>) -> Result<Dialect, ConfigurationError> {
    let sources = source.as_ref().map_or(Source::ALL, std::slice::from_ref).iter().copied();
    let sent_by = |source| Some(Dialect { event: catalogue::resolve(source, Some(name))?, source });
    // Only V1's balance alerts are published, so they come before V2's.
    let is_guessed = |dialect: &Dialect| dialect.event.family == Family::PayoutsBalance;
    if let Some(dialect) = sources.clone().filter_map(sent_by).min_by_key(is_guessed) {
        return Ok(dialect);
    }
    // The advice is about one source, so take the one whose types look most alike.
    let typed = name.to_ascii_uppercase();
    let distance = |source: &Source| {
        catalogue::events_of(*source).map(|event| strsim::osa_distance(event.name, &typed)).min()
    };
    main_spelling(sources.min_by_key(distance).unwrap_or(Source::Payments), name)?;
    Err(ConfigurationError::invalid_option(
        "the event type",
        "one that Cashfree sends, not UNKNOWN",
    ))
}

impl Sample {
    /// The source that sends this body, under which to sign it.
    pub fn source(&self) -> Source {
        self.dialect.source
    }

    /// The type, in the spelling that an event has.
    pub fn event_type(&self) -> &'static str {
        self.dialect.event.name
    }

    /// Changes one field, or leaves the sample as it was and says why not.
    ///
    /// `path` is a path in `data` such as `order.order_id` or `signers.0.name`, with or without
    /// `data.` before it, or `event_time`, or `merchant_id` for a partner.
    pub fn set(&mut self, path: &str, value: impl Into<Input>) -> Result<(), ConfigurationError> {
        let mut changed = self.clone();
        changed.write(&segments(path), &value.into())?;
        *self = changed;
        Ok(())
    }

    fn write(&mut self, path: &[&str], value: &Input) -> Result<(), ConfigurationError> {
        let dialect = self.dialect;
        let (shape, family) = (dialect.event.shape, dialect.event.family);
        let is_field = |name: &str| shape.position(name).is_some();
        let data = Place::new(dialect, "data", Kind::Record(shape));
        let merchant = Place::new(dialect, "merchant", Kind::Record(PartnerMerchant::SHAPE));
        let time_field = family.time_fields().iter().find(|name| is_field(name));
        match (path, time_field) {
            (["data"], _) if *value == Input::Null => {
                Err(ConfigurationError::invalid_option("data", "a mapping of names to values"))
            }
            (["data", rest @ ..], _) => data.set(&mut self.data, rest, value),
            (["event_time"], Some(name)) if family.is_flat() => {
                data.set(&mut self.data, &[name], value)
            }
            (["event_time"], _) if !family.is_flat() => {
                Place::new(dialect, "event_time", Kind::Time).set(&mut self.event_time, &[], value)
            }
            (["merchant", rest @ ..], _) if dialect.has_merchant() => {
                merchant.set(&mut self.merchant, rest, value)
            }
            (["merchant_id"], _) if dialect.has_merchant() => {
                merchant.set(&mut self.merchant, path, value)
            }
            (["merchant_id"], _) => {
                let own = family.merchant_path().map_or(path.to_vec(), segments);
                data.set(&mut self.data, &own, value)
            }
            _ => data.set(&mut self.data, path, value),
        }?;
        let is_unsignable = dialect.source == Source::GlobalCollections
            && self.data.members().any(|(_, value)| matches!(value, Json::Object(_)));
        if is_unsignable {
            return Err(ConfigurationError::invalid_option(
                "data.merchant",
                "left out, because only source \"partner\" sends it",
            ));
        }
        Ok(())
    }

    /// The body as Cashfree would write it: compact JSON, or a form.
    pub fn body(&self) -> String {
        let dialect = self.dialect;
        let member = |name: &str, value: Json| (name.to_owned(), value);
        let named =
            dialect.type_key().map(|key| member(key, Json::Text(dialect.event.sent_name().into())));
        let members: Vec<_> = if dialect.event.family.is_flat() {
            let fields = self.data.members().map(|(name, value)| (camel_case(name), value.clone()));
            named.into_iter().chain(fields).collect()
        } else {
            let data = member("data", self.data.clone());
            let time = member("event_time", self.event_time.clone());
            let version = member("version", dialect.version());
            let merchant = member("merchant", self.merchant.clone());
            match dialect.type_key() {
                Some("event_type") => named.into_iter().chain([time, version, data]).collect(),
                _ => [data, time, merchant].into_iter().chain(named).chain([version]).collect(),
            }
        };
        if !dialect.is_form() {
            return Json::Object(members).to_string();
        }
        let pairs = members.iter().filter_map(|(name, value)| match value {
            Json::Text(text) | Json::Bare(text) => Some(format!("{name}={}", form_encode(text))),
            _ => None,
        });
        pairs.collect::<Vec<_>>().join("&")
    }
}
