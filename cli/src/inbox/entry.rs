//! What is printed of an entry. None of it is a customer's.

use crate::terminal::{Stream, Style};
use serde_json::{Map, Value, json};
use time::UtcDateTime;

pub struct Entry<'a> {
    key: &'a str,
    event_type: &'a str,
    state: &'a str,
    attempts: u64,
    received_at: String,
    reason: Option<&'a str>,
    error: Option<&'a str>,
    due_at: Option<String>,
}

impl<'a> From<&'a Value> for Entry<'a> {
    fn from(row: &'a Value) -> Self {
        let text = |name| row.get(name).and_then(Value::as_str).unwrap_or_default();
        Self {
            key: text("key"),
            event_type: text("type"),
            state: text("state"),
            attempts: super::number(row, "attempts"),
            received_at: row.get("received_at").and_then(in_utc).unwrap_or_default(),
            reason: row.get("reason").and_then(Value::as_str),
            error: row.get("error").and_then(Value::as_str),
            due_at: row.get("due_at").and_then(in_utc),
        }
    }
}

fn in_utc(seconds: &Value) -> Option<String> {
    let time = UtcDateTime::from_unix_timestamp(seconds.as_f64()? as i64).ok()?;
    let ((year, month, day), (hour, minute, second)) = (time.to_calendar_date(), time.as_hms());
    Some(format!("{year}-{:02}-{day:02}T{hour:02}:{minute:02}:{second:02}Z", u8::from(month)))
}

impl Entry<'_> {
    /// In the order of [`HEADINGS`].
    fn cells(&self) -> [String; 8] {
        [
            self.state,
            &self.attempts.to_string(),
            &self.received_at,
            self.event_type,
            self.key,
            self.reason.unwrap_or("-"),
            self.error.unwrap_or("-"),
            self.due_at.as_deref().unwrap_or("-"),
        ]
        .map(String::from)
    }

    pub fn to_json(&self) -> Map<String, Value> {
        let members = [
            ("key", json!(self.key)),
            ("type", json!(self.event_type)),
            ("state", json!(self.state)),
            ("attempts", json!(self.attempts)),
            ("received_at", json!(self.received_at)),
            ("reason", json!(self.reason)),
            ("error", json!(self.error)),
            ("due_at", json!(self.due_at)),
        ];
        members.into_iter().map(|(name, value)| (name.to_owned(), value)).collect()
    }
}

const HEADINGS: [&str; 8] =
    ["STATE", "ATTEMPTS", "RECEIVED", "TYPE", "KEY", "REASON", "ERROR", "NEXT RUN"];

/// One long cell does not widen every row.
const WIDEST_COLUMN: usize = 80;

pub fn print_table(out: &mut Stream, entries: &[Entry<'_>]) {
    let rows: Vec<_> = entries.iter().map(Entry::cells).collect();
    let mut widths = HEADINGS.map(str::len);
    for row in &rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.len().clamp(*width, WIDEST_COLUMN);
        }
    }
    let line = |cells: [String; 8]| {
        let padded = cells.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  "));
        padded.collect::<String>().trim_end().to_owned()
    };
    out.styled(Style::Strong, &line(HEADINGS.map(String::from))).line("");
    rows.into_iter().for_each(|row| out.line(&line(row)));
}
