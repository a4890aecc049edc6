//! The `cashfree-webhooks` command, less its I/O, which `host` asks Python or Node to do.

#![forbid(unsafe_code)]
#![deny(
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic,
    clippy::unreachable,
    clippy::indexing_slicing,
    clippy::string_slice
)]

mod arguments;
mod check;
mod encoding;
mod events;
mod help;
mod host;
mod inbox;
mod probes;
mod problem;
mod request;
mod sample;
mod saved;
mod schema;
mod secret;
mod send;
mod sign;
mod terminal;
mod url;
mod verify;

use arguments::{Arguments, Command};
use host::{Host, Stop};
use problem::{Exit, Problem};
use serde_json::json;

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Takes the run so far, and gives what to print and what to do next. Both are JSON.
pub fn step(transcript: &str) -> String {
    let mut host = Host::new(transcript);
    let exit = match run(&mut host) {
        Ok(exit) => exit,
        Err(Stop::Needs(action)) => return host.finish(action),
        Err(Stop::Problem(problem)) => {
            // The problem may be that the arguments cannot be parsed.
            let as_json = host.arguments.iter().any(|word| word == "--json");
            host.report(&problem, as_json);
            problem.exit
        }
    };
    host.finish(json!({ "do": "exit", "code": exit as u8 }))
}

fn run(host: &mut Host) -> Result<Exit, Stop> {
    let arguments = Arguments::parse(&host.arguments)?;
    if arguments.wants_help || arguments.wants_version {
        let help = help::text(arguments.grammar);
        match (arguments.wants_help, arguments.as_json) {
            (true, true) => host.stdout.json(&json!({ "ok": true, "help": help })),
            (true, false) => host.stdout.lines(&help),
            (false, true) => host.stdout.json(&json!({ "ok": true, "version": VERSION })),
            (false, false) => host.stdout.line(&format!("cashfree-webhooks {VERSION}")),
        }
        return Ok(Exit::Ok);
    }
    let Some(grammar) = arguments.grammar else {
        if arguments.as_json {
            return Err(Problem::usage("Name a command.", "See cashfree-webhooks --help.").into());
        }
        host.stderr.lines(&help::text(None));
        return Ok(Exit::Usage);
    };
    match grammar.command {
        Command::Events => Ok(events::run(host, &arguments)),
        Command::Sample => sample::run(host, &arguments),
        Command::Sign => sign::run(host, &arguments),
        Command::Verify => verify::run(host, &arguments),
        Command::Send => send::run(host, &arguments),
        Command::Check => check::run(host, &arguments),
        Command::Inbox => inbox::run(host, &arguments),
        Command::Schema => Ok(schema::run(host, &arguments)?),
    }
}
