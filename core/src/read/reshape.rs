//! Gives an older layout of an event the members of the current one.

use super::names::{is_same_choice, snake_case};
use crate::body::{Item, Position, Span, Tape, Token};
use crate::catalogue::declaration::OlderLayout;

pub(super) struct Editor<'a> {
    pub text: &'a mut String,
    pub tape: &'a mut Tape,
}

impl Editor<'_> {
    /// Returns the payload to read: the one given, or a new one appended to the tape.
    pub fn modernise(&mut self, layout: OlderLayout, data: Position) -> Position {
        match layout {
            OlderLayout::TerminalInRefund => lift_terminal(self, data),
            OlderLayout::FlatIncident => nest_incident(self, data),
        }
    }

    /// A member that is there and not null.
    fn member(&self, object: Position, name: &str) -> Option<Position> {
        (self.tape.children(object))
            .find(|(_, item)| {
                item.token != Token::Null && snake_case(item.key.of(self.text)) == name
            })
            .map(|(position, _)| position)
    }

    fn text_of(&self, object: Position, name: &str) -> Option<&str> {
        let item = self.tape.item(self.member(object, name)?);
        (!item.is_container()).then(|| item.text.of(self.text))
    }

    fn object(&mut self, key: &str, fill: impl FnOnce(&mut Self)) -> Position {
        let key = Span::append(self.text, key);
        let position = self.tape.push(Item::new(Token::Object, key, Span::default()));
        fill(self);
        self.tape.close(position);
        position
    }

    fn copy(&mut self, from: Option<Position>, key: &str) {
        if let Some(position) = from {
            self.tape.copy(position, Span::append(self.text, key));
        }
    }

    /// A copy of `object`, with the members that `add` appends.
    fn extended(&mut self, object: Position, add: impl FnOnce(&mut Self)) -> Position {
        let members: Vec<_> = self.tape.children(object).collect();
        self.object("", |editor| {
            for (position, item) in members {
                editor.tape.copy(position, item.key);
            }
            add(editor);
        })
    }
}

/// 2022 refunds have the terminal inside `refund`; later ones have it beside.
fn lift_terminal(editor: &mut Editor<'_>, data: Position) -> Position {
    let inner =
        editor.member(data, "refund").and_then(|refund| editor.member(refund, "terminal_details"));
    let inner = inner.filter(|position| editor.tape.item(*position).token == Token::Object);
    if inner.is_none() || editor.member(data, "terminal_details").is_some() {
        return data;
    }
    editor.extended(data, |editor| editor.copy(inner, "terminal_details"))
}

/// Builds `incident` and `instruments` from a flat alert. The mapping is inferred from one sample.
fn nest_incident(editor: &mut Editor<'_>, data: Position) -> Position {
    if editor.member(data, "incident").is_some() || editor.member(data, "incident_id").is_none() {
        return data;
    }
    editor.extended(data, |editor| {
        editor.object("incident", |editor| flat_incident(editor, data));
        editor.object("instruments", |editor| flat_instruments(editor, data));
    })
}

fn flat_incident(editor: &mut Editor<'_>, data: Position) {
    for name in ["id", "impact", "type", "start_time", "end_time"] {
        editor.copy(editor.member(data, &["incident_", name].concat()), name);
    }
    editor.copy(editor.member(data, "message"), "message");
    let status = match editor.text_of(data, "is_resolved") {
        Some("true" | "1") => "RESOLVED",
        Some("false" | "0") => "OPEN",
        _ => return,
    };
    let (key, status) = (Span::append(editor.text, "status"), Span::append(editor.text, status));
    editor.tape.push(Item::new(Token::String, key, status));
}

fn flat_instruments(editor: &mut Editor<'_>, data: Position) {
    let modes = [
        ("CREDIT_CARD", "card"),
        ("DEBIT_CARD", "card"),
        ("NET_BANKING", "net_banking"),
        ("UPI", "upi"),
        ("WALLET", "wallet"),
    ];
    let sent = editor.text_of(data, "payment_mode").unwrap_or_default();
    let Some((_, instrument)) = modes.into_iter().find(|(mode, _)| is_same_choice(sent, mode))
    else {
        return;
    };
    editor.object(instrument, |editor| {
        let listed = editor
            .member(data, "issuers")
            .filter(|issuers| !editor.tape.item(*issuers).text.range().is_empty());
        editor.copy(listed.or(editor.member(data, "bank_name")), "issuers");
        if instrument == "card" {
            editor.copy(editor.member(data, "payment_mode"), "type");
            editor.copy(editor.member(data, "card_type"), "scheme");
        }
    });
}
