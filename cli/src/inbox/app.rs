//! The user's program, which the host loads to reach its receiver's inbox.

use crate::host::{Host, Stop};
use crate::problem::{Exit, Problem};
use serde_json::{Value, json};

const FORMS: &str = "APP is module:receiver for the wheel's command, and file.mjs:receiver for \
                     npm's, both from the current directory.";

const PYTHON_ENVIRONMENT: &str = "It needs your server's environment, which cron does not set, and \
    for Django DJANGO_SETTINGS_MODULE. Import it by itself for the whole error.";

const NODE_ENVIRONMENT: &str = "It needs your server's environment variables. Run it by itself \
    with node for the whole error.";

const NEEDS_LOADER: &str = "Node alone cannot load all TypeScript, or imports such as ./db and @/db. \
    Install tsx, and put NODE_OPTIONS=\"--import tsx\" before this command. If you already have, \
    check that the import exists and that its package is installed.";

/// Node's codes for a file that it cannot find or read, where a bundler could.
const LOADER_CODES: [&str; 5] = [
    "ERR_MODULE_NOT_FOUND",
    "MODULE_NOT_FOUND",
    "ERR_UNKNOWN_FILE_EXTENSION",
    "ERR_UNSUPPORTED_DIR_IMPORT",
    "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX",
];

pub struct App<'a> {
    module: &'a str,
    name: &'a str,
}

impl<'a> App<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Problem> {
        // From the right, because a path on Windows has a colon too.
        match text.rsplit_once(':') {
            Some((module, name))
                if !module.is_empty() && !name.is_empty() && !name.contains(['/', '\\']) =>
            {
                Ok(Self { module, name })
            }
            _ => Err(Problem::usage("APP needs a module, a colon and a name.", FORMS)),
        }
    }

    /// What the inbox gives. A host loads the app each time, so a command asks only once.
    pub fn ask(&self, host: &mut Host, call: &str, argument: Value) -> Result<Value, Stop> {
        let Self { module, name } = self;
        let mut outcome = host.outcome(|| {
            json!({
                "do": "inbox", "module": module, "name": name, "call": call, "argument": argument,
            })
        })?;
        match outcome.get_mut("value") {
            Some(value) => Ok(value.take()),
            None => Err(self.problem(&outcome).into()),
        }
    }

    fn load_hint(&self, class: Option<&str>, code: Option<&str>) -> &'static str {
        let extension = self.module.rsplit_once('.').map(|(_, extension)| extension);
        let is_typescript = matches!(extension, Some("ts" | "mts" | "cts" | "tsx"));
        if code.is_some_and(|code| LOADER_CODES.contains(&code))
            || (is_typescript && class == Some("SyntaxError"))
        {
            NEEDS_LOADER
        } else if is_typescript || matches!(extension, Some("js" | "mjs" | "cjs" | "jsx")) {
            NODE_ENVIRONMENT
        } else {
            PYTHON_ENVIRONMENT
        }
    }

    /// Hosts leave out the message of an error that could quote a secret or a customer's details.
    fn problem(&self, outcome: &Value) -> Problem {
        let text = |name| outcome.get(name).and_then(Value::as_str).filter(|text| !text.is_empty());
        let Self { module, name } = self;
        let cause = ["class", "code", "message"].into_iter().filter_map(text).collect::<Vec<_>>();
        let cause = cause.join(": ");
        let cause = cause.trim_end_matches('.');
        let (message, hint) = match text("failed") {
            Some("find") => (format!("Cannot find the module {module}."), FORMS),
            Some("load") => (
                format!("Cannot load {module}: {cause}."),
                self.load_hint(text("class"), text("code")),
            ),
            Some("name") => (
                format!("{module} has no Receiver called {name}."),
                "Name one that it exports, or a function that gives one.",
            ),
            Some("configuration") => (format!("Cannot use the inbox: {cause}."), ""),
            _ => {
                let message = format!("The inbox's database failed: {cause}.");
                let problem = Problem::usage(message, "Check that it is running and reachable.");
                return Problem { exit: Exit::Failed, code: "store_failed", ..problem };
            }
        };
        Problem { code: "invalid_app", ..Problem::usage(message, text("hint").unwrap_or(hint)) }
    }
}
