//! The npm package's types, constants and record constructors.

use crate::{NOTICE, each, quoted};
use cashfree_webhooks::incident::{BANK_NAMES, Instrument, WALLET_NAMES};
use cashfree_webhooks::internal::receive::DEFAULT_LEASE;
use cashfree_webhooks::internal::{
    DEFAULT_MAX_BODY_BYTES, DEFAULT_TOLERANCE, EVENTS, Field, HEADER_INITIALS, Kind, all_choices,
    all_shapes, events_of,
};
use cashfree_webhooks::ip::{PRODUCTION_IPS, SANDBOX_IPS};
use cashfree_webhooks::testing::{FindingCode, Verdict};
use cashfree_webhooks::{ConfigurationCode, ErrorCode, Source};

fn type_of(kind: Kind) -> String {
    match kind {
        Kind::Id | Kind::Reference | Kind::Text | Kind::Amount | Kind::Time => "string".into(),
        Kind::Int => "number".into(),
        Kind::Bool => "boolean".into(),
        Kind::Tags => "{ readonly [key: string]: string | null }".into(),
        Kind::Any => "Untyped".into(),
        Kind::Choice(choices) => choices.name.into(),
        Kind::Record(shape) => shape.name.into(),
        Kind::RecordOrText(shape) => format!("{} | string", shape.name),
        Kind::List(item) => format!("readonly {}[]", type_of(*item)),
    }
}

fn property(field: &Field) -> String {
    let doc = match field.kind {
        Kind::Amount => "  /** A decimal, such as `\"170.00\"`. */\n",
        Kind::Time => "  /** ISO 8601, with an offset only if one was sent. */\n",
        _ => "",
    };
    let null = if field.is_required { "" } else { " | null" };
    format!("{doc}  readonly {}: {}{null};\n", field.name, type_of(field.kind))
}

pub fn events() -> String {
    let choices = each(all_choices(), |choices| {
        format!(
            "export type {} = {} | (string & {{}});\n",
            choices.name,
            quoted(choices.values, " | ")
        )
    });
    let shapes = each(all_shapes(), |shape| {
        format!(
            "\n/**{} */\nexport interface {} {{\n{}}}\n",
            shape.doc,
            shape.name,
            each(shape.fields, property)
        )
    });
    let events = each(EVENTS, |event| {
        let (doc, variant, name, shape) = (event.doc, event.variant, event.name, event.shape.name);
        format!(
            "\n/**{doc} */\nexport interface {variant}Event extends BaseEvent<{name:?}, {shape}> {{}}\n"
        )
    });
    let unions = each(Source::ALL, |source| {
        let members = each(events_of(*source), |event| format!("    | {}Event\n", event.variant));
        format!("  {source}:\n{members}    | UnknownEvent;\n")
    });
    format!(
        "// {NOTICE}\n\
         import type {{ BaseEvent, UnknownEvent, Untyped }} from \"../event/base.js\";\n\n\
         {choices}{shapes}{events}\n\
         /** The events of each source. Each union narrows on `type`. */\n\
         export interface EventsBySource {{\n{unions}}}\n\n\
         /** An event of the given sources, or of any. */\n\
         export type WebhookEvent<S extends keyof EventsBySource = keyof EventsBySource> = EventsBySource[S];\n"
    )
}

pub fn records() -> String {
    let makers = each(all_shapes(), |shape| {
        let fields = each(shape.fields, |field| {
            format!(
                "  {}: read({}),\n",
                field.name,
                field.kind.shape().map_or("", |inner| inner.name)
            )
        });
        format!("const {}: MakeRecord = (read) => ({{\n{fields}}});\n", shape.name)
    });
    let events = each(EVENTS, |event| format!("  [{:?}, {}],\n", event.name, event.shape.name));
    format!(
        "// {NOTICE}\n\
         // An object literal for each shape lets the engine send values without their names.\n\n\
         export type MakeRecord = (read: (make?: MakeRecord) => unknown) => Record<string, unknown>;\n\n\
         {makers}\n\
         export const EVENT_RECORDS: readonly (readonly [string, MakeRecord])[] = [\n{events}];\n"
    )
}

pub fn constants() -> String {
    let union = |doc: &str, name: &str, members: String| {
        format!("/** {doc} */\nexport type {name} = {members};\n")
    };
    let list = |doc: &str, name: &str, items: String| {
        format!(
            "/** {doc} */\nexport const {name}: readonly string[] = /* @__PURE__ */ Object.freeze([{items}]);\n"
        )
    };
    [
        format!("// {NOTICE}\n"),
        union(
            "The Cashfree product that sends to an endpoint.",
            "Source",
            quoted(Source::ALL, " | "),
        ),
        union("Why a delivery was refused.", "VerificationCode", quoted(ErrorCode::ALL, " | ")),
        union(
            "What the programmer got wrong.",
            "ConfigurationCode",
            quoted(ConfigurationCode::ALL, " | "),
        ),
        union(
            "A way to pay that an incident can affect.",
            "Instrument",
            quoted(Instrument::ALL, " | "),
        ),
        union("A mistake that `diagnose` proved.", "FindingCode", quoted(FindingCode::ALL, " | ")),
        union("How a diagnosis ended.", "Verdict", quoted(Verdict::ALL, " | ")),
        list(
            "The banks that an incident can name, besides `All Banks`.",
            "BANK_NAMES",
            quoted(BANK_NAMES, ", "),
        ),
        list("The wallets that an incident can name.", "WALLET_NAMES", quoted(WALLET_NAMES, ", ")),
        list(
            "The addresses of Cashfree's production environment.",
            "PRODUCTION_IPS",
            quoted(PRODUCTION_IPS, ", "),
        ),
        list("The addresses of Cashfree's sandbox.", "SANDBOX_IPS", quoted(SANDBOX_IPS, ", ")),
        format!("export const DEFAULT_LEASE = {};\n", DEFAULT_LEASE.as_secs()),
        format!("export const DEFAULT_TOLERANCE = {};\n", DEFAULT_TOLERANCE.as_secs()),
        format!("export const DEFAULT_MAX_BODY_BYTES = {DEFAULT_MAX_BODY_BYTES};\n"),
        format!(
            "export const HEADER_NAMES = [{}];\n",
            quoted(cashfree_webhooks::internal::header_names(), ", ")
        ),
        format!("export const HEADER_INITIALS = {HEADER_INITIALS:?};\n"),
    ]
    .join("\n")
}
