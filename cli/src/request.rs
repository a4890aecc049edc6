//! A delivery on its way to the user's endpoint, and what came back.

use crate::arguments::Arguments;
use crate::host::{Host, Reply, Stop};
use crate::problem::{Exit, Problem};
use crate::terminal::is_control;
use crate::url::Url;
use cashfree_webhooks::testing::Signed;
use std::fmt::Write;

const DEFAULT_TIMEOUT_MS: u64 = 10_000;

/// Well within the size that a system allows for one argument.
const LONGEST_ARGUMENT: usize = 30_000;

pub const REDIRECT: &str =
    "Redirects are not followed, because Cashfree counts them as failures. Use the final URL.";

pub struct Request<'a> {
    pub url: &'a Url,
    pub headers: Vec<(&'static str, String)>,
    pub body: Vec<u8>,
}

impl<'a> Request<'a> {
    pub fn new(url: &'a Url, signed: Signed) -> Self {
        Self { url, headers: signed.headers, body: signed.body }
    }

    /// Counts the attempt, as the sources that sign a timestamp do.
    pub fn attempt(mut self, number: u8) -> Self {
        if self.headers.iter().any(|(name, _)| name.ends_with("-timestamp")) {
            self.headers.push(("x-webhook-attempt", number.to_string()));
        }
        self
    }

    /// Every header, so that a host adds none of its own.
    fn wire_headers(&self) -> Vec<(&'static str, String)> {
        let own = [
            ("host", self.url.authority.clone()),
            ("user-agent", format!("cashfree-webhooks/{}", super::VERSION)),
            ("content-length", self.body.len().to_string()),
            ("connection", "close".to_owned()),
        ];
        own.into_iter().chain(self.headers.clone()).collect()
    }

    pub fn post(
        &self,
        host: &mut Host,
        arguments: &Arguments,
    ) -> Result<Result<Reply, Problem>, Stop> {
        let timeout_ms = arguments.timeout_ms.unwrap_or(DEFAULT_TIMEOUT_MS);
        let outcome = host.post(self.url, &self.wire_headers(), &self.body, timeout_ms)?;
        Ok(outcome.map_err(|error| self.no_reply(&error)))
    }

    fn no_reply(&self, error: &str) -> Problem {
        let (reason, hint) = match error {
            "ECONNREFUSED" => ("the connection was refused", "Is the server running on this port?"),
            "ETIMEDOUT" => ("the time ran out", "Answer sooner, or raise --timeout."),
            "ENOTFOUND" | "EAI_AGAIN" => ("the host's name is not known", "Check its spelling."),
            "ECONNRESET" | "EPIPE" => ("the connection was closed", "See the server's log."),
            "TLS" => (
                "TLS failed",
                "The certificate is not trusted or not for this host, or the port speaks plain \
                 http://.",
            ),
            "NOT_HTTP" => {
                ("the answer was not HTTP", "Check the port, and whether it is https://.")
            }
            other => (other, ""),
        };
        let message = format!("No reply from {}: {reason}.", self.url.authority);
        Problem { exit: Exit::Failed, code: "no_reply", message, hint: hint.to_owned() }
    }

    /// One line for a POSIX shell, which posts exactly these bytes.
    pub fn curl(&self) -> String {
        let mut line = format!("curl --globoff {}", quote(&self.url.text));
        for (name, value) in &self.headers {
            let _ = write!(line, " -H {}", quote(&format!("{name}: {value}")));
        }
        match str::from_utf8(&self.body) {
            Ok(text) if text.len() <= LONGEST_ARGUMENT && !text.contains(is_control) => {
                format!("{line} --data-raw {}", quote(text))
            }
            _ => format!("printf '{}' | {line} --data-binary @-", printf_format(&self.body)),
        }
    }
}

fn quote(text: &str) -> String {
    format!("'{}'", text.replace('\'', r"'\''"))
}

fn printf_format(bytes: &[u8]) -> String {
    let mut format = String::new();
    for byte in bytes {
        let is_option = *byte == b'-' && format.is_empty();
        match byte {
            b'\n' => format.push_str(r"\n"),
            b' '..=b'~' if !is_option && !br"%\'".contains(byte) => format.push(char::from(*byte)),
            _ => format += &format!("\\{byte:03o}"),
        }
    }
    format
}

impl Reply {
    pub fn is_success(&self) -> bool {
        (200..300).contains(&self.status)
    }

    pub fn is_redirect(&self) -> bool {
        (300..400).contains(&self.status)
    }

    /// What a Receiver's reply means, where it accepts an event and runs no handler.
    pub fn why_no_handler_ran(&self) -> Option<&'static str> {
        match self.text().trim() {
            _ if !self.is_success() => None,
            "ignored" => Some("No handler ran: the endpoint has none for this type."),
            "duplicate" => Some("No handler ran: the endpoint has already handled these ids."),
            "stored" => Some("No handler ran yet: the event waits in the endpoint's inbox."),
            _ => None,
        }
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into_owned()
    }

    /// The status and the start of the body, for one line.
    pub fn summary(&self, most_characters: usize) -> String {
        let text = self.text();
        let words = text.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
        let start: String = words.chars().take(most_characters).collect();
        let more = if start.len() < words.len() { "..." } else { "" };
        format!("{} {start}{more}", self.status).trim_end().to_owned()
    }
}
