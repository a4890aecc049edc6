//! The operations behind `Receiver` and `isIpAllowed`.

use crate::Answer;
use crate::reply::Reply;
use crate::request::Request;
use cashfree_webhooks::internal::HostOptions;
use cashfree_webhooks::internal::receive::{
    Facts, Gate, GateOptions, Happened, Step, TrustedProxies, intended_type, main_spelling,
    next_step,
};
use cashfree_webhooks::ip::AllowList;
use cashfree_webhooks::{ConfigurationError, Value};

fn flag(request: &mut Request<'_>) -> bool {
    request.text() == "true"
}

fn optional_list<'a>(request: &mut Request<'a>) -> Option<Vec<&'a str>> {
    flag(request).then(|| request.list().collect())
}

/// Takes the arguments that `packGate` in `ts/receiver-settings.ts` writes.
fn gate(request: &mut Request<'_>) -> Result<Gate, ConfigurationError> {
    let (allowed_ips, proxy_ranges) = (optional_list(request), optional_list(request));
    let hops = TrustedProxies::Hops(request.number());
    let options = GateOptions {
        allowed_ips: allowed_ips.as_deref(),
        trusted_proxies: proxy_ranges.as_deref().map_or(hops, TrustedProxies::Ranges),
        is_tolerance_given: flag(request),
        retention_seconds: request.number(),
        lease_seconds: request.number(),
        verifier: HostOptions {
            source: request.text(),
            tolerance_seconds: request.optional_number(),
            max_body_bytes: request.number(),
        },
    };
    options.gate(request.list())
}

/// Writes the members in the order that `readStep` in `ts/receiver-steps.ts` takes them.
fn write_step(mut reply: Reply, step: &Step) -> Reply {
    let (action, number, body) = step.action.parts();
    reply.optional_text(step.log.as_ref().map(|(level, _)| level.as_str()));
    reply.text(step.log.as_ref().map_or("", |(_, line)| line));
    reply.value(Value::Bool(step.reports));
    reply.text(action);
    reply.value(Value::Int(number.into()));
    reply.text(body);
    reply
}

/// Checks the settings, and gives the life of a handled event's mark.
pub fn check(request: &mut Request<'_>) -> Answer {
    Ok(Reply::of(Value::Int(gate(request)?.ttl_seconds().into())))
}

/// True, the intended type and the event; or false and the step that refuses.
pub fn admit(request: &mut Request<'_>) -> Answer {
    let (body, now_ms) = (request.body, request.now_ms()?);
    let (gate, peer) = (gate(request)?, request.optional());
    Ok(match gate.admit(body, request.pairs(), peer, now_ms) {
        Ok(event) => {
            let mut reply = Reply::of(Value::Bool(true));
            reply.optional_text(intended_type(&event));
            reply.event(&event);
            reply
        }
        Err(refusal) => write_step(Reply::of(Value::Bool(false)), &Step::refuse(&refusal)),
    })
}

pub fn step(request: &mut Request<'_>) -> Answer {
    let happened = Happened::named(request.text()).ok_or_else(|| {
        ConfigurationError::invalid_option("the step", "one that this engine has")
    })?;
    let facts = Facts {
        detail: request.text(),
        event_id: request.text(),
        has_handlers: flag(request),
        missed_type: request.optional(),
        has_unusable_handler: flag(request),
        elapsed_ms: request.number(),
        lease_seconds: request.number(),
    };
    Ok(write_step(Reply::ok(), &next_step(happened, &facts)))
}

pub fn event_type(request: &mut Request<'_>) -> Answer {
    Ok(Reply::of(Value::Text(main_spelling(request.text().parse()?, request.text())?)))
}

pub fn is_ip_allowed(request: &mut Request<'_>) -> Answer {
    let address = request.text();
    Ok(Reply::of(Value::Bool(AllowList::new(request.list())?.allows(address))))
}
