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
use crate::catalogue;
use crate::catalogue::source::{BodyScheme, Source, name_sources};
use crate::event::identity::{self, Evidence};
use crate::event::key::{self, Hashed};
use crate::event::{Delivery, Event, Raw};
use crate::value::Value;
use crate::value::shape::{Kind, Shape};
use crate::value::tree::{Node, Slots, Tree};
use envelope::{Envelope, SentType};
use success::Outcome;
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

    let is_envelope_signed = source.body_scheme() != Some(BodyScheme::DataValues);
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
    let (declaration, data) = match typed.map(|(sent, data)| (reader.outcome(sent, data), data)) {
        Some((Outcome::Is(declared), data)) => (Some(declared), data),
        _ => (None, reader.untyped_object(payload, Keys::SnakeCase)),
    };

    let Reader { tree, warnings, .. } = reader;
    let raw_type = sent.map_or(Node::Null, |sent| Node::Text(sent.text));
    let spelling = tree.value(raw_type).as_str().unwrap_or_default();
    let type_text = match typed {
        // Anyone can respell an unsigned type, which must not give a replay a new id.
        Some((declared, _)) if !is_envelope_signed => declared.name,
        _ => spelling,
    };
    let signed: &[&[u8]] = match &message {
        Some(message) => &[type_text.as_bytes(), b"\n", message],
        None => &[body],
    };
    // The id is that of the type as sent, whatever the status made of the event.
    let (id, is_hash) = match typed {
        Some((declared, data)) => {
            let event_time = if is_envelope_signed { tree.value(event_time) } else { Value::Null };
            let evidence =
                Evidence { signed, event_time, merchant_id: tree.value(merchant_id).as_str() };
            identity::typed(declared, tree.value(Node::Object(data)), &evidence)
        }
        None => (identity::unknown(signed), true),
    };
    let keys = key::Keys {
        former_id: (declaration.filter(|declared| declared.was_unknown(spelling)))
            .map(|_| identity::unknown(signed)),
        hashed: match message {
            Some(message) => Hashed::Message(message),
            None if is_hash => Hashed::Body,
            None => Hashed::Nothing,
        },
        typed,
        ..key::Keys::default()
    };
    // A success that its status contradicts keeps the time and the merchant that its type gives.
    let (family, fields) =
        typed.map_or((None, data), |(declared, data)| (Some(declared.family), data));
    let event_time =
        first_present(&tree, event_time, fields, family.map_or(&[], |family| family.time_fields()));
    let merchant_id = first_present(
        &tree,
        merchant_id,
        fields,
        family.and_then(|family| family.merchant_path()).as_slice(),
    );
    Event {
        source,
        declaration,
        id,
        keys,
        raw_type,
        body_version,
        event_time,
        merchant_id,
        data,
        warnings: warnings.0,
        delivery,
        tree,
        raw,
    }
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
