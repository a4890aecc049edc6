//! Untyped views of an event's data.

pub(crate) mod amount;
pub(crate) mod shape;
pub(crate) mod time;
pub(crate) mod tree;

use self::time::Time;
use amount::Amount;
use serde::{Serialize, Serializer};
use shape::{Field, Shape};
use std::fmt;
use tree::{EMPTY, Node, Slots, Tree};

/// Any value in an event's data. A number in an undeclared field is [`Value::Text`], digit for
/// digit.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub enum Value<'a> {
    /// Null, missing or unreadable.
    #[default]
    Null,
    /// A flag.
    Bool(bool),
    /// A count.
    Int(i64),
    /// Text, an id or an enum's value.
    Text(&'a str),
    /// A decimal.
    Amount(Amount<'a>),
    /// A time or a date.
    Time(Time<'a>),
    /// A list.
    List(List<'a>),
    /// An object.
    Object(Object<'a>),
}

impl<'a> Value<'a> {
    /// The text of a string, an amount or a time.
    pub fn as_str(self) -> Option<&'a str> {
        match self {
            Self::Text(text) | Self::Amount(Amount(text)) | Self::Time(Time(text)) => Some(text),
            _ => None,
        }
    }

    /// The value as JSON, with amounts and times as text.
    pub fn to_json(self) -> String {
        serde_json::to_string(&self).unwrap_or_default()
    }

    /// The member `name` of an object, or else [`Value::Null`].
    pub fn get(self, name: &str) -> Self {
        match self {
            Self::Object(object) => object.get(name).unwrap_or_default(),
            _ => Self::Null,
        }
    }
}

/// The items of a list.
#[derive(Clone, Copy)]
pub struct List<'a> {
    tree: &'a Tree,
    nodes: &'a [Node],
}

impl<'a> List<'a> {
    pub(crate) fn new(tree: &'a Tree, nodes: &'a [Node]) -> Self {
        Self { tree, nodes }
    }

    /// The item at `index`.
    pub fn get(self, index: usize) -> Option<Value<'a>> {
        self.nodes.get(index).map(|node| self.tree.value(*node))
    }

    /// The items, in order.
    pub fn iter(self) -> impl ExactSizeIterator<Item = Value<'a>> + Clone {
        self.nodes.iter().map(|node| self.tree.value(*node))
    }
}

/// An object: its declared fields, then any others that were sent.
#[derive(Clone, Copy)]
pub struct Object<'a> {
    pub(crate) tree: &'a Tree,
    pub(crate) slots: Slots,
}

impl<'a> Object<'a> {
    /// The value under a snake_case name. A declared field is always there.
    pub fn get(self, name: &str) -> Option<Value<'a>> {
        self.declared(name)
            .or_else(|| self.undeclared().find(|(key, _)| *key == name).map(|(_, value)| value))
    }

    /// Every name and value.
    pub fn iter(self) -> impl Iterator<Item = (&'a str, Value<'a>)> {
        self.fields()
            .iter()
            .map(|field| field.name)
            .zip(self.declared_values().iter())
            .chain(self.undeclared())
    }

    #[doc(hidden)]
    pub fn shape(self) -> Option<&'static Shape> {
        self.slots.shape
    }

    #[doc(hidden)]
    pub fn slots(self) -> Slots {
        self.slots
    }

    #[doc(hidden)]
    pub fn declared(self, name: &str) -> Option<Value<'a>> {
        self.tree.field(Node::Object(self.slots), name).map(|node| self.tree.value(node))
    }

    #[doc(hidden)]
    pub fn declared_values(self) -> List<'a> {
        List::new(self.tree, self.split().0)
    }

    #[doc(hidden)]
    pub fn undeclared(self) -> impl ExactSizeIterator<Item = (&'a str, Value<'a>)> {
        let (pairs, _) = self.split().1.as_chunks();
        pairs.iter().map(|[key, value]| {
            (self.tree.value(*key).as_str().unwrap_or_default(), self.tree.value(*value))
        })
    }

    fn fields(self) -> &'static [Field] {
        self.shape().map_or(&[], |shape| shape.fields)
    }

    fn split(self) -> (&'a [Node], &'a [Node]) {
        self.tree.nodes(self.slots.nodes).split_at_checked(self.fields().len()).unwrap_or_default()
    }
}

impl Default for Object<'_> {
    fn default() -> Self {
        EMPTY.object(Slots::default())
    }
}

impl PartialEq for List<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl PartialEq for Object<'_> {
    fn eq(&self, other: &Self) -> bool {
        let by_name = |object: &Self| {
            let (names, values): (Vec<_>, Vec<_>) = object.iter().unzip();
            let order = crate::body::sorted(names.into_iter().zip(0_usize..).collect());
            order.into_iter().map(move |(name, place)| (name, values.get(place).copied()))
        };
        by_name(self).eq(by_name(other))
    }
}

impl fmt::Debug for List<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl fmt::Debug for Object<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

impl Serialize for Value<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::Null => serializer.serialize_none(),
            Self::Bool(value) => serializer.serialize_bool(value),
            Self::Int(value) => serializer.serialize_i64(value),
            Self::Text(text) | Self::Amount(Amount(text)) | Self::Time(Time(text)) => {
                serializer.serialize_str(text)
            }
            Self::List(list) => serializer.collect_seq(list.iter()),
            Self::Object(object) => serializer.collect_map(object.iter()),
        }
    }
}
