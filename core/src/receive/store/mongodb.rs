//! For MongoDB 5 and later. A statement is a command, and its rows are `cursor.firstBatch`, or
//! `value` if that is not null.
//!
//! Writes are `findAndModify` where they can be, because `update` and `delete` report their errors
//! inside a success.

use super::{
    DEAD_AFTER_MS, Dialect, Errors, INBOX, MARKS, NOTE_PREFIX, ORDERS, OVERDUE_MS, Operation,
    PAGE_SIZE, WAITS,
};
use serde_json::{Value, json};

pub(super) const DIALECT: Dialect = Dialect {
    name: "mongodb",
    templates: |operation| commands(operation).iter().map(Command::text).collect(),
    errors: Errors {
        missing_table: &[],
        locked: &["24"],
        conflict: &["112"],
        lost: &[],
        unfit: &["20"],
        fix: "a database on a replica set, as only those have transactions. One node will do: start \
              mongod with --replSet rs0, and run rs.initiate() once",
    },
};

/// Its name, its collection and its other members. The name must be written first.
struct Command(&'static str, &'static str, Value);

impl Command {
    fn text(&self) -> String {
        let members = self.2.to_string();
        format!("{{\"{}\":\"{}\",{}", self.0, self.1, members.strip_prefix('{').unwrap_or_default())
    }
}

fn change(collection: &'static str, members: Value) -> Command {
    Command("findAndModify", collection, members)
}

fn select(collection: &'static str, pipeline: Value) -> Command {
    Command("aggregate", collection, json!({ "pipeline": pipeline, "cursor": {} }))
}

fn clear(collection: &'static str, query: &Value) -> Command {
    let deletes = json!([{ "q": query, "limit": 0 }]);
    Command("delete", collection, json!({ "deletes": deletes }))
}

fn index(collection: &'static str, index: Value) -> Command {
    Command("createIndexes", collection, json!({ "indexes": [index] }))
}

/// A parameter inside an expression, where text that starts with `$` would name a field.
fn literal(name: &str) -> Value {
    json!({ "$literal": format!("{{{name}}}") })
}

/// `_id` is the one key that is unique with no index of ours.
fn id(parameter: &str) -> Value {
    json!({ "key": format!("{{{parameter}}}"), "namespace": "{namespace}" })
}

fn commands(operation: Operation) -> Vec<Command> {
    let lone = marks(operation).or_else(|| orders(operation));
    lone.map_or_else(|| inbox(operation), |command| vec![command])
}

/// MongoDB has no lock to wait for. A write conflicts if the record has changed since it was read.
fn orders(operation: Operation) -> Option<Command> {
    use Operation as O;
    let row = json!({ "namespace": "{namespace}", "order_id": "{key}", "record": "{record}" });
    Some(match operation {
        O::CreateOrders => index(ORDERS, json!({ "key": { "namespace": 1 }, "name": "namespace" })),
        O::ReadOrder | O::LockOrder => select(
            ORDERS,
            json!([{ "$match": { "_id": id("key") } }, { "$project": { "answer": "$record" } }]),
        ),
        O::WriteOrder => change(
            ORDERS,
            json!({
                "query": { "_id": id("key") }, "update": { "$set": row }, "upsert": true,
                "fields": { "_id": 1 },
            }),
        ),
        O::ClearOrders => clear(ORDERS, &json!({ "namespace": "{namespace}" })),
        _ => return None,
    })
}

fn marks(operation: Operation) -> Option<Command> {
    use Operation as O;
    let expiry = json!({ "$add": ["$$NOW", "{milliseconds}"] });
    let is_mine = json!({ "$eq": ["$token", literal("token")] });
    let answer = json!({ "_id": 0, "answer": { "$cond": [
        { "$eq": ["$token", null] }, "done", { "$cond": [is_mine, "claimed", "busy"] },
    ] } });
    let row = |token: Value, expires_at: Value| {
        json!([{ "$set": {
            "namespace": literal("namespace"), "event_id": literal("key"),
            "token": token, "expires_at": expires_at,
        } }])
    };
    let upsert = |update: Value| {
        json!({
            "query": { "_id": id("key") }, "update": update, "upsert": true, "new": true, "fields": answer,
        })
    };
    let held = json!({ "_id": id("key"), "token": "{token}" });
    Some(match operation {
        O::Create => index(
            MARKS,
            json!({ "key": { "expires_at": 1 }, "name": "expires_at", "expireAfterSeconds": 0 }),
        ),
        O::Claim | O::Hold => {
            // A missing field is less than any date.
            let is_free = json!({ "$or": [{ "$lte": ["$expires_at", "$$NOW"] }, is_mine] });
            let token = json!({ "$cond": [is_free, literal("token"), "$token"] });
            change(MARKS, upsert(row(token, json!({ "$cond": [is_free, expiry, "$expires_at"] }))))
        }
        O::Complete => change(MARKS, upsert(row(Value::Null, expiry))),
        O::Seal => change(
            MARKS,
            json!({ "query": held, "update": row(Value::Null, expiry), "new": true, "fields": answer }),
        ),
        O::Release => change(MARKS, json!({ "query": held, "remove": true })),
        O::Look => select(
            MARKS,
            json!([
                { "$match": { "_id": id("key"), "$expr": { "$gt": ["$expires_at", "$$NOW"] } } },
                { "$project": answer },
            ]),
        ),
        O::Renew => change(
            MARKS,
            json!({
                "query": { "_id": id("key"), "token": null },
                "update": [{ "$set": { "expires_at": { "$max": ["$expires_at", expiry] } } }],
            }),
        ),
        O::Clear => clear(MARKS, &json!({ "namespace": "{namespace}" })),
        _ => return None,
    })
}

