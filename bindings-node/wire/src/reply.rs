//! Writes values as one string, which `ts/wire/protocol.ts` reads back.
//!
//! A reply is null and then the result, or an error's class, code, message and hint. Each value
//! starts with a tag. Tags and counts are ASCII, so a typical reply stays a one-byte string.

use cashfree_webhooks::internal::receive::{Parameter, Values};
use cashfree_webhooks::{
    AmountError, ConfigurationError, Event, Object, Origin, Value, VerificationError,
};

const NULL: u8 = 0;
const FALSE: u8 = 1;
const TRUE: u8 = 2;
/// A count follows each of the next five.
const POSITIVE: u8 = 3;
const NEGATIVE: u8 = 4;
const LIST: u8 = 5;
const MAP: u8 = 6;
const LONG_TEXT: u8 = 7;
/// The declared values follow without their names, then a count of undeclared pairs.
const RECORD: u8 = 8;
/// This tag and those above it are text of `tag - SHORT_TEXT` UTF-16 units.
const SHORT_TEXT: u8 = 9;

pub struct Reply {
    out: String,
    /// Lets a text's length in bytes stand for its length in UTF-16 units.
    assumes_ascii: bool,
}

impl Reply {
    fn empty() -> Self {
        Self { out: String::new(), assumes_ascii: false }
    }

    /// A success, whose result is the one value written next.
    pub fn ok() -> Self {
        let mut reply = Self::empty();
        reply.tag(NULL);
        reply
    }

    /// A success whose result is `value`.
    pub fn of(value: Value<'_>) -> Self {
        let mut reply = Self::ok();
        reply.value(value);
        reply
    }

    /// A success whose result is an object of a statement's values.
    pub fn of_values(values: &Values) -> Self {
        let mut reply = Self::ok();
        reply.map(values.len());
        for (name, value) in values {
            reply.text(name);
            reply.value(match value {
                Parameter::Text(text) => Value::Text(text),
                Parameter::Integer(number) => Value::Int(*number),
            });
        }
        reply
    }

    pub fn finish(self) -> String {
        self.out
    }

    #[inline]
    fn tag(&mut self, tag: u8) {
        self.out.push(char::from(tag & 0x7f));
    }

    /// Six bits to a character, lowest first; 0x40 marks that more follow.
    fn count(&mut self, mut count: u64) {
        while count >= 0x40 {
            self.tag(count as u8 | 0x40);
            count >>= 6;
        }
        self.tag(count as u8);
    }

    fn counted(&mut self, tag: u8, count: usize) {
        self.tag(tag);
        self.count(count as u64);
    }

    /// Starts a list of the `length` values written next.
    pub fn list(&mut self, length: usize) {
        self.counted(LIST, length);
    }

    /// Starts an object of the `length` names and values written next.
    pub fn map(&mut self, length: usize) {
        self.counted(MAP, length);
    }

