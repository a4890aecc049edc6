//! The deliveries that `check` sends.

use crate::arguments::Arguments;
use crate::problem::Problem;
use crate::request::Request;
use crate::sample;
use crate::send::deliver;
use crate::url::Url;
use cashfree_webhooks::internal::{Family, Kind as FieldKind, events_of};
use cashfree_webhooks::testing::{self, Input, Sample};
use cashfree_webhooks::{Object, Value};
use time::UtcDateTime;

/// Cashfree's last retry by default: 2, 10 and 30 minutes, one after another.
const RETRY_AGE_MS: i64 = 42 * 60 * 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Valid,
    Ping,
    Forged,
    Unsigned,
    Duplicate,
    Retry,
}

impl Kind {
    pub const ALL: [Self; 6] =
        [Self::Valid, Self::Ping, Self::Forged, Self::Unsigned, Self::Duplicate, Self::Retry];

    pub fn name(self) -> &'static str {
        match self {
            Self::Valid => "valid",
            Self::Ping => "ping",
            Self::Forged => "forged",
            Self::Unsigned => "unsigned",
            Self::Duplicate => "duplicate",
            Self::Retry => "old retry",
        }
    }
}

pub enum Probe<'a> {
    Post { request: Request<'a>, event_id: String },
    NotApplicable(&'static str),
}

pub struct Plan<'a> {
    pub sample: Sample,
    /// Eight digits, which every id of this run contains.
    pub run: i64,
    arguments: &'a Arguments,
    url: &'a Url,
    secret: &'a str,
}

impl<'a> Plan<'a> {
    pub fn new(
        arguments: &'a Arguments,
        url: &'a Url,
        secret: &'a str,
        random: u64,
    ) -> Result<Self, Problem> {
        let source = arguments.source();
        let first =
            events_of(source).find(|event| source.families().first() == Some(&event.family));
        let name = arguments.event_type.as_deref().or(first.map(|event| event.name));
        let sample = sample::named(name.unwrap_or_default(), arguments)?;
        Ok(Self { sample, run: (10_000_000 + random % 90_000_000) as i64, arguments, url, secret })
    }

    pub fn probe(&self, kind: Kind, now_ms: i64) -> Result<Probe<'a>, Problem> {
        let source = self.sample.source();
        let (sample, signed_ms, attempt) = match kind {
            Kind::Ping => match events_of(source).find(|event| event.family == Family::Ping) {
                Some(ping) => (
                    dated(testing::sample(ping.name, Some(source))?, "event_time", now_ms),
                    now_ms,
                    1,
                ),
                None => return Ok(Probe::NotApplicable("No ping is known for this source.")),
            },
            Kind::Retry if source.signs_values() => {
                return Ok(Probe::NotApplicable("This source signs no timestamp."));
            }
            Kind::Retry => (self.fresh(kind, now_ms - RETRY_AGE_MS)?, now_ms - RETRY_AGE_MS, 4),
            Kind::Duplicate => (self.fresh(Kind::Valid, now_ms)?, now_ms, 2),
            _ => (self.fresh(kind, now_ms)?, now_ms, 1),
        };
        let forgers = format!("not-the-secret-{}", self.run);
        let secret = if kind == Kind::Forged { &forgers } else { self.secret };
        let (mut signed, event) = deliver(&sample, secret, signed_ms)?;
        if kind == Kind::Unsigned {
            signed.body = sample.body().into_bytes();
            signed.headers.retain(|(name, _)| !name.ends_with("-signature"));
        }
        let request = Request::new(self.url, signed).attempt(attempt);
        Ok(Probe::Post { request, event_id: event.id().to_owned() })
    }

    /// The sample with ids of its own, so that no store takes it for a duplicate.
    fn fresh(&self, kind: Kind, at_ms: i64) -> Result<Sample, Problem> {
        let (_, event) = deliver(&self.sample, self.secret, at_ms)?;
        let mut fields = Vec::new();
        find_ids_and_times(event.fields(), "data", &mut fields);
        let (times, ids): (Vec<_>, Vec<_>) =
            fields.into_iter().partition(|(_, kind)| matches!(kind, FieldKind::Time));
        let (run, number) = (self.run, kind as i64);
        let mut sample = dated(self.sample.clone(), "event_time", at_ms);
        if ids.is_empty() {
            // An event with no ids, such as a balance alert, is told apart by its times.
            let earlier_ms = at_ms - (run % 10_000 * 10 + number) * 1000;
            let paths = times.iter().map(|(path, _)| path.as_str()).chain(["event_time"]);
            sample = paths.fold(sample, |sample, path| dated(sample, path, earlier_ms));
        }
        for (path, field_kind) in ids {
            // A handler may read Cashfree's own ids as numbers.
            let id = match field_kind {
                FieldKind::Id => format!("9999{run}{number}"),
                _ => format!("test_{run}_{number}"),
            };
            sample.set(&path, id)?;
        }
        Ok(sample::with_overrides(sample, self.arguments)?)
    }
}

fn dated(mut sample: Sample, path: &str, at_ms: i64) -> Sample {
    const IST_OFFSET_SECONDS: i64 = 19_800;
    if let Ok(time) = UtcDateTime::from_unix_timestamp(at_ms / 1000 + IST_OFFSET_SECONDS) {
        let ((year, month, day), (hour, minute, second)) = (time.to_calendar_date(), time.as_hms());
        let date = format!("{year}-{:02}-{day:02}", u8::from(month));
        let text = format!("{date}T{hour:02}:{minute:02}:{second:02}+05:30");
        // Some flat bodies have no time to set.
        let _ = sample.set(path, Input::Time(text));
    }
    sample
}

fn find_ids_and_times(object: Object<'_>, path: &str, ids: &mut Vec<(String, FieldKind)>) {
    let fields = object.shape().map_or(&[][..], |shape| shape.fields);
    for (field, value) in fields.iter().zip(object.declared_values().iter()) {
        let path = format!("{path}.{}", field.name);
        match (field.kind, value) {
            (FieldKind::Id | FieldKind::Reference, Value::Text(_)) | (_, Value::Time(_)) => {
                ids.push((path, field.kind))
            }
            (_, Value::Object(inner)) => find_ids_and_times(inner, &path, ids),
            _ => {}
        }
    }
}
