//! A verified event.

mod identity;
pub(crate) mod key;
mod twin;

use crate::catalogue::EventType;
use crate::catalogue::source::Source;
use crate::catalogue::{Data, UNKNOWN};
use crate::error::codes;
use crate::value::time::Time;
use crate::value::tree::{Node, Slots, Tree};
use crate::value::{Object, Value};
use key::Keys;
use serde::ser::{Serialize, SerializeStruct, Serializer};
use std::fmt;

codes! {
    /// Where an event came from.
    #[derive(Default)]
    Origin {
        /// A signed delivery.
        #[default]
        Webhook = "webhook",
        /// An answer from Cashfree's API.
        Api = "api",
    }
}

/// How an event arrived. Only the timestamp is signed.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Delivery {
    /// The signed timestamp, in epoch milliseconds. The older schemes have none.
    pub timestamp_ms: Option<i64>,
    /// Which of the secrets matched, from 0.
    pub secret_index: usize,
    /// `x-webhook-attempt`, from 1.
    pub attempt: Option<u32>,
    /// `x-webhook-version`.
    pub version: Option<String>,
    /// `x-idempotency-key`. It differs between versions of one event, so prefer [`Event::key`].
    pub idempotency_key: Option<String>,
    /// Whether Cashfree sent the event, or was asked for it.
    pub origin: Origin,
}

/// Where the body's bytes are.
#[derive(Clone)]
pub(crate) enum Raw {
    /// The tree's text starts with the body.
    Prefix(usize),
    /// The body was a form, or not valid UTF-8.
    Separate(Box<[u8]>),
}

/// An authentic delivery, read into the types of its source.
#[derive(Clone)]
pub struct Event {
    pub(crate) source: Source,
    pub(crate) declaration: Option<&'static EventType>,
    pub(crate) id: String,
    pub(crate) keys: Keys,
    pub(crate) raw_type: Node,
    pub(crate) body_version: Node,
    pub(crate) event_time: Node,
    pub(crate) merchant_id: Node,
    pub(crate) data: Slots,
    pub(crate) warnings: Vec<String>,
    pub(crate) delivery: Delivery,
    pub(crate) tree: Tree,
    pub(crate) raw: Raw,
}

impl Event {
    /// Cashfree's type string in its main spelling, `PAYMENT_PENDING`, or `UNKNOWN`.
    pub fn event_type(&self) -> &'static str {
        self.declaration.map_or(UNKNOWN, |declaration| declaration.name)
    }

    /// The type as sent.
    pub fn raw_type(&self) -> Option<&str> {
        self.tree.value(self.raw_type).as_str()
    }

    /// Names what the event is about, and its state. Two events can share it, as when one
    /// settlement fails twice, so store [`Event::key`].
    pub fn id(&self) -> &str {
        &self.id
    }

    /// What to de-duplicate on. It is equal across retries and versions of one event, never
    /// changes between releases, and is at most 200 ASCII characters.
    pub fn key(&self) -> &str {
        self.keys.own(self).unwrap_or(&self.id)
    }

    /// The body's own `version`, if it has one.
    pub fn body_version(&self) -> Option<&str> {
        self.tree.value(self.body_version).as_str()
    }

    /// When the event happened, if the body says.
    pub fn event_time(&self) -> Option<Time<'_>> {
        self.tree.value(self.event_time).as_str().map(Time)
    }

    /// The merchant whom the event concerns, in deliveries that name one.
    pub fn merchant_id(&self) -> Option<&str> {
        self.tree.value(self.merchant_id).as_str()
    }

    /// The typed payload, to match on.
    pub fn data(&self) -> Data<'_> {
        Data::new(self.declaration, self.fields())
    }

    /// The payload by name, with any fields that are not declared.
    pub fn fields(&self) -> Object<'_> {
        self.tree.object(self.data)
    }

    /// One line for each value that could not be read, with its path.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// How the event arrived.
    pub fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    /// The body's bytes.
    pub fn raw(&self) -> &[u8] {
        match &self.raw {
            Raw::Prefix(length) => self.tree.text.as_bytes().get(..*length).unwrap_or_default(),
            Raw::Separate(bytes) => bytes,
        }
    }

    /// The JSON that every language gives for this event: each member but `raw`.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// What an earlier release may have marked this event under, where that is not the key.
    #[doc(hidden)]
    pub fn former_key(&self) -> Option<&str> {
        self.keys.former(self)
    }

    /// A key that every copy of this event shares, where their own can differ: the re-cut copies of
    /// an older scheme, or a webhook and the event that the API gives for it.
    #[doc(hidden)]
    pub fn shared_key(&self) -> Option<&str> {
        self.keys.shared(self)
    }

    #[doc(hidden)]
    pub fn source(&self) -> Source {
        self.source
    }

    #[doc(hidden)]
    pub fn declaration(&self) -> Option<&'static EventType> {
        self.declaration
    }

    #[doc(hidden)]
    pub fn tree(&self) -> &Tree {
        &self.tree
    }
}

/// Leaves out the data, which holds customers' details.
impl fmt::Debug for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Event")
            .field("type", &self.event_type())
            .field("id", &self.id)
            .finish_non_exhaustive()
    }
}

impl Serialize for Event {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut event = serializer.serialize_struct("Event", 10)?;
        event.serialize_field("type", self.event_type())?;
        event.serialize_field("raw_type", &self.raw_type())?;
        event.serialize_field("id", &self.id)?;
        event.serialize_field("key", self.key())?;
        event.serialize_field("body_version", &self.body_version())?;
        event.serialize_field("event_time", &self.tree.value(self.event_time))?;
        event.serialize_field("merchant_id", &self.merchant_id())?;
        event.serialize_field("data", &Value::Object(self.fields()))?;
        event.serialize_field("warnings", &self.warnings)?;
        event.serialize_field("delivery", &self.delivery)?;
        event.end()
    }
}

impl Serialize for Delivery {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut delivery = serializer.serialize_struct("Delivery", 6)?;
        delivery.serialize_field("timestamp_ms", &self.timestamp_ms)?;
        delivery.serialize_field("secret_index", &self.secret_index)?;
        delivery.serialize_field("attempt", &self.attempt)?;
        delivery.serialize_field("version", &self.version)?;
        delivery.serialize_field("idempotency_key", &self.idempotency_key)?;
        delivery.serialize_field("origin", self.origin.as_str())?;
        delivery.end()
    }
}
