//! The overloads that type a Python `Receiver`'s handlers by source and event.

use crate::python::union_name;
use crate::schema::sources_of;
use crate::{NOTICE, each, quoted};
use cashfree_webhooks::Source;
use cashfree_webhooks::internal::{EVENTS, UNKNOWN};

/// A variable for each handler's own type, so that a decorator gives back what it was given.
fn variable(name: &str, arguments: &str) -> String {
    format!("_{name} = TypeVar(\"_{name}\", bound=Callable[[{arguments}], object])\n")
}

/// The two shapes of a handler: `(event)`, and `(event, tx)`. `_Also` keeps the other events that
/// the second takes, so that decorators can be stacked.
fn shapes(name: &str, event: &str) -> [String; 2] {
    let with_tx = format!("Callable[[events.{event} | _Also, _Tx], _Result]");
    [format!("handler: _On{name}) -> _On{name}"), format!("handler: {with_tx}) -> {with_tx}")]
}

fn overload(method: &str, sources: &str, rest: &str) -> String {
    format!("    @overload\n    def {method}(self: Routes[{sources}, _Tx], {rest}: ...\n")
}

pub fn python_routes() -> String {
    let literal = |sources: Vec<&str>| format!("Literal[{}]", quoted(sources, ", "));
    let events: Vec<_> = (EVENTS.iter())
        .map(|event| (event.name, event.variant, literal(sources_of(event))))
        .chain([(UNKNOWN, "Unknown", "Source".into())])
        .collect();
    let unions: Vec<_> = (Source::ALL.iter())
        .map(|source| (union_name(*source), literal(vec![source.as_str()])))
        .chain([("AnyEvent".into(), "Source".into())])
        .collect();
    let variables = each(&events, |(_, variant, _)| {
        variable(&format!("On{variant}"), &format!("events.{variant}Event"))
    }) + &each(&unions, |(union, _)| {
        variable(&format!("On{union}"), &format!("events.{union}"))
            + &variable(&format!("{union}Hook"), &format!("Exception, events.{union}"))
    });
    let decorators = each(&events, |(_, variant, _)| {
        let calls = each(shapes(variant, &format!("{variant}Event")), |shape| {
            format!("    @overload\n    def __call__(self, {shape}: ...\n")
        });
        format!("class _{variant}Decorator(Generic[_Tx]):\n{calls}\n")
    });
    let on = each(&events, |(name, variant, sources)| {
        overload(
            "on",
            sources,
            &format!("event_type: Literal[{name:?}]) -> _{variant}Decorator[_Tx]"),
        )
    });
    let on_any = each(&unions, |(union, sources)| {
        each(shapes(union, union), |shape| overload("on_any", sources, &shape))
    });
    let on_error = each(&unions, |(union, sources)| {
        overload("on_error", sources, &format!("hook: _{union}Hook) -> _{union}Hook"))
    });
    format!(
        "# {NOTICE}\n\
         # mypy: disable-error-code=\"overload-overlap, performance-limit\"\n\
         # ruff: noqa: E501\n\
         # fmt: off\n\n\
         from collections.abc import Callable\n\
         from typing import Generic, Literal, TypeVar, overload\n\n\
         from .. import events\n\
         from .._types import Source\n\
         from . import routes\n\n\
         _S_co = TypeVar(\"_S_co\", covariant=True)\n\
         _Tx = TypeVar(\"_Tx\")\n\
         _Also = TypeVar(\"_Also\")\n\
         _Result = TypeVar(\"_Result\")\n\
         {variables}\n{decorators}\
         class Routes(routes.Routes, Generic[_S_co, _Tx]):\n{on}{on_any}{on_error}"
    )
}
