//! The core's steps, for one attempt and for a drain. `ts/receiver/steps.ts` is the other side.

use crate::Answer;
use crate::receive::flag;
use crate::reply::Reply;
use crate::request::Request;
use crate::state::Packed;
use cashfree_webhooks::internal::receive::{
    self as core, Code, Database, Drain, EventKind, Facts, Happened, InboxMode, Line, Nesting,
    Notice, Routing, State, Step, StoreKind, Via, Words,
};
use cashfree_webhooks::{ConfigurationError, Value};

macro_rules! named {
    ($kind:ident, $request:expr) => {
        core::named($kind::ALL, $kind::as_str, $request.text())?
    };
}

fn words<'a>(request: &mut Request<'a>) -> Words<'a> {
    Words {
        key: request.text(),
        sent_type: request.text(),
        summary: request.text(),
        message: request.text(),
        stack: request.text(),
        logs_messages: flag(request),
    }
}

fn write_line(reply: &mut Reply, line: &Line) {
    reply.list(3);
    reply.text(line.level.as_str());
    reply.text(&line.text);
    reply.optional_text(line.topic);
}

pub fn write_step(mut reply: Reply, step: &Step) -> Reply {
    let mut state = String::new();
    step.state.pack(&mut state);
    reply.list(step.lines.len());
    step.lines.iter().for_each(|line| write_line(&mut reply, line));
    reply.value(Value::Int(step.pause_ms.into()));
    reply.text(step.action.as_str());
    reply.optional_text(step.operation.map(|operation| operation.as_str()));
    reply.value(Value::Bool(step.ignores_errors));
    reply.value(Value::Int(step.status.into()));
    reply.text(step.code);
    reply.value(Value::Int(step.state.mark.into()));
    reply.value(Value::Bool(step.state.uses_spare_key));
    reply.value(Value::Bool(step.state.reports));
    reply.text(&state);
    reply
}

pub fn first(request: &mut Request<'_>) -> Answer {
    let facts = Facts {
        store: named!(StoreKind, request),
        database: named!(Database, request),
        is_driver: flag(request),
        inbox: named!(InboxMode, request),
        via: named!(Via, request),
        nesting: named!(Nesting, request),
        routing: named!(Routing, request),
        event: named!(EventKind, request),
        has_former_mark: flag(request),
        has_shared_mark: flag(request),
        needs_own_handler: flag(request),
        has_outlived_marks: flag(request),
        sweeps: flag(request),
    };
    Ok(write_step(Reply::ok(), &core::first_step(facts, &words(request))))
}

pub fn next(request: &mut Request<'_>) -> Answer {
    let state = State::unpack(&mut request.text().bytes())
        .ok_or_else(|| ConfigurationError::invalid_option("the step", "one that the core gave"))?;
    let (happened, is_late) = (named!(Happened, request), flag(request));
    Ok(write_step(Reply::ok(), &core::next_step(state, happened, is_late, &words(request))))
}

pub fn unread(request: &mut Request<'_>) -> Answer {
    Ok(write_step(Reply::ok(), &core::unread_step(request.optional())))
}

pub fn notice(request: &mut Request<'_>) -> Answer {
    let mut reply = Reply::ok();
    write_line(&mut reply, &named!(Notice, request).line(&words(request)));
    Ok(reply)
}

pub fn drain(request: &mut Request<'_>) -> Answer {
    let [left, offset, handled, failed] = [(); 4].map(|()| request.number() as u32);
    let before = Drain { left, offset, handled, failed };
    let after = before.after(named!(Code, request), flag(request), flag(request));
    let mut reply = Reply::ok();
    for count in [after.left, after.offset, after.handled, after.failed] {
        reply.value(Value::Int(count.into()));
    }
    Ok(reply)
}
