//! The operations behind `Reconciler`.

use crate::Answer;
use crate::receive::write_arrival;
use crate::reply::Reply;
use crate::request::Request;
use crate::state::ArrivalFacts;
use cashfree_webhooks::internal::reconcile::{
    Api, ApiError, ApiOptions, Confirmation, DEFAULT_TIMEOUT_SECONDS, Exchange, MAX_REPLY_BYTES,
    Next, Report, Step, Task,
};
use cashfree_webhooks::{ConfigurationError, Event, Value};

pub fn run(request: &mut Request<'_>) -> Answer {
    let api = api(request)?;
    let operation = request.text();
    if operation == "check" {
        return check(&api, request);
    }
    let (paces, now_ms) = (request.text(), request.now_ms()?);
    let step = match operation {
        "begin" => {
            let task = Task::named(request.text()).unwrap_or_default();
            api.begin(task, request.text(), paces, now_ms)
        }
        _ => advance(&api, paces, now_ms, request),
    };
    Ok(write_step(&step))
}

/// Takes the settings that the constructor in `ts/reconcile/index.ts` packs.
fn api(request: &mut Request<'_>) -> Result<Api, ConfigurationError> {
    let options = ApiOptions {
        environment: request.optional(),
        base_url: request.optional(),
        timeout_seconds: request.optional_number().unwrap_or(DEFAULT_TIMEOUT_SECONDS.into()),
        merchant_id: request.optional(),
        source: request.text(),
        retention_seconds: request.number(),
        has_memory_store: request.flag(),
        has_inbox: request.flag(),
    };
    options.api()
}

/// Replies with every request's headers, its time limit and its size limit.
fn check(api: &Api, request: &mut Request<'_>) -> Answer {
    let mut reply = Reply::ok();
    reply.pairs(&api.headers(request.text(), request.text())?);
    reply.value(Value::Int(api.timeout_ms.into()));
    reply.value(Value::Int(MAX_REPLY_BYTES as i64));
    Ok(reply)
}

fn advance(api: &Api, paces: &str, now_ms: i64, request: &mut Request<'_>) -> Step {
    let (memo, body) = (request.text(), request.body);
    let advance = |report: Report<'_>| api.advance(memo, paces, report, now_ms);
    match request.text() {
        "look" => {
            advance(Report::Looked(&request.list().map(|it| it == "true").collect::<Vec<_>>()))
        }
        "deliver" => advance(Report::Delivered(&request.list().collect::<Vec<_>>())),
        "replied" => {
            let status = request.number() as u16;
            let headers = &request.pairs().collect::<Vec<_>>();
            advance(Report::Got(Exchange::Replied { status, headers, body }))
        }
        "timed_out" => advance(Report::Got(Exchange::TimedOut)),
        _ => advance(Report::Got(Exchange::Broken(request.text()))),
    }
}

/// Writes the members in the order that `readStep` in `ts/reconcile/steps.ts` takes them.
fn write_step(step: &Step) -> Reply {
    let mut reply = Reply::of(Value::Text(&step.memo));
    reply.text(&step.paces);
    match &step.next {
        Next::Get { url, pause_ms } => {
            reply.text("get");
            reply.text(url);
            reply.value(Value::Int((*pause_ms).into()));
        }
        Next::Look(events) => write_each(&mut reply, "look", events, write_event),
        Next::Deliver(events) => write_each(&mut reply, "deliver", events, write_event),
        Next::Done(results) => write_each(&mut reply, "done", results, write_result),
        Next::Orders(ids) => write_each(&mut reply, "orders", ids, |reply, id| reply.text(id)),
        Next::Failed(error) => {
            reply.text("failed");
            write_error(&mut reply, error);
        }
    }
    reply
}

fn write_each<T>(reply: &mut Reply, kind: &str, items: &[T], write: fn(&mut Reply, &T)) {
    reply.text(kind);
    reply.value(Value::Int(items.len() as i64));
    items.iter().for_each(|item| write(reply, item));
}

fn write_event(reply: &mut Reply, event: &Event) {
    reply.optional_bytes(Some(event.raw()));
    write_arrival(reply, ArrivalFacts::of(Some(event)), event);
}

fn write_error(reply: &mut Reply, error: &ApiError) {
    [error.code.as_str(), &error.message, error.hint()].iter().for_each(|text| reply.text(text));
}

fn write_result(reply: &mut Reply, result: &Confirmation) {
    reply.value(Value::Bool(result.paid));
    reply.text(result.outcome.as_str());
    reply.value(Value::Bool(result.event.is_some()));
    result.event.iter().for_each(|event| write_event(reply, event));
    reply.value(Value::Bool(result.error.is_some()));
    result.error.iter().for_each(|error| write_error(reply, error));
    reply.optional_text(result.order_status.as_deref());
}
