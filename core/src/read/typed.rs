//! Walks a declared shape over a parsed body.

use super::names::field_position;
use super::scalar;
use super::untyped::Keys;
use super::warnings::{Path, Warnings};
use crate::body::{Item, Position, Span, Tape, Token};
use crate::value::shape::{Field, Kind, Shape};
use crate::value::tree::{Node, Slots, Tree};

pub(super) struct Reader<'a> {
    pub tape: &'a Tape,
    pub tree: Tree,
    pub warnings: Warnings,
}

impl<'a> Reader<'a> {
    pub fn new(text: String, tape: &'a Tape) -> Self {
        Self {
            tape,
            tree: Tree { text, nodes: Vec::with_capacity(tape.len() + 32) },
            warnings: Warnings::default(),
        }
    }

    /// Adds `count` null nodes side by side, and returns the place of the first.
    pub fn reserve(&mut self, count: usize) -> usize {
        let start = self.tree.nodes.len();
        self.tree.nodes.resize(start + count, Node::Null);
        start
    }

    pub fn set(&mut self, slot: usize, node: Node) {
        if let Some(place) = self.tree.nodes.get_mut(slot) {
            *place = node;
        }
    }

    /// `None`, with a warning, if the value cannot be read.
    pub fn value(&mut self, kind: Kind, position: Position, path: &Path<'_>) -> Option<Node> {
        self.item(kind, position, self.tape.item(position), path)
    }

    #[inline(always)]
    fn item(
        &mut self,
        kind: Kind,
        position: Position,
        item: Item,
        path: &Path<'_>,
    ) -> Option<Node> {
        let node = match (kind, item.token) {
            (Kind::Record(shape) | Kind::RecordOrText(shape), Token::Object) => {
                return self.record(shape, position, path).map(Node::Object);
            }
            (Kind::Any, _) => Some(self.untyped(position, Keys::AsSent)),
            (Kind::Tags, Token::Object) => Some(self.tags(position, path)),
            (Kind::List(inner), Token::Array) => Some(self.list(*inner, position, path)),
            (_, Token::Object | Token::Array) => None,
            _ => scalar::read(kind, item, &mut self.tree.text)
                .or_else(|| self.list_of_one(kind, position)),
        };
        if node.is_none() {
            self.warnings.unreadable(path, kind);
        }
        node
    }

    /// `None`, with a warning, if a required field cannot be read.
    pub fn record(
        &mut self,
        shape: &'static Shape,
        object: Position,
        path: &Path<'_>,
    ) -> Option<Slots> {
        let start = self.reserve(shape.fields.len());
        let mut undeclared = Vec::new();
        let (mut expected, mut unreadable) = (0, Vec::new());
        for (position, item) in self.tape.children(object) {
            let found = field_position(shape, item.key, &self.tree.text, expected);
            let Some((index, field)) =
                found.and_then(|index| Some((index, shape.fields.get(index)?)))
            else {
                undeclared.push(position);
                continue;
            };
            expected = index + 1;
            let path = Path::Field(path, field.name);
            match self.item(field.kind, position, item, &path) {
                Some(Node::Null) => {}
                Some(node) => self.fill(start + index, node, &path),
                None => unreadable.push(index),
            }
        }
        let mut is_complete = true;
        for (index, field) in shape.fields.iter().enumerate() {
            if !field.other_names.is_empty() && self.is_blank(start + index) {
                self.borrow_from_twin(shape, field, start, index);
            }
            if field.is_required && self.is_blank(start + index) {
                is_complete = false;
                if !unreadable.contains(&index) {
                    self.missing(path, field);
                }
            }
        }
        let declared = Span::new(start, start + shape.fields.len());
        let nodes = if undeclared.is_empty() {
            declared
        } else {
            self.with_undeclared(declared, &undeclared)
        };
        is_complete.then_some(Slots { shape: Some(shape), nodes })
    }

    /// Of two spellings of one field, the later wins.
    #[inline]
    fn fill(&mut self, slot: usize, node: Node, path: &Path<'_>) {
        let Some(place) = self.tree.nodes.get_mut(slot) else { return };
        let earlier = std::mem::replace(place, node);
        if !matches!(earlier, Node::Null) && self.tree.value(earlier) != self.tree.value(node) {
            self.warnings.add(path, "sent twice with different values");
        }
    }

    fn borrow_from_twin(&mut self, shape: &Shape, field: &Field, start: usize, index: usize) {
        let twin = field.other_names.iter().find_map(|name| shape.position(name));
        if let Some(node) = twin.and_then(|twin| self.tree.nodes.get(start + twin)) {
            self.set(start + index, *node);
        }
    }

    fn is_blank(&self, slot: usize) -> bool {
        match self.tree.nodes.get(slot) {
            Some(Node::Text(span)) => span.range().is_empty(),
            node => matches!(node, None | Some(Node::Null)),
        }
    }

    fn missing(&mut self, path: &Path<'_>, field: &Field) {
        self.warnings.add(&Path::Field(path, field.name), "required, but missing");
    }

    /// Leaves out null and unreadable items, so that a list's type has no null in it.
    #[inline(never)]
    fn list(&mut self, kind: Kind, array: Position, path: &Path<'_>) -> Node {
        let start = self.reserve(self.tape.children(array).count());
        let mut end = start;
        for (index, (position, _)) in self.tape.children(array).enumerate() {
            let path = Path::Index(path, index);
            match self.value(kind, position, &path) {
                Some(Node::Null) => self.warnings.unreadable(&path, kind),
                Some(node) => {
                    self.set(end, node);
                    end += 1;
                }
                None => {}
            }
        }
        Node::List(Span::new(start, end))
    }

    /// One table gives a wallet incident's issuers as text, where the others have a list.
    #[cold]
    fn list_of_one(&mut self, kind: Kind, position: Position) -> Option<Node> {
        let item = self.tape.item(position);
        matches!((kind, item.token), (Kind::List(Kind::Text), Token::String)).then(|| {
            let slot = self.reserve(1);
            self.set(slot, Node::Text(item.text));
            Node::List(Span::new(slot, slot + 1))
        })
    }

    #[inline(never)]
    fn tags(&mut self, object: Position, path: &Path<'_>) -> Node {
        let members =
            self.members(self.tape.children(object).map(|(position, _)| position), Keys::AsSent);
        let start = self.reserve(members.len() * 2);
        for (index, (key, position)) in members.iter().enumerate() {
            let item = self.tape.item(*position);
            self.set(start + index * 2, Node::Text(*key));
            if item.is_container() {
                self.warnings.unreadable(&Path::Key(path, key.of(&self.tree.text)), Kind::Text);
            } else if item.token != Token::Null {
                self.set(start + index * 2 + 1, Node::Text(item.text));
            }
        }
        Node::Object(Slots { shape: None, nodes: Span::new(start, start + members.len() * 2) })
    }
}
