//! Passes through what no shape declares. A number becomes its text, so no digit is lost.

use super::names::{holds_merchant_keys, snake_case};
use super::typed::Reader;
use crate::body::{Position, Span, Token, sorted};
use crate::value::tree::{Node, Slots};
use std::borrow::Cow;
use std::cmp::Reverse;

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
        let members: Vec<_> =
            positions.map(|position| (self.key(position, keys), position)).collect();
        let (tape, text) = (self.tape, self.tree.text.as_str());
        let sent = |position: Position| tape.item(position).key;
        let order = |(name, position): (Span, Position)| {
            (name.of(text), sent(position).of(text), Reverse(position), name)
        };
        let mut by_name = sorted(members.into_iter().map(order).collect());
        by_name.dedup_by_key(|(_, as_sent, ..)| *as_sent);
        let mut kept = Vec::with_capacity(by_name.len());
        for twins in by_name.chunk_by(|a, b| a.0 == b.0) {
            for &(_, _, Reverse(position), name) in twins {
                kept.push((position, if twins.len() > 1 { sent(position) } else { name }));
            }
        }
        sorted(kept).into_iter().map(|(position, name)| (name, position)).collect()
    }

    fn key(&mut self, position: Position, keys: Keys) -> Span {
        let sent = self.tape.item(position).key;
        match (keys == Keys::SnakeCase).then(|| snake_case(sent.of(&self.tree.text))) {
            Some(Cow::Owned(name)) => Span::append(&mut self.tree.text, &name),
            _ => sent,
        }
    }
}
