//! Reads an authentic body into an event. Nothing here can refuse it.

mod envelope;
mod names;
mod outcome;
mod reshape;
mod scalar;
mod success;
mod typed;
mod untyped;
mod warnings;

use crate::body::{self, Document, Position, Tape};
use crate::catalogue::source::{Source, name_sources};
use crate::catalogue::{self, EventType};
use crate::event::{Delivery, Event, Raw, key};
use crate::value::shape::{Kind, Shape};
use crate::value::tree::{Node, Slots, Tree};
use envelope::{Envelope, SentType};
use typed::Reader;
use untyped::Keys;
use warnings::Path;

/// A body whose signature has matched.
pub(crate) struct Authentic<'a> {
    pub source: Source,
    pub body: &'a [u8],
    pub document: Document,
    /// What an older scheme signed.
    pub message: Option<Vec<u8>>,
}

const DATA: Path<'static> = Path::Root("data");

pub(crate) fn event(authentic: Authentic<'_>, delivery: Delivery) -> Event {
    let Authentic { source, body, mut document, message } = authentic;
    // With no limit this cannot fail.
    let _ = body::nest(&mut document, body::UNLIMITED);
    let (mut text, mut tape) = document.into_text();
    let raw = if text.as_bytes().starts_with(body) {
        Raw::Prefix(body.len())
    } else {
        Raw::Separate(body.into())
    };

    let envelope = Envelope::find(source, &text, &tape);
    let (sent, declared) = envelope.resolve(source, &text, &tape);
    let merchant = envelope.merchant_id(&text, &tape);
    let body_version = envelope.version(&tape).map_or(Node::Null, Node::Text);
    let payload = envelope.payload(sent.as_ref(), declared, &mut tape);
    let reshaped = match declared.and_then(|declared| declared.older_layout) {
        Some(layout) => {
            reshape::Editor { text: &mut text, tape: &mut tape }.modernise(layout, payload)
        }
        None => payload,
    };

    let mut reader = Reader::new(text, &tape);
    let typed = declared.and_then(|declared| {
        let data = reader.record(declared.shape, reshaped, &DATA)?;
        let is_forged =
            (source.body_scheme().zip(message.as_deref())).is_some_and(|(scheme, message)| {
                reader.is_false_success(scheme, message, declared, data)
            });
        (!is_forged).then_some((declared, data))
    });
    if let (Some(sent), None) = (&sent, declared) {
        reader.note_other_sources(source, sent);
    }
    if typed.is_some_and(|(declared, _)| !declared.family.is_flat()) {
        // Read only for its warning.
        reader.envelope_value(Kind::Tags, envelope.odd_merchant(&tape), "merchant");
    }
    let [event_time, merchant_id] = match typed {
        Some((declared, _)) if declared.family.is_flat() => [Node::Null; 2],
        _ => [
            reader.envelope_value(Kind::Time, envelope.event_time, "event_time"),
            reader.envelope_value(Kind::Id, merchant, "merchant.merchant_id"),
        ],
    };
    let declaration = typed.and_then(|(declared, data)| reader.type_by_status(declared, data));
    let data = match declaration.and(typed) {
        Some((_, data)) => data,
        None => reader.untyped_object(payload, Keys::SnakeCase),
    };

    let mut event = Event {
        source,
        declaration,
        id: String::new(),
        keys: key::Keys::new(typed, message),
        raw_type: sent.map_or(Node::Null, |sent| Node::Text(sent.text)),
        body_version,
        event_time,
        merchant_id,
        data,
        warnings: reader.warnings.0,
        delivery,
        tree: reader.tree,
        raw,
    };
    // An id takes a time and a merchant only from the envelope, so it comes before those of `data`.
    event.identify();
    if let Some((&EventType { family, .. }, data)) = typed {
        let merchant_path = family.merchant_path();
        event.event_time = first_present(&event.tree, event_time, data, family.time_fields());
        event.merchant_id = first_present(&event.tree, merchant_id, data, merchant_path.as_slice());
    }
    event
}

/// `node`, or else the first of `paths` in `data` that is not null.
fn first_present(tree: &Tree, node: Node, data: Slots, paths: &[&str]) -> Node {
    let in_data = paths.iter().filter_map(|path| {
        path.split('.').try_fold(Node::Object(data), |node, name| tree.field(node, name))
    });
    [node].into_iter().chain(in_data).find(|node| !matches!(node, Node::Null)).unwrap_or_default()
}

impl Reader<'_> {
    fn envelope_value(
        &mut self,
        kind: Kind,
        position: Option<Position>,
        name: &'static str,
    ) -> Node {
        position
            .and_then(|position| self.value(kind, position, &Path::Root(name)))
            .unwrap_or_default()
    }

    fn note_other_sources(&mut self, source: Source, sent: &SentType) {
        let name = sent.text.of(&self.tree.text);
        let signs_alike = |other: &Source| other.body_scheme() == source.body_scheme();
        let senders: Vec<_> = (Source::ALL.iter().copied().filter(signs_alike))
            .filter(|other| catalogue::find(*other, sent.key, name).is_some())
            .collect();
        if !senders.is_empty() {
            self.warnings
                .add(&Path::Root(sent.key), &format!("belongs to {}", name_sources(&senders)));
        }
    }
}

/// Reads a JSON object as `shape`, for a host that has only its own copy of the data.
pub fn read_record(shape: &'static Shape, json: &[u8]) -> Option<(Tree, Slots)> {
    let (text, tape) = body::parse(json).ok()?.into_text();
    let mut reader = Reader::new(text, &tape);
    let slots = reader.record(shape, Tape::ROOT, &DATA)?;
    Some((reader.tree, slots))
}
