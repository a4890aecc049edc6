//! The older schemes, which sign a body's values rather than its bytes.

use crate::body::{self, Document, Item, Position, Tape, Token};
use crate::catalogue::source::{BodyScheme, SIGNATURE_FIELD};
use crate::error::{ErrorCode, VerificationError};

const FIXED_ORDER: [&str; 7] =
    ["orderId", "orderAmount", "referenceId", "txStatus", "paymentMode", "txMsg", "txTime"];

impl BodyScheme {
    /// Whether a top-level field may reach the event.
    fn keeps(self, name: &[u8]) -> bool {
        match self {
            Self::NestedValues | Self::SortedValues => name != SIGNATURE_FIELD.as_bytes(),
            Self::PrefixedPairs => name.starts_with(b"cf_"),
            Self::FixedOrder => FIXED_ORDER.iter().any(|signed| signed.as_bytes() == name),
            // The type and the time are unsigned, but there is no event without them.
            Self::DataValues => matches!(name, b"data" | b"event_type" | b"event_time"),
        }
    }

    /// Builds the signed message, and hides the fields that it leaves out.
    pub fn signed_message(self, document: &mut Document) -> Result<Vec<u8>, VerificationError> {
        refuse_repeats(document)?;
        if self == Self::DataValues && document.is_flat_form {
            body::nest(document, document.max_fields)?;
            refuse_repeats(document)?;
        }
        document.hide_members(|name| !self.keeps(name));
        let mut message = Message { document, bytes: Vec::with_capacity(document.content_size()) };
        match self {
            Self::NestedValues => message.walk(Tape::ROOT),
            Self::SortedValues | Self::PrefixedPairs => {
                for (_, item) in sorted_members(document, Tape::ROOT) {
                    if self == Self::PrefixedPairs {
                        message.bytes.extend_from_slice(document.bytes(item.key));
                    }
                    message.flat_value(item)?;
                }
            }
            Self::FixedOrder => {
                for (_, item) in
                    FIXED_ORDER.iter().filter_map(|name| document.member(Tape::ROOT, name))
                {
                    message.flat_value(item)?;
                }
            }
            Self::DataValues => {
                let data = document
                    .member(Tape::ROOT, "data")
                    .filter(|(_, item)| item.token == Token::Object);
                let (data, _) =
                    data.ok_or_else(|| body::invalid("The body has no data object.".into()))?;
                for (position, _) in sorted_members(document, data) {
                    message.java_value(position);
                }
            }
        }
        Ok(message.bytes)
    }
}

/// The value of the `signature` field. A space in it was a `+` that the sender left unescaped.
pub(crate) fn signature_field(document: &Document) -> Result<Vec<u8>, VerificationError> {
    match document.member(Tape::ROOT, SIGNATURE_FIELD) {
        Some((_, item)) if item.token == Token::String && !item.text.range().is_empty() => {
            Ok(document
                .bytes(item.text)
                .iter()
                .map(|byte| if *byte == b' ' { b'+' } else { *byte })
                .collect())
        }
        _ => Err(missing_signature_field()),
    }
}

pub(crate) fn missing_signature_field() -> VerificationError {
    VerificationError::new(
        ErrorCode::MissingSignature,
        "The body has no signature field.",
        "This source signs inside the body. Pass the whole body, and check that source names the \
         product and version set in the Cashfree dashboard.",
    )
}

fn sorted_members(document: &Document, object: Position) -> impl Iterator<Item = (Position, Item)> {
    let named = |(position, item): (Position, Item)| (document.bytes(item.key), position);
    let members = body::sorted(document.tape.children(object).map(named).collect());
    members.into_iter().map(|(_, position)| (position, document.tape.item(position)))
}

/// With a name twice, the value that was signed might not be the value that is read.
fn refuse_repeats(document: &Document) -> Result<(), VerificationError> {
    let objects = (0..document.tape.len())
        .filter(|position| document.tape.item(*position).token == Token::Object);
    for object in objects {
        let mut names = sorted_members(document, object).map(|(_, item)| document.bytes(item.key));
        let mut previous = None;
        if names.any(|name| previous.replace(name) == Some(name)) {
            return Err(body::invalid("The body repeats a field name.".into()));
        }
    }
    Ok(())
}

struct Message<'a> {
    document: &'a Document,
    bytes: Vec<u8>,
}

impl Message<'_> {
    /// A scalar as PHP joins it, since the samples for schemes 3 to 6 are in PHP.
    fn php_value(&mut self, item: Item) {
        match item.token {
            Token::Number | Token::String => {
                self.bytes.extend_from_slice(self.document.bytes(item.text))
            }
            Token::True => self.bytes.push(b'1'),
            _ => {}
        }
    }

    fn flat_value(&mut self, item: Item) -> Result<(), VerificationError> {
        if item.is_container() {
            return Err(body::invalid(
                "The body has a nested value, which this scheme cannot sign.".into(),
            ));
        }
        self.php_value(item);
        Ok(())
    }

    fn walk(&mut self, position: Position) {
        let document = self.document;
        let item = document.tape.item(position);
        match item.token {
            Token::Object => {
                sorted_members(document, position).for_each(|(child, _)| self.walk(child))
            }
            Token::Array => {
                document.tape.children(position).for_each(|(child, _)| self.walk(child))
            }
            _ => self.php_value(item),
        }
    }

    /// A value as Java prints it, since the sample for scheme 7 is in Java.
    fn java_value(&mut self, position: Position) {
        let document = self.document;
        let item = document.tape.item(position);
        let [opener, closer] = match item.token {
            Token::Object => *b"{}",
            Token::Array => *b"[]",
            _ => return self.bytes.extend_from_slice(document.bytes(item.text)),
        };
        self.bytes.push(opener);
        for (index, (child, member)) in document.tape.children(position).enumerate() {
            if index > 0 {
                self.bytes.extend_from_slice(b", ");
            }
            if item.token == Token::Object {
                self.bytes.extend_from_slice(document.bytes(member.key));
                self.bytes.push(b'=');
            }
            self.java_value(child);
        }
        self.bytes.push(closer);
    }
}