fn inbox(operation: Operation) -> Vec<Command> {
    use Operation as O;
    let now = json!({ "$toLong": "$$NOW" });
    let ours = json!({ "namespace": "{namespace}", "source": "{source}" });
    let the_entry = json!({ "_id": { "$in": [id("entry"), id("spare")] }, "source": "{source}" });
    let kept = |field: &str, or: Value| json!({ "$ifNull": [format!("${field}"), or] });
    let insert = json!({ "$set": {
        "namespace": literal("namespace"),
        "event_key": literal("entry"),
        "source": kept("source", literal("source")),
        "event_type": kept("event_type", literal("type")),
        "body": kept("body", literal("body")),
        "delivery": kept("delivery", literal("delivery")),
        "received_at": kept("received_at", now.clone()),
        "attempts": kept("attempts", json!(0)),
    } });
    let wait = json!({ "$arrayElemAt": [WAITS, { "$min": ["$attempts", WAITS.len() - 1] }] });
    let stretch = json!({ "$add": [1000, { "$multiply": [{ "$rand": {} }, 255] }] });
    let count_attempt = json!({
        "attempts": { "$add": ["$attempts", 1] },
        "due_at": { "$cond": [
            { "$gt": ["$received_at", { "$subtract": [now, DEAD_AFTER_MS] }] },
            { "$add": [now, { "$toLong": { "$multiply": [wait, stretch] } }] },
            null,
        ] },
    });
    let never_tried = json!({ "$eq": ["$attempts", 0] });
    let note =
        kept("token", json!({ "$cond": [never_tried, format!("{NOTE_PREFIX}stored"), null] }));
    let with_note = json!({ "$set": { "note": note } });
    // The index gives the earliest, and only that one is compared with the clock.
    let due = |skipped: Value, for_ms: u32, row: &Value| {
        json!([
            { "$match": ours },
            { "$match": { "due_at": { "$gte": 0 } } },
            { "$sort": { "due_at": 1 } },
            { "$skip": skipped },
            { "$limit": 1 },
            { "$match": { "$expr": { "$lte": ["$due_at", { "$subtract": [now, for_ms] }] } } },
            row,
        ])
    };
    let save = |changes: &Value| {
        let is_ours = json!({ "$eq": ["$source", literal("source")] });
        let changed = json!({ "$mergeObjects": ["$$ROOT", changes] });
        let update = json!([insert, { "$replaceWith": { "$cond": [is_ours, changed, "$$ROOT"] } }]);
        let (query, fields) = (json!({ "_id": id("entry") }), json!({ "_id": 1 }));
        let overdue = due(json!(0), OVERDUE_MS, &json!({ "$project": { "answer": "overdue" } }));
        let answer = json!([
            { "$match": { "_id": id("entry"), "source": { "$ne": "{source}" } } },
            { "$project": { "answer": "taken" } },
            { "$unionWith": { "coll": INBOX, "pipeline": overdue } },
        ]);
        vec![
            change(
                INBOX,
                json!({ "query": query, "update": update, "upsert": true, "fields": fields }),
            ),
            select(INBOX, answer),
        ]
    };
    let update = |query: &Value, changes: &Value, answer: Value| {
        let (update, fields) = (json!([{ "$set": changes }]), json!({ "answer": answer }));
        change(INBOX, json!({ "query": query, "update": update, "new": true, "fields": fields }))
    };
    let is_dead = json!({ "$eq": ["$due_at", null] });
    let explain = |changes: Value| {
        update(&the_entry, &changes, json!({ "$cond": [is_dead, "dead", "saved"] }))
    };
    vec![match operation {
        // serde_json sorts an object's keys, so an index or a sort has just one.
        O::CreateInbox => index(INBOX, json!({ "key": { "due_at": 1 }, "name": "due_at" })),
        O::Save => return save(&count_attempt),
        O::Defer => return save(&json!({ "due_at": kept("due_at", now.clone()) })),
        O::Due => select(INBOX, due(json!("{offset}"), 0, &with_note)),
        O::Take => {
            let is_due =
                json!({ "due_at": { "$ne": null }, "$expr": { "$lte": ["$due_at", now] } });
            update(&json!({ "$and": [the_entry, is_due] }), &count_attempt, json!("claimed"))
        }
        O::TakeNow => update(&the_entry, &count_attempt, json!("claimed")),
        O::Explain => explain(json!({ "token": literal("note") })),
        O::Review => explain(json!({ "token": literal("note"), "due_at": null })),
        O::Forget | O::Discard => {
            change(INBOX, json!({ "query": the_entry, "remove": true, "fields": { "_id": 1 } }))
        }
        O::Entry => select(INBOX, json!([{ "$match": the_entry }, with_note])),
        O::Entries => select(
            INBOX,
            json!([
                { "$match": ours },
                { "$set": { "order": { "at": "$received_at", "key": "$event_key" } } },
                { "$sort": { "order": 1 } },
                { "$skip": "{offset}" },
                { "$limit": PAGE_SIZE },
                with_note,
            ]),
        ),
        O::Summary => select(
            INBOX,
            json!([
                { "$match": ours },
                { "$group": {
                    "_id": note,
                    "waiting": { "$sum": { "$cond": [is_dead, 0, 1] } },
                    "dead": { "$sum": { "$cond": [is_dead, 1, 0] } },
                    "oldest_ms": { "$max": { "$subtract": [now, "$received_at"] } },
                } },
                { "$set": { "note": "$_id" } },
            ]),
        ),
        O::ClearInbox => clear(INBOX, &ours),
        _ => return Vec::new(),
    }]
}
