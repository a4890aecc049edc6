//! The names in which a host and the core's steps talk, so that a misspelt one fails a type check.

use crate::{NOTICE, each, quoted};
use cashfree_webhooks::internal::receive::{
    AUTO_DRAIN_SECONDS, Action, DRAINED_WITH_A_REQUEST, Happened, Level, Nesting, Notice, Patience,
    QUIET_SECONDS, REASON_PATTERN, REASON_RULE, StoreKind, Via,
};

fn constants() -> [(&'static str, String); 5] {
    [
        ("QUIET_SECONDS", QUIET_SECONDS.to_string()),
        ("AUTO_DRAIN_SECONDS", AUTO_DRAIN_SECONDS.to_string()),
        ("DRAINED_WITH_A_REQUEST", DRAINED_WITH_A_REQUEST.to_string()),
        ("REASON_PATTERN", format!("{REASON_PATTERN:?}")),
        ("REASON_RULE", format!("{REASON_RULE:?}")),
    ]
}

fn unions(separator: &str) -> [(&'static str, String); 8] {
    [
        ("Happened", quoted(Happened::ALL, separator)),
        ("Action", quoted(Action::ALL, separator)),
        ("Level", quoted(Level::ALL, separator)),
        ("Notice", quoted(Notice::ALL, separator)),
        ("Via", quoted(Via::ALL, separator)),
        ("StoreKind", quoted(StoreKind::ALL, separator)),
        ("Patience", quoted(Patience::ALL, separator)),
        ("Nesting", quoted(Nesting::ALL, separator)),
    ]
}

pub fn python() -> String {
    let constants = each(constants(), |(name, value)| format!("{name} = {value}\n"));
    let unions = each(unions(", "), |(name, members)| format!("{name} = Literal[{members}]\n"));
    format!(
        "# {NOTICE}\n# ruff: noqa: E501\n# fmt: off\n\nfrom typing import Literal\n\n{constants}\n{unions}"
    )
}

pub fn typescript() -> String {
    let constants = each(constants(), |(name, value)| format!("export const {name} = {value};\n"));
    let unions =
        each(unions(" | "), |(name, members)| format!("export type {name} = {members};\n"));
    format!("// {NOTICE}\n\n{constants}\n{unions}")
}
