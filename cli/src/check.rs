//! `check`: sends each probe, and judges the replies.

use crate::arguments::Arguments;
use crate::host::{Host, Reply, Stop};
use crate::probes::{self, Kind, Probe};
use crate::problem::{Exit, Problem};
use crate::request::REDIRECT;
use crate::secret;
use crate::terminal::Style;
use crate::url::Url;
use serde_json::{Value, json};

const REPLY_WIDTH: usize = 32;

const PREFER_200: &str = "Cashfree's pages differ on whether any 2xx will do, so 200 is safest.";

const SHOWS_NOTHING: &str = "A refusal shows nothing until the valid delivery is accepted.";

const DUPLICATE_CAVEAT: &str = "A reply cannot prove that the handler ran only once. Look in your \
                                own records for one event with the id";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Pass,
    Fail,
    /// The valid delivery failed, so this reply says nothing.
    Unknown,
    NotApplicable,
}

impl Verdict {
    fn label(self) -> (&'static str, Style) {
        match self {
            Self::Pass => ("pass", Style::Good),
            Self::Fail => ("fail", Style::Bad),
            Self::Unknown => ("unknown", Style::Caution),
            Self::NotApplicable => ("n/a", Style::Strong),
        }
    }
}

struct Row {
    kind: Kind,
    event_id: Option<String>,
    reply: Option<Reply>,
    verdict: Verdict,
    advice: String,
}

pub fn run(host: &mut Host, arguments: &Arguments) -> Result<Exit, Stop> {
    let url = Url::parse(arguments.operand(0))?;
    let (secret, mut notes) = secret::for_signing(host, arguments)?;
    let plan = probes::Plan::new(arguments, &url, &secret, host.random)?;
    let probes = Kind::ALL.map(|kind| plan.probe(kind, host.now_ms));
    let probes: Vec<_> = probes.into_iter().collect::<Result<_, _>>()?;
    let notice = format!(
        "The handler at {} will see test events, and may act on them: {} with made-up ids that \
         contain {}.",
        url.text,
        plan.sample.event_type(),
        plan.run
    );
    host.stderr.styled(Style::Caution, &notice).line("");

    let mut rows: Vec<Row> = Vec::new();
    for (kind, probe) in Kind::ALL.into_iter().zip(probes) {
        let mut row = match probe {
            Probe::NotApplicable(why) => {
                let (verdict, advice) = (Verdict::NotApplicable, why.to_owned());
                Row { kind, event_id: None, reply: None, verdict, advice }
            }
            Probe::Post { request, event_id } => match request.post(host, arguments)? {
                Err(problem) if kind == Kind::Valid => return Err(problem.into()),
                answer => judge(kind, event_id, answer),
            },
        };
        let accepts_valid = rows.first().is_none_or(|valid| valid.verdict == Verdict::Pass);
        let is_accepted = row.reply.as_ref().is_some_and(Reply::is_success);
        if !accepts_valid && !is_accepted && row.verdict != Verdict::NotApplicable {
            row.verdict = Verdict::Unknown;
            row.advice = SHOWS_NOTHING.into();
        }
        rows.push(row);
    }

    let is_ok = rows.iter().all(|row| row.verdict != Verdict::Fail);
    notes.extend(no_handler_ran(&rows).map(str::to_owned));
    if arguments.as_json {
        let checks: Vec<_> = rows.iter().map(Row::to_json).collect();
        let name = plan.sample.event_type();
        host.stdout.json(&json!({ "ok": is_ok, "type": name, "checks": checks, "notes": notes }));
    } else {
        print_table(host, &rows);
        notes.iter().for_each(|note| host.stdout.note(note));
    }
    Ok(Exit::of(is_ok))
}

/// Such an endpoint passes, though the run has shown nothing about its handlers.
fn no_handler_ran(rows: &[Row]) -> Option<&'static str> {
    rows.iter().find(|row| row.kind == Kind::Valid)?.reply.as_ref()?.why_no_handler_ran()
}

