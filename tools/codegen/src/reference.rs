//! The event reference.

use crate::schema::{kind_name, sources_of};
use crate::{NOTICE, each};
use cashfree_webhooks::internal::{
    Basis, EVENTS, EventType, Field, Key, Kind, Status, all_choices, all_shapes,
};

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

fn words(text: &str) -> String {
    codes(&text.split_whitespace().collect::<Vec<_>>())
}

fn is_success(status: &Status) -> String {
    format!("`{}` is {}", status.path, words(status.successes).replace(", ", " or "))
}

fn key_parts(key: &Key) -> String {
    match key {
        Key::Id => "nothing".into(),
        Key::Success("") => "a fixed ending".into(),
        Key::Success(paths) => words(paths),
        Key::Change(paths) => words(&format!("@time {paths}")),
        Key::ByStatus(status, success, rest) => {
            format!("If {}: {}. Else: {}", is_success(status), key_parts(success), key_parts(rest))
        }
    }
}

fn event_row(event: &EventType) -> String {
    let basis = if event.basis == Basis::Documented { "documented" } else { "inferred" };
    let (name, others, class, doc) =
        (event.name, also(event.other_names), event.variant, event.doc);
    let status = each(event.status, |status| format!("<br>Success: {}.", is_success(status)));
    format!(
        "| `{name}`{others}<br>`{class}Event` |{doc}{status} | {}, {basis} | {} | {} |\n",
        link(event.shape.name),
        codes(event.identity),
        key_parts(event.key)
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
    let events = each(
        EVENTS.chunk_by(|a, b| a.family.id_prefix() == b.family.id_prefix()),
        |family| {
            format!(
                "\n### {}\n\nSources: {}.\n\n| Type and class | Meaning | `data` | Id | The key adds |\n|---|---|---|---|---|\n{}",
                codes(&[family[0].family.id_prefix()]),
                codes(&sources_of(&family[0])),
                each(family, event_row)
            )
        },
    );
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
