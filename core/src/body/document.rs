//! A parsed body: a flat list of items that point into one buffer.

/// A range of a buffer. The size limit keeps every offset within 32 bits.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn of(self, text: &str) -> &str {
        text.get(self.range()).unwrap_or_default()
    }

    pub fn append(text: &mut String, addition: &str) -> Self {
        let start = text.len();
        text.push_str(addition);
        Self::new(start, text.len())
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Token {
    #[default]
    Null,
    True,
    False,
    Number,
    String,
    Object,
    Array,
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Item {
    pub token: Token,
    /// Left out of `children`: an unsigned field, or a part of the envelope.
    is_hidden: bool,
    pub key: Span,
    /// A scalar's text. For a container, its length is the number of items inside.
    pub text: Span,
}

impl Item {
    pub fn new(token: Token, key: Span, text: Span) -> Self {
        Self { token, is_hidden: false, key, text }
    }

    pub fn is_container(self) -> bool {
        matches!(self.token, Token::Object | Token::Array)
    }

    fn descendants(self) -> usize {
        if self.is_container() { self.text.range().end } else { 0 }
    }
}

/// The place of an item on its tape.
pub(crate) type Position = usize;

/// Items in document order: each container is followed by all that it holds.
#[derive(Debug, Default)]
pub(crate) struct Tape(Vec<Item>);

impl Tape {
    pub const ROOT: Position = 0;

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn item(&self, position: Position) -> Item {
        self.0.get(position).copied().unwrap_or_default()
    }

    pub fn push(&mut self, item: Item) -> Position {
        self.0.push(item);
        self.0.len() - 1
    }

    /// Ends the container at `position`, which then holds every later item.
    pub fn close(&mut self, position: Position) {
        let descendants = self.0.len() - position - 1;
        if let Some(container) = self.0.get_mut(position) {
            container.text = Span::new(0, descendants);
        }
    }

    /// Appends a copy of an item and its contents, under another key.
    pub fn copy(&mut self, position: Position, key: Span) {
        let item = self.item(position);
        self.push(Item { key, ..item });
        for inner in 1..=item.descendants() {
            self.push(self.item(position + inner));
        }
    }

    pub fn hide(&mut self, position: Position) {
        if let Some(item) = self.0.get_mut(position) {
            item.is_hidden = true;
        }
    }

    pub fn children(&self, parent: Position) -> impl Iterator<Item = (Position, Item)> + Clone {
        let mut next = parent + 1;
        let end = next + self.item(parent).descendants();
        std::iter::from_fn(move || {
            while next < end {
                let (position, item) = (next, *self.0.get(next)?);
                next += 1 + item.descendants();
                if !item.is_hidden {
                    return Some((position, item));
                }
            }
            None
        })
    }
}

/// A body whose text is still bytes, as the older schemes sign it.
#[derive(Debug)]
pub(crate) struct Document {
    /// A JSON body, then each value that had to be decoded.
    bytes: Vec<u8>,
    pub tape: Tape,
    /// A form, whose names may still stand for nested fields.
    pub is_flat_form: bool,
    pub max_fields: usize,
}

impl Document {
    /// Starts with `body`, and has room for `decoded` more bytes.
    pub fn new(body: &[u8], decoded: usize, max_fields: usize) -> Self {
        // Room for respelt values too, or for the spaces between as many as a forger may send.
        let spare = if max_fields == super::UNLIMITED { 256 } else { max_fields * 4 };
        let size = body.len() + decoded;
        let mut bytes = Vec::with_capacity(size + spare);
        bytes.extend_from_slice(body);
        let tape = Tape(Vec::with_capacity((size / 24 + 8).min(max_fields)));
        Self { bytes, tape, is_flat_form: false, max_fields }
    }

    /// Whether one more field would be over the limit. The root is no field.
    pub fn is_full(&self) -> bool {
        self.tape.len() > self.max_fields
    }

    /// Enough bytes for every name and value, with their separators. A buffer that had to grow
    /// would take three times as many.
    pub fn content_size(&self) -> usize {
        let size = |item: &Item| item.key.range().len() + item.text.range().len() + 4;
        self.tape.0.iter().map(size).sum()
    }

    pub fn bytes(&self, span: Span) -> &[u8] {
        self.bytes.get(span.range()).unwrap_or_default()
    }

    /// Stores the bytes that `write` appends.
    pub fn store(&mut self, write: impl FnOnce(&mut Vec<u8>)) -> Span {
        // The space keeps two broken halves of a character from joining into one.
        self.bytes.push(b' ');
        let start = self.bytes.len();
        write(&mut self.bytes);
        Span::new(start, self.bytes.len())
    }

    pub fn member(&self, parent: Position, name: &str) -> Option<(Position, Item)> {
        self.tape.children(parent).find(|(_, item)| self.bytes(item.key) == name.as_bytes())
    }

    /// Hides each top-level member whose name is `unwanted`.
    pub fn hide_members(&mut self, unwanted: impl Fn(&[u8]) -> bool) {
        let mut position = Tape::ROOT + 1;
        while position < self.tape.len() {
            let item = self.tape.item(position);
            if unwanted(self.bytes(item.key)) {
                self.tape.hide(position);
            }
            position += 1 + item.descendants();
        }
    }

    /// The same items over valid text, in which a broken character becomes U+FFFD.
    pub fn into_text(self) -> (String, Tape) {
        let mut tape = self.tape;
        let broken = match String::from_utf8(self.bytes) {
            Ok(text) => return (text, tape),
            Err(error) => error.into_bytes(),
        };
        let mut text = String::new();
        let mut mend = |span: &mut Span| {
            let bytes = broken.get(span.range()).unwrap_or_default();
            *span = Span::append(&mut text, &String::from_utf8_lossy(bytes));
        };
        for item in &mut tape.0 {
            mend(&mut item.key);
            if !item.is_container() {
                mend(&mut item.text);
            }
        }
        (text, tape)
    }
}
