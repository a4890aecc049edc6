//! `events`

use crate::arguments::Arguments;
use crate::host::Host;
use crate::problem::Exit;
use crate::terminal::Style;
use cashfree_webhooks::Source;
use cashfree_webhooks::internal::events_of;
use serde_json::{Map, json};

pub fn run(host: &mut Host, arguments: &Arguments) -> Exit {
    let is_listed = |source: &Source| arguments.chosen_source.is_none_or(|only| only == *source);
    let sources = Source::ALL.iter().copied().filter(is_listed);
    let types = |source| events_of(source).map(|event| event.name);
    if arguments.as_json {
        let sources: Map<_, _> =
            sources.map(|source| (source.to_string(), types(source).collect())).collect();
        host.stdout.json(&json!({ "ok": true, "sources": sources }));
        return Exit::Ok;
    }
    for source in sources {
        host.stdout.styled(Style::Strong, source.as_str()).line("");
        types(source).for_each(|name| host.stdout.line(&format!("  {name}")));
    }
    Exit::Ok
}