    pub fn members(&mut self, members: &[(&str, Value<'_>)]) {
        for (name, value) in members {
            self.text(name);
            self.value(*value);
        }
    }

    #[inline(always)]
    pub fn text(&mut self, text: &str) {
        let units = if self.assumes_ascii { text.len() } else { utf16_length(text) };
        match u8::try_from(units + usize::from(SHORT_TEXT)) {
            Ok(tag) if tag.is_ascii() => self.tag(tag),
            _ => self.counted(LONG_TEXT, units),
        }
        self.out.push_str(text);
    }

    /// A list of names and values, as headers are.
    #[cfg(any(feature = "reconcile", feature = "testing"))]
    pub fn pairs(&mut self, pairs: &[(&str, impl AsRef<str>)]) {
        self.list(pairs.len());
        for (name, value) in pairs {
            self.list(2);
            self.text(name);
            self.text(value.as_ref());
        }
    }

    pub fn optional_text(&mut self, text: Option<&str>) {
        self.value(text.map_or(Value::Null, Value::Text));
    }

    /// A character to a byte.
    pub fn optional_bytes(&mut self, bytes: Option<&[u8]>) {
        let text: Option<String> = bytes.map(|it| it.iter().copied().map(char::from).collect());
        self.optional_text(text.as_deref());
    }

    pub fn optional_int(&mut self, number: Option<i64>) {
        self.value(number.map_or(Value::Null, Value::Int));
    }

    #[inline]
    pub fn value(&mut self, value: Value<'_>) {
        match value {
            Value::Null => self.tag(NULL),
            Value::Text(text) => self.text(text),
            Value::Amount(amount) => self.text(amount.as_str()),
            Value::Time(time) => self.text(time.as_str()),
            Value::Bool(flag) => self.tag(if flag { TRUE } else { FALSE }),
            Value::Int(number) => {
                self.tag(if number < 0 { NEGATIVE } else { POSITIVE });
                self.count(number.unsigned_abs());
            }
            Value::List(items) => self.items(items),
            Value::Object(object) => self.object(object),
        }
    }

    fn items(&mut self, items: cashfree_webhooks::List<'_>) {
        self.list(items.iter().len());
        items.iter().for_each(|item| self.value(item));
    }

    fn object(&mut self, object: Object<'_>) {
        self.tag(if object.shape().is_some() { RECORD } else { MAP });
        for value in object.declared_values().iter() {
            match value {
                Value::Null => self.tag(NULL),
                Value::Text(text) => self.text(text),
                _ => self.value(value),
            }
        }
        let undeclared = object.undeclared();
        self.count(undeclared.len() as u64);
        for (name, value) in undeclared {
            self.text(name);
            self.value(value);
        }
    }

    /// Writes the members in the order that `readEvent` in `ts/event/read.ts` takes them.
    pub fn event(&mut self, event: &Event) {
        let start = self.out.len();
        self.out.reserve(event.raw().len() / 2 + 384);
        self.assumes_ascii = true;
        self.event_members(event);
        self.assumes_ascii = false;
        if !self.out[start..].is_ascii() {
            self.out.truncate(start);
            self.event_members(event);
        }
    }

    fn event_members(&mut self, event: &Event) {
        self.optional_int(event.declaration().map(|declaration| declaration.index as i64));
        self.optional_text(event.raw_type());
        self.text(event.id());
        self.optional_text(Some(event.key()).filter(|key| *key != event.id()));
        self.optional_text(event.body_version());
        self.value(event.event_time().map_or(Value::Null, Value::Time));
        self.optional_text(event.merchant_id());
        self.object(event.fields());
        self.list(event.warnings().len());
        event.warnings().iter().for_each(|warning| self.text(warning));
        let delivery = event.delivery();
        self.optional_int(delivery.timestamp_ms);
        self.value(Value::Int(delivery.secret_index as i64));
        self.optional_int(delivery.attempt.map(i64::from));
        self.optional_text(delivery.version.as_deref());
        self.optional_text(delivery.idempotency_key.as_deref());
        self.value(Value::Bool(delivery.origin == Origin::Api));
    }
}

#[inline(never)]
fn utf16_length(text: &str) -> usize {
    text.encode_utf16().count()
}

/// An error on its way to becoming an exception.
pub struct Failure(Reply);

impl Failure {
    fn new(parts: [&str; 4]) -> Self {
        let mut reply = Reply::empty();
        parts.iter().for_each(|part| reply.text(part));
        Self(reply)
    }

    pub fn into_reply(self) -> Reply {
        self.0
    }
}

impl From<VerificationError> for Failure {
    fn from(error: VerificationError) -> Self {
        Self::new(["verification", error.code().as_str(), error.message(), error.hint()])
    }
}

impl From<ConfigurationError> for Failure {
    fn from(error: ConfigurationError) -> Self {
        Self::new(["configuration", error.code().as_str(), error.message(), error.hint()])
    }
}

impl From<AmountError> for Failure {
    fn from(error: AmountError) -> Self {
        Self::new(["range", "", &error.to_string(), ""])
    }
}
