//! What passes between the command and its host, as JSON.
//!
//! The host calls [`step`](super::step) with everything that has happened so far, prints what comes
//! back, and does the one action asked for. The command runs from its start each time, taking the
//! recorded outcomes in order, so it reads like ordinary code and the engine keeps no state.

use crate::problem::Problem;
use crate::terminal::{Stream, Style};
use crate::url::Url;
use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};
use std::collections::VecDeque;

/// Room for the largest body that a verifier takes by default, in UTF-16, with its headers.
const MAX_INPUT_BYTES: usize = 4 << 20;
const MAX_REPLY_BYTES: usize = 4096;

/// Why a command stopped before its end.
pub enum Stop {
    /// The host has to do this first.
    Needs(Value),
    Problem(Problem),
}

impl<P: Into<Problem>> From<P> for Stop {
    fn from(problem: P) -> Self {
        Self::Problem(problem.into())
    }
}

pub struct Reply {
    pub status: u64,
    pub body: Vec<u8>,
}

/// The name of the error that the system gave, such as `ENOENT`.
pub type SystemError = String;

pub struct Host {
    pub arguments: Vec<String>,
    pub secret_variable: Option<String>,
    /// Differs between runs.
    pub random: u64,
    /// When the run began, or the last action ended.
    pub now_ms: i64,
    pub stdout: Stream,
    pub stderr: Stream,
    is_stdin_terminal: bool,
    has_read_stdin: bool,
    outcomes: VecDeque<Value>,
}

fn text(object: &Value, name: &str) -> Option<String> {
    object.get(name)?.as_str().map(str::to_owned)
}

fn items(object: &mut Value, name: &str) -> Vec<Value> {
    object.get_mut(name).and_then(Value::as_array_mut).map(std::mem::take).unwrap_or_default()
}

fn bytes(outcome: &Value) -> Vec<u8> {
    text(outcome, "data").and_then(|data| STANDARD.decode(data).ok()).unwrap_or_default()
}

impl Host {
    pub fn new(transcript: &str) -> Self {
        let mut facts: Value = serde_json::from_str(transcript).unwrap_or_default();
        let terminals = items(&mut facts, "terminals");
        let is_terminal = |descriptor: usize| terminals.get(descriptor) == Some(&Value::Bool(true));
        let allows_colour = text(&facts, "no_color").is_none_or(|value| value.is_empty())
            && text(&facts, "term").as_deref() != Some("dumb");
        let arguments = items(&mut facts, "arguments");
        Self {
            arguments: arguments.iter().filter_map(Value::as_str).map(str::to_owned).collect(),
            secret_variable: text(&facts, "secret"),
            random: facts.get("random").and_then(Value::as_u64).unwrap_or_default(),
            now_ms: facts.get("now_ms").and_then(Value::as_i64).unwrap_or_default(),
            stdout: Stream::new(is_terminal(1), allows_colour),
            stderr: Stream::new(is_terminal(2), allows_colour),
            is_stdin_terminal: is_terminal(0),
            has_read_stdin: false,
            outcomes: items(&mut facts, "outcomes").into(),
        }
    }

    /// What to print, and then to do.
    pub fn finish(self, action: Value) -> String {
        json!({ "stdout": self.stdout.text, "stderr": self.stderr.text, "action": action })
            .to_string()
    }

    pub fn report(&mut self, Problem { code, message, hint, .. }: &Problem, as_json: bool) {
        if as_json {
            let error = json!({ "code": code, "message": message, "hint": hint });
            self.stdout.json(&json!({ "ok": false, "error": error }));
        } else {
            self.stderr.styled(Style::Bad, "error:").line(&format!(" {message}"));
            if !hint.is_empty() {
                self.stderr.line(hint);
            }
        }
    }

    /// What came of an action, once the host has done it.
    pub fn outcome(&mut self, action: impl FnOnce() -> Value) -> Result<Value, Stop> {
        let outcome = self.outcomes.pop_front().ok_or_else(|| Stop::Needs(action()))?;
        // The host printed this much when it was asked for the action.
        self.stdout.text.clear();
        self.stderr.text.clear();
        self.now_ms = outcome.get("now_ms").and_then(Value::as_i64).unwrap_or(self.now_ms);
        Ok(outcome)
    }

    /// The bytes of a file, or of standard input for `-`. `name` stands for it in messages.
    pub fn read(&mut self, path: &str, name: &str) -> Result<Vec<u8>, Stop> {
        let is_stdin = path == "-";
        if is_stdin && std::mem::replace(&mut self.has_read_stdin, true) {
            let message = "Standard input can be read only once.";
            return Err(Problem::usage(message, "Name a file for the other input.").into());
        }
        if is_stdin && self.is_stdin_terminal {
            self.stderr.line(&format!(
                "Reading {name} from the terminal. End with Ctrl-D (Ctrl-Z and Enter on Windows)."
            ));
        }
        let path = (!is_stdin).then_some(path);
        let outcome =
            self.outcome(|| json!({ "do": "read", "path": path, "limit": MAX_INPUT_BYTES + 1 }))?;
        let data = bytes(&outcome);
        let reason = match text(&outcome, "error").as_deref() {
            None if data.len() <= MAX_INPUT_BYTES => return Ok(data),
            None => "it is larger than 4 MiB, so save the one delivery alone".to_owned(),
            Some("ENOENT" | "ENOTDIR") => "there is no such file".to_owned(),
            Some("EISDIR") => "it is a directory".to_owned(),
            Some("EACCES" | "EPERM") => "permission was denied".to_owned(),
            Some(other) => format!("the system said {other}"),
        };
        Err(Problem::input(format!("Cannot read {name}: {reason}."), "").into())
    }

    pub fn post(
        &mut self,
        url: &Url,
        headers: &[(&str, String)],
        body: &[u8],
        timeout_ms: u64,
    ) -> Result<Result<Reply, SystemError>, Stop> {
        let outcome = self.outcome(|| {
            json!({
                "do": "post",
                "tls": url.is_tls,
                "host": url.host,
                "port": url.port,
                "target": url.target,
                "headers": headers,
                "body": STANDARD.encode(body),
                "timeout_ms": timeout_ms,
                "limit": MAX_REPLY_BYTES,
            })
        })?;
        Ok(match outcome.get("status").and_then(Value::as_u64) {
            Some(status) => Ok(Reply { status, body: bytes(&outcome) }),
            None => Err(text(&outcome, "error").unwrap_or_default()),
        })
    }
}
