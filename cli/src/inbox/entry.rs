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
        }
    }
}

fn in_utc(seconds: &Value) -> Option<String> {
    let time = UtcDateTime::from_unix_timestamp(seconds.as_f64()? as i64).ok()?;
    let ((year, month, day), (hour, minute, second)) = (time.to_calendar_date(), time.as_hms());
    Some(format!("{year}-{:02}-{day:02}T{hour:02}:{minute:02}:{second:02}Z", u8::from(month)))
}

impl Entry<'_> {
    pub fn to_json(&self) -> Map<String, Value> {
        let members = [
            ("key", json!(self.key)),
            ("type", json!(self.event_type)),
            ("state", json!(self.state)),
            ("attempts", json!(self.attempts)),
            ("received_at", json!(self.received_at)),
        ];
        members.into_iter().map(|(name, value)| (name.to_owned(), value)).collect()
    }
}

pub fn print_table(out: &mut Stream, entries: &[Entry<'_>]) {
    let width = entries.iter().map(|entry| entry.event_type.len().min(64)).max().unwrap_or(0);
    let heading = format!("STATE    ATTEMPTS  RECEIVED              {:width$}  KEY", "TYPE");
    out.styled(Style::Strong, &heading).line("");
    for Entry { key, event_type, state, attempts, received_at } in entries {
        out.line(&format!("{state:9}{attempts:<10}{received_at:22}{event_type:width$}  {key}"));
    }
}
