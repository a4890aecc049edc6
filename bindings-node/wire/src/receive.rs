//! The operations behind `Receiver` and `isIpAllowed`.

use crate::Answer;
use crate::reply::Reply;
use crate::request::Request;
use crate::settings::{Remembered, host_options};
use crate::steps::write_step;
use cashfree_webhooks::internal::receive::{
    self as core, Gate, GateOptions, TrustedProxies, intended_type, main_spelling,
};
use cashfree_webhooks::internal::restore;
use cashfree_webhooks::ip::AllowList;
use cashfree_webhooks::{ConfigurationError, Delivery, Event, Value};
use std::rc::Rc;

pub fn flag(request: &mut Request<'_>) -> bool {
    request.text() == "true"
}

fn optional_list<'a>(request: &mut Request<'a>) -> Option<Vec<&'a str>> {
    flag(request).then(|| request.list().collect())
}

fn gate(request: &mut Request<'_>) -> Result<Rc<Gate>, ConfigurationError> {
    thread_local!(static GATES: Remembered<Gate> = const { Remembered::new() });
    GATES.with(|gates| gates.get(request, read_gate))
}

/// Takes the arguments that `packGate` in `ts/receiver/settings.ts` writes.
fn read_gate(request: &mut Request<'_>) -> Result<Gate, ConfigurationError> {
    let (allowed_ips, proxy_ranges) = (optional_list(request), optional_list(request));
    let hops = TrustedProxies::Hops(request.number());
    let options = GateOptions {
        allowed_ips: allowed_ips.as_deref(),
        trusted_proxies: proxy_ranges.as_deref().map_or(hops, TrustedProxies::Ranges),
        is_tolerance_given: flag(request),
        retention_seconds: request.number(),
        lease_seconds: request.number(),
        verifier: host_options(request),
    };
    options.gate(request.list())
}

/// Checks the settings, and gives the life of a handled event's mark, any warning, and the secrets' fingerprints.
pub fn check(request: &mut Request<'_>) -> Answer {
    let gate = gate(request)?;
    let mut reply = Reply::of(Value::Int(gate.ttl_seconds().into()));
    reply.optional_text(gate.warning());
    reply.list(gate.fingerprints().len());
    gate.fingerprints().iter().for_each(|fingerprint| reply.text(fingerprint));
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
pub fn write_arrival(reply: &mut Reply, event: &Event) {
    reply.text(core::event_kind(event).as_str());
    reply.value(Value::Bool(event.former_key().is_some()));
    reply.value(Value::Bool(event.shared_key().is_some()));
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
    let (gate, peer) = (gate(request)?, request.optional());
    Ok(match gate.admit(body, request.pairs(), peer, now_ms) {
        Ok(event) => {
            let mut reply = Reply::of(Value::Bool(true));
            write_arrival(&mut reply, &event);
            reply
        }
        Err(refusal) => write_step(Reply::of(Value::Bool(false)), &core::refusal_step(&refusal)),
    })
}

/// The arrival of an inbox entry's body, with a blank delivery for the host to fill.
pub fn reread(request: &mut Request<'_>) -> Answer {
    let event = restore(request.text().parse()?, request.body, Delivery::default())?;
    let mut reply = Reply::ok();
    write_arrival(&mut reply, &event);
    Ok(reply)
}
