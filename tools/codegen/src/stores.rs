//! The store format, as a Python module.

use crate::{NOTICE, each, quoted};
use cashfree_webhooks::internal::receive::store_format::{self as format, Dialect};

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").replace("( ", "(").replace(" )", ")")
}

/// `[sql, [parameter names]]`, in `brackets`, with each parameter written as `marker` says.
fn statement(template: &str, marker: fn(usize) -> String, brackets: [&str; 2]) -> String {
    let mut pieces = template.split(['{', '}']);
    let mut sql = pieces.next().unwrap_or_default().to_owned();
    let mut names = Vec::new();
    while let (Some(name), Some(rest)) = (pieces.next(), pieces.next()) {
        names.push(name);
        sql.extend([&marker(names.len()), rest]);
    }
    let [open, close] = brackets;
    format!("{open}{:?}, [{}]{close}", one_line(&sql), quoted(names, ", "))
}

fn sql(dialect: &Dialect, marker: fn(usize) -> String, brackets: [&str; 2]) -> String {
    each(dialect.operations, |(operation, templates)| {
        let statements = each(templates, |template| {
            let template = template.replace("{now}", dialect.now);
            format!("        {},\n", statement(&template, marker, brackets))
        });
        format!("    {operation:?}: [\n{statements}    ],\n")
    })
}

fn lua() -> String {
    each(format::REDIS, |(operation, script)| {
        format!("    {operation:?}: {:?},\n", one_line(script))
    })
}

fn constants() -> [(&'static str, String); 8] {
    [
        ("MEMORY_RETENTION", format::MEMORY_RETENTION.to_string()),
        ("DURABLE_RETENTION", format::DURABLE_RETENTION.to_string()),
        ("MAX_RETENTION", format::MAX_RETENTION.to_string()),
        ("DEFAULT_TIMEOUT", format::DEFAULT_TIMEOUT.to_string()),
        ("DEFAULT_NAMESPACE", format!("{:?}", format::DEFAULT_NAMESPACE)),
        ("NAMESPACE_PATTERN", format!("{:?}", format::NAMESPACE_PATTERN)),
        ("NAMESPACE_RULE", format!("{:?}", format::NAMESPACE_RULE)),
        ("REDIS_PREFIX", format!("{:?}", format::REDIS_PREFIX)),
    ]
}

pub fn python() -> String {
    let table = |name: &str, rows: String| {
        format!("\n{name}: dict[str, list[tuple[str, list[str]]]] = {{\n{rows}}}\n")
    };
    [
        format!("# {NOTICE}\n# ruff: noqa: E501\n# fmt: off\n\n"),
        each(constants(), |(name, value)| format!("{name} = {value}\n")),
        format!("\nREDIS = {{\n{}}}\n", lua()),
        table("SQLITE", sql(&format::SQLITE, |_| "?".into(), ["(", ")"])),
        table("POSTGRES", sql(&format::POSTGRES, |_| "%s".into(), ["(", ")"])),
    ]
    .concat()
}