fn judge(kind: Kind, event_id: String, answer: Result<Reply, Problem>) -> Row {
    let (verdict, advice) = match &answer {
        Err(Problem { message, hint, .. }) => (Verdict::Fail, format!("{message} {hint}")),
        Ok(reply) => match fault(kind, reply) {
            Some(advice) => (Verdict::Fail, advice.to_owned()),
            None if kind == Kind::Duplicate => {
                (Verdict::Pass, format!("{DUPLICATE_CAVEAT} {event_id}"))
            }
            None if (201..300).contains(&reply.status) => (Verdict::Pass, PREFER_200.to_owned()),
            None => (Verdict::Pass, String::new()),
        },
    };
    Row { kind, event_id: Some(event_id), reply: answer.ok(), verdict, advice }
}

fn fault(kind: Kind, reply: &Reply) -> Option<&'static str> {
    Some(match (kind, reply.status) {
        (_, 300..400) => REDIRECT,
        (Kind::Forged | Kind::Unsigned, 400..500) => return None,
        (Kind::Forged, 200..300) => {
            "A delivery signed with another secret was accepted. Unless the handler drops it in \
             silence, anyone can fake an event. Verify first, and answer 400."
        }
        (Kind::Unsigned, 200..300) => {
            "A delivery with no signature was accepted. Unless the handler drops it in silence, \
             anyone can fake an event. Verify first, and answer 400."
        }
        (Kind::Forged | Kind::Unsigned, _) => {
            "The endpoint failed instead of refusing. Catch the error, and answer 400."
        }
        (_, 200..300) => return None,
        (Kind::Valid, 404 | 405) => "Nothing takes a POST at this path. Check the URL.",
        (Kind::Valid, 500..) => {
            "The handler failed; see its log. If it needs an order that exists, name one with --set."
        }
        (Kind::Valid, _) => {
            "Check that the endpoint has the same secret and source, verifies the raw body, and is \
             not behind a login, a CSRF check or an address allow-list."
        }
        (Kind::Ping, _) => "The dashboard's test will fail. Answer 200 to types that you ignore.",
        (Kind::Duplicate, _) => {
            "Cashfree will keep retrying. Answer 200 to an event that is already handled."
        }
        (Kind::Retry, _) => {
            "A retry may keep its first timestamp, so a short window loses events. Accept old \
             timestamps and drop duplicates by event.key, as a Receiver does."
        }
    })
}

impl Row {
    fn expected(&self) -> &'static str {
        if matches!(self.kind, Kind::Forged | Kind::Unsigned) { "4xx" } else { "2xx" }
    }

    fn to_json(&self) -> Value {
        json!({
            "name": self.kind.name(),
            "result": self.verdict.label().0,
            "expected": self.expected(),
            "status": self.reply.as_ref().map(|reply| reply.status),
            "reply": self.reply.as_ref().map(Reply::text),
            "event_id": self.event_id,
            "advice": (!self.advice.is_empty()).then_some(&self.advice),
        })
    }
}

fn print_table(host: &mut Host, rows: &[Row]) {
    let out = &mut host.stdout;
    out.styled(Style::Strong, "RESULT   DELIVERY   EXPECTED  REPLY").line("");
    for row in rows {
        let (label, style) = row.verdict.label();
        let reply = row.reply.as_ref().map_or("-".into(), |reply| reply.summary(REPLY_WIDTH));
        let columns = format!("{:<11}{:<10}{reply}", row.kind.name(), row.expected());
        out.styled(style, label).line(&format!("{:1$}{columns}", "", 9 - label.len()));
    }
    out.line("");
    for row in rows.iter().filter(|row| !row.advice.is_empty() && row.verdict != Verdict::Unknown) {
        out.styled(Style::Strong, row.kind.name()).line(&format!(": {}", row.advice));
    }
    let count = |verdict| rows.iter().filter(|row| row.verdict == verdict).count();
    if count(Verdict::Unknown) > 0 {
        out.styled(Style::Strong, "unknown").line(&format!(": {SHOWS_NOTHING}"));
    }
    out.line("");
    out.line(&format!("{} passed, {} failed.", count(Verdict::Pass), count(Verdict::Fail)));
}
