//! Lists the declarations, for the code that makes classes and types from them.

use super::EVENTS;
use crate::value::shape::{Choices, Kind, Shape};

impl Kind {
    fn item(self) -> Self {
        if let Self::List(item) = self { *item } else { self }
    }

    /// The shape of the records in a field of this kind.
    pub fn shape(self) -> Option<&'static Shape> {
        if let Self::Record(shape) | Self::RecordOrText(shape) = self.item() {
            Some(shape)
        } else {
            None
        }
    }

    /// The enum of the values in a field of this kind.
    pub fn choices(self) -> Option<&'static Choices> {
        if let Self::Choice(choices) = self.item() { Some(choices) } else { None }
    }
}

/// Every shape, each after those that it holds.
pub fn all_shapes() -> Vec<&'static Shape> {
    fn visit(shape: &'static Shape, shapes: &mut Vec<&'static Shape>) {
        if !shapes.iter().any(|seen| std::ptr::eq(*seen, shape)) {
            shape
                .fields
                .iter()
                .filter_map(|field| field.kind.shape())
                .for_each(|inner| visit(inner, shapes));
            shapes.push(shape);
        }
    }
    let mut shapes = Vec::new();
    EVENTS.iter().for_each(|event| visit(event.shape, &mut shapes));
    shapes
}

/// Every enum, by name.
pub fn all_choices() -> Vec<&'static Choices> {
    let fields = all_shapes().into_iter().flat_map(|shape| shape.fields);
    let mut choices: Vec<_> = fields.filter_map(|field| field.kind.choices()).collect();
    choices.sort_unstable_by_key(|choices| choices.name);
    choices.dedup_by_key(|choices| choices.name);
    choices
}

/// `secure_id` becomes `SecureId`.
pub fn pascal_case(name: &str) -> String {
    let words = name.split('_').filter_map(|word| word.split_at_checked(1));
    words.map(|(initial, rest)| initial.to_ascii_uppercase() + rest).collect()
}
