//! `inbox`

mod app;
mod entry;

use crate::arguments::Arguments;
use crate::host::{Host, Stop};
use crate::problem::{Exit, Problem, did_you_mean};
use crate::terminal::{Style, span};
use app::App;
use cashfree_webhooks::internal::receive::store::PAGE_SIZE;
use entry::Entry;
use serde_json::{Value, json};

const SEE_HELP: &str = "See cashfree-webhooks inbox --help.";

const NO_ENTRY: &str = "No entry has that key. It may have been handled; list shows the others.";

type Action = fn(&mut Host, &App<'_>, &Arguments) -> Result<Exit, Stop>;

/// Each with the one thing that it takes.
const ACTIONS: [(&str, &str, Action); 6] = [
    ("list", "--page", list),
    ("show", "KEY", show),
    ("run", "KEY", run_one),
    ("drain", "--limit", drain),
    ("discard", "KEY", discard),
    ("summary", "--max-age", summary),
];

pub fn run(host: &mut Host, arguments: &Arguments) -> Result<Exit, Stop> {
    let app = App::parse(arguments.operand(0))?;
    let (typed, names) = (arguments.operand(1), ACTIONS.map(|(name, ..)| name));
    let (name, takes, action) =
        ACTIONS.into_iter().find(|(name, ..)| *name == typed).ok_or_else(|| {
            let message = format!("ACTION must be one of {}.", names.join(", "));
            Problem::usage(message, did_you_mean(typed, names.into_iter()) + SEE_HELP)
        })?;
    let given = [
        ("KEY", key(arguments) != "-"),
        ("--page", arguments.page.is_some()),
        ("--limit", arguments.limit.is_some()),
        ("--max-age", arguments.max_age_ms.is_some()),
    ];
    for (what, is_given) in given {
        let message = match (is_given, what == takes) {
            (true, false) => format!("inbox {name} takes no {what}."),
            (false, true) if what == "KEY" => format!("inbox {name} needs KEY."),
            _ => continue,
        };
        return Err(Problem::usage(message, SEE_HELP).into());
    }
    action(host, &app, arguments)
}

fn key(arguments: &Arguments) -> &str {
    arguments.operand(2)
}

fn number(object: &Value, name: &str) -> u64 {
    object.get(name).and_then(Value::as_u64).unwrap_or_default()
}

fn no_entry() -> Stop {
    Problem { exit: Exit::Failed, code: "not_found", ..Problem::usage(NO_ENTRY, "") }.into()
}

fn list(host: &mut Host, app: &App<'_>, arguments: &Arguments) -> Result<Exit, Stop> {
    let page = arguments.page.unwrap_or(1);
    let rows = app.ask(host, "entries", json!(page))?;
    let entries: Vec<_> = rows.as_array().into_iter().flatten().map(Entry::from).collect();
    let next_page = (entries.len() >= PAGE_SIZE as usize).then(|| page as u64 + 1);
    if arguments.as_json {
        let entries: Vec<_> = entries.iter().map(Entry::to_json).collect();
        host.stdout.json(&json!({ "ok": true, "entries": entries, "next_page": next_page }));
    } else if entries.is_empty() {
        host.stderr.line(if page == 1 { "The inbox is empty." } else { "That page is empty." });
    } else {
        entry::print_table(&mut host.stdout, &entries);
        next_page.inspect(|next| host.stderr.note(&format!("For any more, pass --page {next}.")));
    }
    Ok(Exit::Ok)
}

fn show(host: &mut Host, app: &App<'_>, arguments: &Arguments) -> Result<Exit, Stop> {
    let row = app.ask(host, "entry", json!(key(arguments)))?;
    if row.is_null() {
        return Err(no_entry());
    }
    let mut entry = Entry::from(&row).to_json();
    let event = row.get("event").and_then(Value::as_str).map(serde_json::from_str::<Value>);
    let event = event.and_then(Result::ok).unwrap_or_default();
    let is_readable = !event.is_null();
    entry.insert("event".into(), event);
    if arguments.as_json {
        host.stdout.json(&json!({ "ok": true, "entry": entry }));
    } else {
        host.stdout.lines(&serde_json::to_string_pretty(&entry).unwrap_or_default());
        if !is_readable {
            host.stderr.note("The saved body cannot be read as an event.");
        }
    }
    Ok(Exit::Ok)
}

fn run_one(host: &mut Host, app: &App<'_>, arguments: &Arguments) -> Result<Exit, Stop> {
    let code = app.ask(host, "run", json!(key(arguments)))?;
    let code = code.as_str().unwrap_or_default();
    if code == "not_found" {
        return Err(no_entry());
    }
    let is_ok = matches!(code, "handled" | "duplicate");
    if arguments.as_json {
        host.stdout.json(&json!({ "ok": is_ok, "result": code }));
    } else {
        host.stdout.styled(if is_ok { Style::Good } else { Style::Bad }, code).line("");
        match code {
            "ignored" => {
                host.stderr.note("APP has no handler for this type. Does its module add them all?");
            }
            "needs_review" => host.stderr.note("A person must still look. show gives the reason."),
            _ => {}
        }
    }
    Ok(Exit::of(is_ok))
}

fn drain(host: &mut Host, app: &App<'_>, arguments: &Arguments) -> Result<Exit, Stop> {
    let counts = app.ask(host, "drain", json!(arguments.limit.unwrap_or(PAGE_SIZE as usize)))?;
    let (handled, failed) = (number(&counts, "handled"), number(&counts, "failed"));
    if arguments.as_json {
        host.stdout.json(&json!({ "ok": failed == 0, "handled": handled, "failed": failed }));
    } else {
        host.stdout.line(&format!("{handled} handled, {failed} failed."));
    }
    Ok(Exit::of(failed == 0))
}

fn discard(host: &mut Host, app: &App<'_>, arguments: &Arguments) -> Result<Exit, Stop> {
    if app.ask(host, "discard", json!(key(arguments)))? != true {
        return Err(no_entry());
    }
    match arguments.as_json {
        true => host.stdout.json(&json!({ "ok": true, "result": "discarded" })),
        false => host.stdout.line("discarded"),
    }
    Ok(Exit::Ok)
}

fn summary(host: &mut Host, app: &App<'_>, arguments: &Arguments) -> Result<Exit, Stop> {
    let counts = app.ask(host, "summary", Value::Null)?;
    let (waiting, dead) = (number(&counts, "waiting"), number(&counts, "dead"));
    let seconds = counts.get("oldest").and_then(Value::as_f64);
    let is_ok = seconds.zip(arguments.max_age_ms).is_none_or(|(age, ms)| age * 1e3 <= ms as f64);
    let oldest = seconds.map(|seconds| seconds as u64);
    let reasons = counts.get("reasons").and_then(Value::as_object).cloned().unwrap_or_default();
    if arguments.as_json {
        host.stdout.json(&json!({
            "ok": is_ok, "waiting": waiting, "dead": dead, "oldest": oldest, "reasons": reasons,
        }));
    } else {
        let age = oldest.map(|seconds| format!(" The oldest arrived {} ago.", span(seconds)));
        host.stdout.line(&format!("{waiting} waiting, {dead} dead.{}", age.unwrap_or_default()));
        for (reason, count) in &reasons {
            host.stdout.line(&format!("  {reason}: {count}"));
        }
        if !is_ok {
            host.stderr.styled(Style::Bad, "failed:").line(" An entry is older than --max-age.");
        }
    }
    Ok(Exit::of(is_ok))
}
