//! The event reference.

use crate::schema::{kind_name, sources_of};
use crate::{NOTICE, each};
use cashfree_webhooks::internal::{Basis, EVENTS, EventType, Field, Kind, all_choices, all_shapes};

const INTRODUCTION: &str = include_str!("reference.md");

fn codes<'a>(items: impl IntoIterator<Item = &'a &'a str>) -> String {
    items.into_iter().map(|item| format!("`{item}`")).collect::<Vec<_>>().join(", ")
}

fn link(name: &str) -> String {
    format!("[{name}](#{})", name.to_lowercase())
}

fn also(names: &[&str]) -> String {
    if names.is_empty() { String::new() } else { format!(" (also {})", codes(names)) }
}

fn event_row(event: &EventType) -> String {
    let basis = if event.basis == Basis::Documented { "documented" } else { "inferred" };
    let (name, others, class, doc) =
        (event.name, also(event.other_names), event.variant, event.doc);
    format!(
        "| `{name}`{others}<br>`{class}Event` |{doc} | {}, {basis} | {} |\n",
        link(event.shape.name),
        codes(event.identity)
    )
}

fn field_row(field: &Field) -> String {
    let named = field
        .kind
        .shape()
        .map(|shape| shape.name)
        .or(field.kind.choices().map(|choices| choices.name));
    let item = named.map_or_else(|| kind_name(field.kind).into(), link);
    let kind = match field.kind {
        Kind::List(_) => format!("list of {item}"),
        Kind::RecordOrText(_) => format!("{item} or text"),
        _ => item,
    };
    let required = if field.is_required { ", **required**" } else { "" };
    format!("| `{}`{} | {kind}{required} |\n", field.name, also(field.other_names))
}

pub fn page() -> String {
    let events = each(EVENTS.chunk_by(|a, b| a.family == b.family), |family| {
        format!(
            "\n### {}\n\nSources: {}.\n\n| Type and class | Meaning | `data` | Identity |\n|---|---|---|---|\n{}",
            codes(&[family[0].family.id_prefix()]),
            codes(&sources_of(&family[0])),
            each(family, event_row)
        )
    });
    let mut shapes = all_shapes();
    shapes.sort_by_key(|shape| shape.name);
    let shapes = each(shapes, |shape| {
        format!(
            "\n### {}\n\n{}\n\n| Field | Kind |\n|---|---|\n{}",
            shape.name,
            shape.doc.trim(),
            each(shape.fields, field_row)
        )
    });
    let choices = each(all_choices(), |choices| {
        format!("\n### {}\n\n{}\n", choices.name, codes(choices.values))
    });
    format!(
        "<!-- {NOTICE} -->\n\n{INTRODUCTION}\n## Events\n{events}\n## Objects\n{shapes}\n## Enums\n{choices}"
    )
}
