//! For MongoDB 5 and later. A statement is a command, and its rows are `cursor.firstBatch`, or
//! `value` if that is not null.
//!
//! Writes are `findAndModify` where they can be, because `update` and `delete` report their errors
//! inside a success.

use super::{
    DEAD_AFTER_MS, Dialect, Errors, INBOX, MARKS, OVERDUE_MS, Operation, PAGE_SIZE, WAITS,
};
use serde_json::{Value, json};

pub(super) const DIALECT: Dialect = Dialect {
    name: "mongodb",
    statements: |operation| commands(operation).iter().map(Command::text).collect(),
    errors: Errors {
        missing_table: &[],
        busy: &["24"],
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

fn clear(collection: &'static str) -> Command {
    let deletes = json!([{ "q": { "namespace": "{namespace}" }, "limit": 0 }]);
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
fn id() -> Value {
    json!({ "key": "{key}", "namespace": "{namespace}" })
}

fn commands(operation: Operation) -> Vec<Command> {
    marks(operation).map_or_else(|| inbox(operation), |command| vec![command])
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
            "query": { "_id": id() }, "update": update, "upsert": true, "new": true, "fields": answer,
        })
    };
    let held = json!({ "_id": id(), "token": "{token}" });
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
                { "$match": { "_id": id(), "$expr": { "$gt": ["$expires_at", "$$NOW"] } } },
                { "$project": answer },
            ]),
        ),
        O::Clear => clear(MARKS),
        _ => return None,
    })
}

fn inbox(operation: Operation) -> Vec<Command> {
    use Operation as O;
    let now = json!({ "$toLong": "$$NOW" });
    let ours = json!({ "namespace": "{namespace}", "source": "{source}" });
    let the_entry = json!({ "_id": id(), "source": "{source}" });
    let kept = |field: &str, or: Value| json!({ "$ifNull": [format!("${field}"), or] });
    let insert = json!({ "$set": {
        "namespace": literal("namespace"),
        "event_key": literal("key"),
        "source": kept("source", literal("source")),
        "event_type": kept("event_type", literal("type")),
        "body": kept("body", literal("body")),
        "delivery": kept("delivery", literal("delivery")),
        "received_at": kept("received_at", now.clone()),
        "attempts": kept("attempts", json!(0)),
    } });
    let wait = json!({ "$arrayElemAt": [WAITS, { "$min": ["$attempts", WAITS.len() - 1] }] });
    let stretch = json!({ "$add": [1000, { "$multiply": [{ "$rand": {} }, 255] }] });
    let count_attempt = json!({ "$set": {
        "attempts": { "$add": ["$attempts", 1] },
        "due_at": { "$cond": [
            { "$gt": ["$received_at", { "$subtract": [now, DEAD_AFTER_MS] }] },
            { "$add": [now, { "$toLong": { "$multiply": [wait, stretch] } }] },
            null,
        ] },
    } });
    let save = |then: &Value| {
        let (query, fields) = (json!({ "_id": id() }), json!({ "_id": 1 }));
        let update = json!([insert, then]);
        change(INBOX, json!({ "query": query, "update": update, "upsert": true, "fields": fields }))
    };
    let take = |query: &Value| {
        change(INBOX, json!({ "query": query, "update": [count_attempt], "new": true }))
    };
    // The index gives the earliest, and only those are compared with the clock.
    let due = |limit: u32, for_ms: u32, row: Value| {
        let pipeline = json!([
            { "$match": ours },
            { "$match": { "due_at": { "$gte": 0 } } },
            { "$sort": { "due_at": 1 } },
            { "$limit": limit },
            { "$match": { "$expr": { "$lte": ["$due_at", { "$subtract": [now, for_ms] }] } } },
            { "$project": row },
        ]);
        select(INBOX, pipeline)
    };
    let count_where =
        |test: &str| json!({ "$sum": { "$cond": [{ test: ["$due_at", null] }, 1, 0] } });
    vec![match operation {
        // serde_json sorts an object's keys, so an index or a sort has just one.
        O::CreateInbox => index(INBOX, json!({ "key": { "due_at": 1 }, "name": "due_at" })),
        O::Save => save(&count_attempt),
        O::Defer => {
            let revive = json!({ "$set": { "due_at": kept("due_at", now.clone()) } });
            return vec![save(&revive), due(1, OVERDUE_MS, json!({ "answer": "overdue" }))];
        }
        O::Due => due(PAGE_SIZE, 0, json!({ "event_key": 1 })),
        O::Take => take(&json!({ "$and": [
            the_entry, { "due_at": { "$ne": null } }, { "$expr": { "$lte": ["$due_at", now] } },
        ] })),
        O::TakeNow => take(&the_entry),
        O::Forget => change(
            INBOX,
            json!({ "query": { "_id": id() }, "remove": true, "fields": { "_id": 1 } }),
        ),
        O::Discard => change(INBOX, json!({ "query": the_entry, "remove": true })),
        O::Entry => select(INBOX, json!([{ "$match": the_entry }])),
        O::Entries => select(
            INBOX,
            json!([
                { "$match": ours },
                { "$set": { "order": { "at": "$received_at", "key": "$event_key" } } },
                { "$sort": { "order": 1 } },
                { "$skip": "{offset}" },
                { "$limit": PAGE_SIZE },
            ]),
        ),
        O::Summary => select(
            INBOX,
            json!([
                { "$match": ours },
                { "$group": {
                    "_id": null,
                    "waiting": count_where("$ne"),
                    "dead": count_where("$eq"),
                    "oldest_ms": { "$max": { "$subtract": [now, "$received_at"] } },
                } },
            ]),
        ),
        O::ClearInbox => clear(INBOX),
        _ => return Vec::new(),
    }]
}
