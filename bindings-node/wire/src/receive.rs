//! The operations behind `Receiver` and `isIpAllowed`.

use crate::Answer;
use crate::reply::Reply;
use crate::request::Request;
use crate::settings::{Remembered, host_options};
use crate::state::{ArrivalFacts, Packed};
use crate::steps::write_step;
use cashfree_webhooks::internal::receive::{
    self as core, Database, GateOptions, InboxMode, Patience, Setup, SetupOptions, Spelling,
    StoreKind, TrustedProxies, intended_type, main_spelling,
};
use cashfree_webhooks::ip::AllowList;
use cashfree_webhooks::{ConfigurationError, Event, Value};
use std::rc::Rc;

const SPELLING: Spelling = Spelling {
    auto_drain: "autoDrain",
    inbox_on: "inbox: true",
    stores_with_a_table: "a TransactionalStore, SQLiteStore, PostgresStore or D1Store",
};

fn optional_list<'a>(request: &mut Request<'a>) -> Option<Vec<&'a str>> {
    request.flag().then(|| request.list().collect())
}

fn switch(name: &str, value: &str, expected: &str) -> Result<bool, ConfigurationError> {
    value.parse().map_err(|_| ConfigurationError::invalid_option(name, expected))
}

pub fn setup(request: &mut Request<'_>) -> Result<Rc<Setup>, ConfigurationError> {
    thread_local!(static SETUPS: Remembered<Setup> = const { Remembered::new() });
    SETUPS.with(|setups| setups.get(request, read_setup))
}

/// Takes the arguments that `packSetup` in `ts/receiver/options.ts` writes.
fn read_setup(request: &mut Request<'_>) -> Result<Setup, ConfigurationError> {
    let (allowed_ips, proxy_ranges) = (optional_list(request), optional_list(request));
    let (hops, defer) = (TrustedProxies::Hops(request.number()), request.text());
    let options = SetupOptions {
        is_defer_a_function: defer == "function",
        defer: defer == "function"
            || switch("defer", defer, "true, false or a function that takes a key")?,
        inbox: switch("inbox", request.text(), "true or false")?,
        auto_drain: switch("autoDrain", request.text(), "true or false")?,
        logs_messages: switch("logErrorMessages", request.text(), "true or false")?,
        store: core::named(StoreKind::ALL, StoreKind::as_str, request.text())?,
        database: core::named(Database::ALL, Database::as_str, request.text())?,
        is_driver: request.flag(),
        timeout_seconds: request.number(),
        spelling: SPELLING,
        gate: GateOptions {
            allowed_ips: allowed_ips.as_deref(),
            trusted_proxies: proxy_ranges.as_deref().map_or(hops, TrustedProxies::Ranges),
            is_tolerance_given: request.flag(),
            retention_seconds: request.number(),
            lease_seconds: request.number(),
            verifier: host_options(request),
        },
    };
    options.setup(request.list())
}

/// Checks the options, and replies with the `Setup` of `ts/receiver/options.ts`.
pub fn check(request: &mut Request<'_>) -> Answer {
    let (setup, mut reply) = (setup(request)?, Reply::ok());
    reply.map(8);
    reply.members(&[
        ("source", Value::Text(setup.source().as_str())),
        ("maxBodyBytes", Value::Int(setup.gate.verifier().max_body_bytes() as i64)),
        ("ttl", Value::Int(setup.gate.ttl_seconds().into())),
        ("hasInbox", Value::Bool(setup.facts.inbox != InboxMode::Off)),
        ("warning", setup.gate.warning().map_or(Value::Null, Value::Text)),
        ("facts", Value::Text(&setup.facts.packed())),
    ]);
    reply.text("patienceMs");
    reply.map(Patience::ALL.len());
    for patience in Patience::ALL {
        reply.members(&[(patience.as_str(), Value::Int(setup.patience_ms(*patience)))]);
    }
    reply.text("fingerprints");
    reply.list(setup.gate.fingerprints().len());
    setup.gate.fingerprints().iter().for_each(|fingerprint| reply.text(fingerprint));
    Ok(reply)
}

pub fn event_type(request: &mut Request<'_>) -> Answer {
    Ok(Reply::of(Value::Text(main_spelling(request.text().parse()?, request.text())?)))
}

pub fn is_ip_allowed(request: &mut Request<'_>) -> Answer {
    let address = request.text();
    Ok(Reply::of(Value::Bool(AllowList::new(request.list())?.allows(address))))
}

/// Writes what an attempt needs: the event's facts, its intended type, its marks (null if that is
/// its key alone), and the event.
pub fn write_arrival(reply: &mut Reply, facts: ArrivalFacts, event: &Event) {
    reply.text(&facts.packed());
    reply.optional_text(intended_type(event));
    match core::marks(event).count() {
        1 => reply.value(Value::Null),
        count => {
            reply.list(count);
            core::marks(event).for_each(|mark| reply.text(mark));
        }
    }
    reply.event(event);
}

/// True and the arrival; or false and the step that answers the request.
pub fn receive(request: &mut Request<'_>) -> Answer {
    let (body, now_ms) = (request.body, request.now_ms()?);
    let (setup, peer) = (setup(request)?, request.optional());
    Ok(match setup.gate.admit(body, request.pairs(), peer, now_ms) {
        Ok(event) => {
            let mut reply = Reply::of(Value::Bool(true));
            write_arrival(&mut reply, ArrivalFacts::of(Some(&event)), &event);
            reply
        }
        Err(refusal) => write_step(Reply::of(Value::Bool(false)), &core::refusal_step(&refusal)),
    })
}
