//! An event's data: values in one list, and their text in one string.

use super::amount::Amount;
use super::shape::Shape;
use super::time::Time;
use super::{List, Object, Value};
use crate::body::Span;

/// Where an object's values are: one per declared field, then a key and a value for each other.
#[derive(Debug, Clone, Copy, Default)]
pub struct Slots {
    pub(crate) shape: Option<&'static Shape>,
    pub(crate) nodes: Span,
}

// With a one-byte tag, nodes are copied in unaligned pieces, which stalls the processor.
#[repr(u64)]
#[derive(Debug, Clone, Copy, Default)]
pub(crate) enum Node {
    #[default]
    Null,
    Bool(bool),
    Int(i64),
    Text(Span),
    Amount(Span),
    Time(Span),
    List(Span),
    Object(Slots),
}

/// The storage behind every [`Value`].
#[derive(Debug, Clone, Default)]
pub struct Tree {
    pub(crate) text: String,
    pub(crate) nodes: Vec<Node>,
}

pub(crate) static EMPTY: Tree = Tree { text: String::new(), nodes: Vec::new() };

impl Tree {
    /// The object that [`Object::slots`] stood for.
    pub fn object(&self, slots: Slots) -> Object<'_> {
        Object { tree: self, slots }
    }

    pub(crate) fn nodes(&self, span: Span) -> &[Node] {
        self.nodes.get(span.range()).unwrap_or_default()
    }

    /// A declared field of `node`, if that is a record.
    pub(crate) fn field(&self, node: Node, name: &str) -> Option<Node> {
        let Node::Object(slots) = node else { return None };
        self.nodes(slots.nodes).get(slots.shape?.position(name)?).copied()
    }

    #[inline(always)]
    pub(crate) fn value(&self, node: Node) -> Value<'_> {
        match node {
            Node::Null => Value::Null,
            Node::Bool(value) => Value::Bool(value),
            Node::Int(value) => Value::Int(value),
            Node::Text(span) => Value::Text(span.of(&self.text)),
            Node::Amount(span) => Value::Amount(Amount(span.of(&self.text))),
            Node::Time(span) => Value::Time(Time(span.of(&self.text))),
            Node::List(span) => Value::List(List::new(self, self.nodes(span))),
            Node::Object(slots) => Value::Object(self.object(slots)),
        }
    }
}
