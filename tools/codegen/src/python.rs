//! The wheel's type stubs.

use crate::{NOTICE, each, quoted};
use cashfree_webhooks::Source;
use cashfree_webhooks::incident::Instrument;
use cashfree_webhooks::internal::{
    DEFAULT_MAX_BODY_BYTES, DEFAULT_TOLERANCE, EVENTS, EventType, Field, Kind, UNKNOWN,
    all_choices, all_shapes, events_of, pascal_case,
};
use cashfree_webhooks::testing::{FindingCode, Verdict};

fn type_of(kind: Kind) -> String {
    match kind {
        Kind::Id | Kind::Reference | Kind::Text => "str".into(),
        Kind::Amount => "Decimal".into(),
        Kind::Time => "datetime".into(),
        Kind::Int => "int".into(),
        Kind::Bool => "bool".into(),
        Kind::Tags => "dict[str, str | None]".into(),
        Kind::Any => "Any".into(),
        Kind::Choice(choices) => choices.name.into(),
        Kind::Record(shape) => shape.name.into(),
        Kind::RecordOrText(shape) => format!("{} | str", shape.name),
        Kind::List(item) => format!("list[{}]", type_of(*item)),
    }
}

/// `Final` makes it read-only, as it is at run time.
fn attribute(field: &Field) -> String {
    let none = if field.is_required { "" } else { " | None" };
    format!("    {}: Final[{}{none}]\n", field.name, type_of(field.kind))
}

fn event_class(variant: &str, doc: &str, name: &str, data: &str) -> String {
    format!(
        "\n@final\nclass {variant}Event(Event):\n    \"\"\"{}\"\"\"\n\n    \
         @property\n    def type(self) -> Literal[{name:?}]: ...\n    \
         @property\n    def data(self) -> {data}: ...\n",
        doc.trim()
    )
}

pub fn union_name(source: Source) -> String {
    format!("Any{}Event", pascal_case(source.as_str()))
}

fn union<'a>(name: &str, events: impl IntoIterator<Item = &'a EventType>) -> String {
    let members = each(events, |event| format!("{}Event | ", event.variant));
    format!("{name}: TypeAlias = {members}UnknownEvent\n")
}

pub fn events() -> String {
    let choices = each(all_choices(), |choices| {
        format!("{}: TypeAlias = Literal[{}] | str\n", choices.name, quoted(choices.values, ", "))
    });
    let shapes = each(all_shapes(), |shape| {
        let (doc, fields) = (shape.doc.trim(), each(shape.fields, attribute));
        format!("\n@final\nclass {}(Record):\n    \"\"\"{doc}\"\"\"\n\n{fields}", shape.name)
    });
    let events =
        each(EVENTS, |event| event_class(event.variant, event.doc, event.name, event.shape.name));
    let doc = "A type that this release does not know, or one whose required field is unreadable.";
    let unknown = event_class("Unknown", doc, UNKNOWN, "dict[str, Any]");
    let unions = each(Source::ALL, |source| union(&union_name(*source), events_of(*source)));
    format!(
        "# {NOTICE}\n\n\
         from datetime import datetime\n\
         from decimal import Decimal\n\
         from typing import Any, Final, Literal, TypeAlias, final\n\n\
         from ._native import Event, Record\n\n\
         {choices}{shapes}{events}{unknown}\n{unions}{}",
        union("AnyEvent", EVENTS)
    )
}

pub fn names() -> String {
    let sources = each(Source::ALL, |source| format!("    \"{source}\",\n"));
    let findings = each(FindingCode::ALL, |code| format!("    \"{code}\",\n"));
    format!(
        "Source: TypeAlias = Literal[\n{sources}]\nInstrument: TypeAlias = Literal[{}]\n\
         FindingCode: TypeAlias = Literal[\n{findings}]\nVerdict: TypeAlias = Literal[{}]\n",
        quoted(Instrument::ALL, ", "),
        quoted(Verdict::ALL, ", ")
    )
}

/// One overload for each source, so that `verify` returns that source's union.
pub fn verifier() -> String {
    let overload = |source: &str, union: &str| {
        format!(
            "    @overload\n    def __new__(\n        cls,\n        secret: Secret,\n        source: {source},\n        \
             tolerance: float | None = {},\n        max_body_bytes: int = {DEFAULT_MAX_BODY_BYTES},\n    \
             ) -> Verifier[events.{union}]: ...\n",
            DEFAULT_TOLERANCE.as_secs()
        )
    };
    let known = each(Source::ALL, |source| {
        let default = if *source == Source::Payments { " = \"payments\"" } else { "" };
        overload(&format!("Literal[\"{source}\"]{default}"), &union_name(*source))
    });
    known + &overload("Source", "AnyEvent")
}
