//! Finds a body's type, time, merchant and payload.

use super::names::snake_case;
use crate::body::{Position, Span, Tape, Token};
use crate::catalogue;
use crate::catalogue::EventType;
use crate::catalogue::family::TYPE_KEYS;
use crate::catalogue::source::{SIGNATURE_FIELD, Source};

#[derive(Default)]
pub(super) struct Envelope {
    object: Position,
    /// One place for each of `TYPE_KEYS`.
    types: [Option<Position>; TYPE_KEYS.len()],
    data: Option<Position>,
    merchant: Option<Position>,
    signature: Option<Position>,
    version: Option<Position>,
    pub event_time: Option<Position>,
}

/// The type that a body names.
pub(super) struct SentType {
    pub key: &'static str,
    pub text: Span,
    position: Position,
}

impl Envelope {
    pub fn find(source: Source, text: &str, tape: &Tape) -> Self {
        let outer = Self::of(Tape::ROOT, text, tape);
        // Some vendor settlements have the whole envelope inside `data`.
        let may_be_nested =
            source.body_scheme().is_none() && outer.sent_types(tape).next().is_none();
        let inner = outer.data.filter(|_| may_be_nested).map(|data| Self::of(data, text, tape));
        match inner {
            Some(inner) if inner.sent_types(tape).next().is_some() => Self {
                merchant: inner.merchant.or(outer.merchant),
                event_time: inner.event_time.or(outer.event_time),
                version: inner.version.or(outer.version),
                ..inner
            },
            _ => outer,
        }
    }

    fn of(object: Position, text: &str, tape: &Tape) -> Self {
        let mut envelope = Self { object, ..Self::default() };
        for (position, item) in tape.children(object) {
            let place = match &*snake_case(item.key.of(text)) {
                "data" if item.token == Token::Object => Some(&mut envelope.data),
                "merchant" => Some(&mut envelope.merchant),
                "event_time" => Some(&mut envelope.event_time),
                "version" => Some(&mut envelope.version),
                SIGNATURE_FIELD => Some(&mut envelope.signature),
                name if item.token == Token::String => TYPE_KEYS
                    .iter()
                    .zip(&mut envelope.types)
                    .find(|(key, _)| **key == name)
                    .map(|(_, place)| place),
                _ => None,
            };
            if let Some(place) = place {
                *place = Some(position);
            }
        }
        envelope
    }

    fn sent_types(&self, tape: &Tape) -> impl Iterator<Item = SentType> {
        TYPE_KEYS.into_iter().zip(self.types).filter_map(|(key, position)| {
            position.map(|position| SentType { key, text: tape.item(position).text, position })
        })
    }

    /// The type as sent, and its declaration if the source has one.
    pub fn resolve(
        &self,
        source: Source,
        text: &str,
        tape: &Tape,
    ) -> (Option<SentType>, Option<&'static EventType>) {
        for sent in self.sent_types(tape) {
            if let Some(declaration) = catalogue::find(source, sent.key, sent.text.of(text)) {
                return (Some(sent), Some(declaration));
            }
        }
        match self.sent_types(tape).next() {
            None => (None, catalogue::resolve(source, None)),
            sent => (sent, None),
        }
    }

    /// The value of `merchant.merchant_id`, which deliveries to a partner have.
    pub fn merchant_id(&self, text: &str, tape: &Tape) -> Option<Position> {
        let mut members = tape.children(self.merchant?);
        members
            .find(|(_, item)| snake_case(item.key.of(text)) == "merchant_id")
            .map(|(position, _)| position)
    }

    /// The text of `version`, which is a number in some products and a string in others.
    pub fn version(&self, tape: &Tape) -> Option<Span> {
        let item = tape.item(self.version?);
        matches!(item.token, Token::String | Token::Number).then_some(item.text)
    }

    /// A `merchant` that is not an object, and so has no id to give.
    pub fn odd_merchant(&self, tape: &Tape) -> Option<Position> {
        self.merchant.filter(|position| tape.item(*position).token != Token::Object)
    }

    /// The object that holds the payload. Where that is the envelope itself, this hides the rest.
    pub fn payload(
        &self,
        sent: Option<&SentType>,
        declaration: Option<&EventType>,
        tape: &mut Tape,
    ) -> Position {
        let is_flat = declaration.map(|declaration| declaration.family.is_flat());
        if let Some(data) = self.data.filter(|_| is_flat != Some(true)) {
            return data;
        }
        let wrapping = [self.event_time, self.version, self.merchant]
            .into_iter()
            .filter(|_| is_flat == Some(false));
        for position in wrapping.chain([sent.map(|sent| sent.position), self.signature]).flatten() {
            tape.hide(position);
        }
        self.object
    }
}
