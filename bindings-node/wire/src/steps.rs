//! The core's steps for one attempt. `ts/receiver/steps.ts` is the other side.

use crate::Answer;
use crate::receive::setup;
use crate::reply::Reply;
use crate::request::Request;
use crate::state::{ArrivalFacts, Packed, unpacked};
use cashfree_webhooks::internal::receive::{
    self as core, Facts, Handlers, Happened, Line, Nesting, Notice, Particulars, Setup, Step, Via,
    Words,
};
use cashfree_webhooks::{Delivery, Origin, Value};

macro_rules! named {
    ($kind:ident, $request:expr) => {
        core::named($kind::ALL, $kind::as_str, $request.text())?
    };
}

fn words<'a>(setup: &Setup, request: &mut Request<'a>) -> Words<'a> {
    Words {
        key: request.text(),
        sent_type: request.text(),
        summary: request.text(),
        message: request.text(),
        stack: request.text(),
        logs_messages: setup.logs_messages,
    }
}

fn write_line(reply: &mut Reply, line: &Line) {
    reply.list(3);
    reply.text(line.level.as_str());
    reply.text(&line.text);
    reply.optional_text(line.topic);
}

pub fn write_step(mut reply: Reply, step: &Step) -> Reply {
    reply.map(14);
    reply.text("lines");
    reply.list(step.lines.len());
    step.lines.iter().for_each(|line| write_line(&mut reply, line));
    reply.members(&[
        ("pauseMs", Value::Int(step.pause_ms.into())),
        ("action", Value::Text(step.action.as_str())),
        ("isLast", Value::Bool(step.action.is_last())),
        ("operation", step.operation.map_or(Value::Null, |it| Value::Text(it.as_str()))),
        ("writesEntry", Value::Bool(step.operation.is_some_and(|it| it.writes_entry()))),
        ("patience", Value::Text(step.patience.as_str())),
        ("ignoresErrors", Value::Bool(step.ignores_errors)),
        ("status", Value::Int(step.status.into())),
        ("code", Value::Text(step.code)),
        ("via", Value::Text(step.state.facts.via.outcome_name())),
        ("mark", Value::Int(step.state.mark.into())),
        ("reports", Value::Bool(step.state.reports)),
        ("state", Value::Text(&step.state.packed())),
    ]);
    reply
}

pub fn first(request: &mut Request<'_>) -> Answer {
    let setup = setup(request)?;
    let receiver: Facts = unpacked(request)?;
    let (arrival, handlers): (ArrivalFacts, Handlers) = unpacked(request)?;
    let facts = Facts {
        routing: handlers.routing(),
        event: arrival.event,
        has_former_mark: arrival.has_former_mark,
        has_shared_mark: arrival.has_shared_mark,
        needs_own_handler: arrival.needs_own_handler,
        has_outlived_marks: arrival.has_outlived_marks,
        via: named!(Via, request),
        nesting: named!(Nesting, request),
        sweeps: request.flag(),
        ..receiver
    };
    Ok(write_step(Reply::ok(), &core::first_step(facts, &words(&setup, request))))
}

pub fn next(request: &mut Request<'_>) -> Answer {
    let (setup, state) = (setup(request)?, unpacked(request)?);
    let (happened, is_late) = (named!(Happened, request), request.flag());
    Ok(write_step(Reply::ok(), &core::next_step(state, happened, is_late, &words(&setup, request))))
}

/// The values for a step's operation. The request's body is the event's.
pub fn values(request: &mut Request<'_>) -> Answer {
    let (setup, state) = (setup(request)?, unpacked(request)?);
    let particulars = Particulars {
        key: request.text(),
        mark: request.text(),
        token: request.text(),
        reason: request.optional(),
        error_class: request.text(),
        event_type: request.text(),
        body: request.body,
        delivery: &delivery(request),
    };
    Ok(Reply::of_values(&setup.step_values(state, &particulars)))
}

fn delivery(request: &mut Request<'_>) -> Delivery {
    let mut delivery = Delivery::default();
    delivery.timestamp_ms = request.integer();
    delivery.secret_index = request.integer().unwrap_or(0) as usize;
    delivery.attempt = request.integer().map(|attempt| attempt as u32);
    delivery.version = request.optional().map(String::from);
    delivery.idempotency_key = request.optional().map(String::from);
    delivery.origin = if request.text() == "api" { Origin::Api } else { Origin::Webhook };
    delivery
}

pub fn unread(request: &mut Request<'_>) -> Answer {
    Ok(write_step(Reply::ok(), &core::unread_step(request.optional())))
}

pub fn notice(request: &mut Request<'_>) -> Answer {
    let (setup, mut reply) = (setup(request)?, Reply::ok());
    write_line(&mut reply, &named!(Notice, request).line(&words(&setup, request)));
    Ok(reply)
}
