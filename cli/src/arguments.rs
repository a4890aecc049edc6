//! Reads the command line. A stray argument may be a secret, so no message here repeats one.

use crate::problem::{Problem, did_you_mean};
use cashfree_webhooks::internal::parse_timestamp;
use cashfree_webhooks::{ConfigurationError, Source};
use lexopt::{Arg, Parser};

pub const HOW_TO_GIVE_SECRET: &str =
    "Set CASHFREE_WEBHOOK_SECRET, or name a file that holds the secret with --secret-file.";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Command {
    Events,
    Sample,
    Sign,
    Verify,
    Send,
    Check,
    Schema,
    Inbox,
}

pub struct Grammar {
    pub command: Command,
    pub name: &'static str,
    /// One in brackets may be left out.
    pub operands: &'static [&'static str],
    pub options: &'static [&'static str],
}

pub const GRAMMARS: [Grammar; 8] = [
    Grammar { command: Command::Events, name: "events", operands: &[], options: &["--source"] },
    Grammar {
        command: Command::Sample,
        name: "sample",
        operands: &["TYPE"],
        options: &["--source", "--set"],
    },
    Grammar {
        command: Command::Sign,
        name: "sign",
        operands: &["[FILE]"],
        options: &["--source", "--curl", "--now", "--secret-file"],
    },
    Grammar {
        command: Command::Verify,
        name: "verify",
        operands: &["[FILE]"],
        options: &["--source", "--header", "--entry", "--tolerance", "--now", "--secret-file"],
    },
    Grammar {
        command: Command::Send,
        name: "send",
        operands: &["TYPE", "URL"],
        options: &["--source", "--set", "--entry", "--timeout", "--secret-file"],
    },
    Grammar {
        command: Command::Check,
        name: "check",
        operands: &["URL"],
        options: &["--source", "--type", "--set", "--timeout", "--secret-file"],
    },
    Grammar { command: Command::Schema, name: "schema", operands: &[], options: &["--dialect"] },
    Grammar {
        command: Command::Inbox,
        name: "inbox",
        operands: &["APP", "ACTION", "[KEY]"],
        options: &["--page", "--limit", "--max-age"],
    },
];

#[derive(Default)]
pub struct Arguments {
    pub grammar: Option<&'static Grammar>,
    pub wants_help: bool,
    pub wants_version: bool,
    pub as_json: bool,
    pub chosen_source: Option<Source>,
    pub overrides: Vec<(String, String)>,
    pub headers: Vec<String>,
    pub secret_files: Vec<String>,
    /// Which of a file's deliveries, from 1.
    pub entry: Option<usize>,
    pub curl_url: Option<String>,
    pub event_type: Option<String>,
    pub dialect: Option<String>,
    pub now_ms: Option<i64>,
    pub tolerance_ms: Option<u64>,
    pub timeout_ms: Option<u64>,
    pub page: Option<usize>,
    pub limit: Option<usize>,
    pub max_age_ms: Option<u64>,
    operands: Vec<String>,
}

impl Arguments {
    pub fn parse(words: &[String]) -> Result<Self, Problem> {
        if words.iter().any(|word| is_secret_option(word)) {
            let message = "The secret is never taken from an argument, where the shell's history \
                           and the process list would show it.";
            return Err(Problem::usage(message, HOW_TO_GIVE_SECRET));
        }
        let mut arguments = Self::default();
        let mut parser = Parser::from_args(words);
        while let Some(word) = parser.next().map_err(|error| arguments.misread(&error))? {
            let option = match word {
                Arg::Value(value) => {
                    arguments.take_operand(value.to_string_lossy().into_owned())?;
                    continue;
                }
                Arg::Short('h') => "--help".to_owned(),
                Arg::Short('V') => "--version".to_owned(),
                Arg::Short('H') => "--header".to_owned(),
                Arg::Short(letter) => format!("-{letter}"),
                Arg::Long(name) => format!("--{name}"),
            };
            arguments.take_option(&option, &mut parser)?;
        }
        arguments.count_operands()?;
        Ok(arguments)
    }

    pub fn source(&self) -> Source {
        self.chosen_source.unwrap_or(Source::Payments)
    }

    /// One that was left out is `-`, which for a file is standard input.
    pub fn operand(&self, position: usize) -> &str {
        self.operands.get(position).map_or("-", String::as_str)
    }

    fn see_help(&self) -> String {
        let name = self.grammar.map_or_else(String::new, |grammar| format!("{} ", grammar.name));
        format!("See cashfree-webhooks {name}--help.")
    }

    fn misread(&self, error: &lexopt::Error) -> Problem {
        let message = match error {
            lexopt::Error::MissingValue { option: Some(option) } => {
                format!("{option} needs a value.")
            }
            lexopt::Error::UnexpectedValue { option, .. } => format!("{option} takes no value."),
            _ => "The arguments cannot be read.".to_owned(),
        };
        Problem::usage(message, self.see_help())
    }

