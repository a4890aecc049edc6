//! The names in which a host and the core's steps talk, so that a misspelt one fails a type check.

use crate::{NOTICE, each, quoted};
use cashfree_webhooks::internal::receive::{
    Action, Happened, Level, QUIET_SECONDS, WAIT_SECONDS, flag,
};

const CONSTANTS: [(&str, u32, &str); 2] = [
    ("WAIT_SECONDS", WAIT_SECONDS, " How long a copy waits for the holder of a lease."),
    ("QUIET_SECONDS", QUIET_SECONDS, " The least time between two log lines of one topic."),
];

fn unions(separator: &str) -> [(&'static str, String); 3] {
    [
        ("Happened", quoted(Happened::ALL, separator)),
        ("Action", quoted(Action::ALL, separator)),
        ("Level", quoted(Level::ALL, separator)),
    ]
}

pub fn python() -> String {
    let constants = each(flag::ALL.iter().chain(&CONSTANTS), |(name, value, doc)| {
        format!("{name} = {value}  #{doc}\n")
    });
    let unions = each(unions(", "), |(name, members)| format!("    {name} = Literal[{members}]\n"));
    format!(
        "# {NOTICE}\n# ruff: noqa: E501\n# fmt: off\n\n{constants}\n\
         TYPE_CHECKING = False\nif TYPE_CHECKING:\n    from typing import Literal\n\n{unions}"
    )
}

pub fn typescript() -> String {
    let constants = each(flag::ALL.iter().chain(&CONSTANTS), |(name, value, doc)| {
        format!("/**{doc} */\nexport const {name} = {value};\n")
    });
    let unions =
        each(unions(" | "), |(name, members)| format!("export type {name} = {members};\n"));
    format!("// {NOTICE}\n\n{constants}\n{unions}")
}
