//! Passes through what no shape declares. A number becomes its text, so no digit is lost.

use super::names::{holds_merchant_keys, snake_case};
use super::typed::Reader;
use crate::body::{Position, Span, Token};
use crate::value::tree::{Node, Slots};
use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Keys {
    SnakeCase,
    AsSent,
}

impl Reader<'_> {
    pub fn untyped(&mut self, position: Position, keys: Keys) -> Node {
        let item = self.tape.item(position);
        match item.token {
            Token::Null => Node::Null,
            Token::True | Token::False => Node::Bool(item.token == Token::True),
            Token::Number | Token::String => Node::Text(item.text),
            Token::Object => Node::Object(self.untyped_object(position, keys)),
            Token::Array => {
                let count = self.tape.children(position).count();
                let start = self.reserve(count);
                for (index, (child, _)) in self.tape.children(position).enumerate() {
                    let node = self.untyped(child, keys);
                    self.set(start + index, node);
                }
                Node::List(Span::new(start, start + count))
            }
        }
    }

    pub fn untyped_object(&mut self, object: Position, keys: Keys) -> Slots {
        let members = self.members(self.tape.children(object).map(|(position, _)| position), keys);
        let start = self.tree.nodes.len();
        Slots { shape: None, nodes: Span::new(start, self.append_members(&members, keys)) }
    }

    /// Moves a record's declared values to the end of the tree, with the undeclared after them.
    #[cold]
    pub fn with_undeclared(&mut self, declared: Span, undeclared: &[Position]) -> Span {
        let members = self.members(undeclared.iter().copied(), Keys::SnakeCase);
        let start = self.tree.nodes.len();
        let values = self.tree.nodes(declared).to_vec();
        self.tree.nodes.extend(values);
        Span::new(start, self.append_members(&members, Keys::SnakeCase))
    }

    /// Appends a key and a value for each member, and returns the place after the last.
    fn append_members(&mut self, members: &[(Span, Position)], keys: Keys) -> usize {
        let start = self.reserve(members.len() * 2);
        for (index, (key, position)) in members.iter().enumerate() {
            let keys =
                if holds_merchant_keys(key.of(&self.tree.text)) { Keys::AsSent } else { keys };
            let node = self.untyped(*position, keys);
            self.set(start + index * 2, Node::Text(*key));
            self.set(start + index * 2 + 1, node);
        }
        start + members.len() * 2
    }

    /// The distinct names of some members, in the order sent. The last of a repeated name wins,
    /// and two names with one snake_case form both stay as sent.
    pub fn members(
        &mut self,
        positions: impl Iterator<Item = Position>,
        keys: Keys,
    ) -> Vec<(Span, Position)> {
        let mut members: Vec<_> =
            positions.map(|position| (self.key(position, keys), position)).collect();
        let (tape, text) = (self.tape, self.tree.text.as_str());
        let sent = |position: Position| tape.item(position).key;
        let order = |(name, position): &(Span, Position)| {
            (name.of(text), sent(*position).of(text), usize::MAX - position)
        };
        members.sort_unstable_by_key(order);
        members.dedup_by_key(|(_, position)| sent(*position).of(text));
        for twins in members
            .chunk_by_mut(|a, b| a.0.of(text) == b.0.of(text))
            .filter(|group| group.len() > 1)
        {
            for (name, position) in twins {
                *name = sent(*position);
            }
        }
        members.sort_unstable_by_key(|(_, position)| *position);
        members
    }

    fn key(&mut self, position: Position, keys: Keys) -> Span {
        let sent = self.tape.item(position).key;
        match (keys == Keys::SnakeCase).then(|| snake_case(sent.of(&self.tree.text))) {
            Some(Cow::Owned(name)) => Span::append(&mut self.tree.text, &name),
            _ => sent,
        }
    }
}