    fn take_operand(&mut self, word: String) -> Result<(), Problem> {
        if self.grammar.is_some() {
            self.operands.push(word);
        } else if word == "help" {
            self.wants_help = true;
        } else {
            // The testing kit has that name for what `verify` does on a refusal.
            let word = if word == "diagnose" { "verify".to_owned() } else { word };
            let known = GRAMMARS.iter().find(|grammar| grammar.name == word).ok_or_else(|| {
                let guess = did_you_mean(&word, GRAMMARS.iter().map(|grammar| grammar.name));
                Problem::usage("There is no such command.", guess + &self.see_help())
            })?;
            self.grammar = Some(known);
        }
        Ok(())
    }

    fn take_option(&mut self, option: &str, parser: &mut Parser) -> Result<(), Problem> {
        let known = self.grammar.map_or(&[][..], |grammar| grammar.options);
        match option {
            "--help" => self.wants_help = true,
            "--version" => self.wants_version = true,
            "--json" => self.as_json = true,
            _ if known.contains(&option) => {
                let value = parser.value().map_err(|error| self.misread(&error))?;
                self.take_value(option, value.to_string_lossy().into_owned())?;
            }
            _ => {
                let message = match self.grammar {
                    Some(grammar) => format!("{} has no option {option}.", grammar.name),
                    None => format!("A command must come before {option}."),
                };
                let guess = did_you_mean(option, known.iter().copied().chain(["--json"]));
                return Err(Problem::usage(message, guess + &self.see_help()));
            }
        }
        Ok(())
    }

    fn take_value(&mut self, option: &str, value: String) -> Result<(), ConfigurationError> {
        let expected = |what| ConfigurationError::invalid_option(option, what);
        let seconds = || milliseconds(&value).ok_or_else(|| expected("seconds, zero or more"));
        let count = || positive(&value).ok_or_else(|| expected("a whole number, from 1"));
        match option {
            "--source" => self.chosen_source = Some(value.parse()?),
            "--set" => {
                let (path, value) = value.split_once('=').ok_or_else(|| {
                    expected("a path, an equals sign and a value, as in order.order_id=order_7")
                })?;
                self.overrides.push((path.to_owned(), value.to_owned()));
            }
            "--now" => {
                self.now_ms = Some(parse_timestamp(value.as_bytes()).map_err(|_| {
                    expected("epoch seconds, epoch milliseconds, or ISO 8601 with an offset")
                })?);
            }
            "--tolerance" => self.tolerance_ms = Some(seconds()?),
            "--max-age" => self.max_age_ms = Some(seconds()?),
            "--timeout" => {
                let ms = milliseconds(&value).filter(|ms| (1..=3_600_000).contains(ms));
                self.timeout_ms = Some(ms.ok_or_else(|| expected("seconds, from 0.001 to 3600"))?);
            }
            "--dialect" => self.dialect = Some(value),
            "--entry" => self.entry = Some(count()?),
            "--page" => self.page = Some(count()?),
            "--limit" => self.limit = Some(count()?),
            "--header" => self.headers.push(value),
            "--curl" => self.curl_url = Some(value),
            "--type" => self.event_type = Some(value),
            _ => self.secret_files.push(value),
        }
        Ok(())
    }

    fn count_operands(&self) -> Result<(), Problem> {
        let Some(Grammar { name, operands, .. }) = self.grammar else { return Ok(()) };
        let message = match operands.get(self.operands.len()) {
            _ if self.wants_help || self.wants_version => return Ok(()),
            Some(missing) if !missing.starts_with('[') => {
                let needed = operands.iter().copied().filter(|operand| !operand.starts_with('['));
                format!("{name} needs {}.", needed.collect::<Vec<_>>().join(" and "))
            }
            None if self.operands.len() > operands.len() => {
                format!("{name} was given too many arguments.")
            }
            _ => return Ok(()),
        };
        Err(Problem::usage(message, self.see_help()))
    }
}

/// `--secret`, and the other names that someone might try for it.
fn is_secret_option(word: &str) -> bool {
    let name = word.split('=').next().unwrap_or_default().to_ascii_lowercase();
    name.starts_with('-')
        && name != "--secret-file"
        && (name.contains("-secret") || name.ends_with("-key"))
}

fn positive(text: &str) -> Option<usize> {
    text.parse::<u32>().ok().filter(|number| *number > 0)?.try_into().ok()
}

fn milliseconds(seconds: &str) -> Option<u64> {
    let seconds =
        seconds.parse().ok().filter(|number: &f64| number.is_finite() && *number >= 0.0)?;
    Some((seconds * 1000.0).round() as u64)
}
