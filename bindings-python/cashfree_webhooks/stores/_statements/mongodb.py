# Generated from the core by `make generate`. Do not edit.
# ruff: noqa: E501
# fmt: off

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Operation, Statement, Trouble

FIX = "a database on a replica set, as only those have transactions. One node will do: start mongod with --replSet rs0, and run rs.initiate() once"
ERRORS: "dict[str, Trouble]" = {"24": "busy", "112": "conflict", "20": "unfit"}
OPERATIONS: "dict[Operation, list[Statement]]" = {
    "check": [
    ],
    "create": [
        (["{\"createIndexes\":\"cashfree_webhooks_v1\",\"indexes\":[{\"expireAfterSeconds\":0,\"key\":{\"expires_at\":1},\"name\":\"expires_at\"}]}"], [], True),
    ],
    "claim": [
        (["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$add\":[\"$$NOW\",", "]},\"$expires_at\"]},\"namespace\":{\"$literal\":", "},\"token\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$literal\":", "},\"$token\"]}}}],\"upsert\":true}"], ["token", "key", "namespace", "key", "token", "milliseconds", "namespace", "token", "token"], True),
    ],
    "complete": [
        (["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$add\":[\"$$NOW\",", "]},\"namespace\":{\"$literal\":", "},\"token\":null}}],\"upsert\":true}"], ["token", "key", "namespace", "key", "milliseconds", "namespace"], True),
    ],
    "release": [
        (["{\"findAndModify\":\"cashfree_webhooks_v1\",\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"token\":", "},\"remove\":true}"], ["key", "namespace", "token"], True),
    ],
    "look": [
        (["{\"aggregate\":\"cashfree_webhooks_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"$expr\":{\"$gt\":[\"$expires_at\",\"$$NOW\"]},\"_id\":{\"key\":", ",\"namespace\":", "}}},{\"$project\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}}}]}"], ["key", "namespace", "token"], True),
    ],
    "guard": [
    ],
    "unguard": [
    ],
    "try_mark": [
    ],
    "hold": [
        (["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$add\":[\"$$NOW\",", "]},\"$expires_at\"]},\"namespace\":{\"$literal\":", "},\"token\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$literal\":", "},\"$token\"]}}}],\"upsert\":true}"], ["token", "key", "namespace", "key", "token", "milliseconds", "namespace", "token", "token"], True),
    ],
    "after_hold": [
    ],
    "seal": [
        (["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"token\":", "},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$add\":[\"$$NOW\",", "]},\"namespace\":{\"$literal\":", "},\"token\":null}}]}"], ["token", "key", "namespace", "token", "key", "milliseconds", "namespace"], True),
    ],
    "mark": [
    ],
    "sweep": [
    ],
    "clear": [
        (["{\"delete\":\"cashfree_webhooks_v1\",\"deletes\":[{\"limit\":0,\"q\":{\"namespace\":", "}}]}"], ["namespace"], True),
    ],
    "check_inbox": [
    ],
    "create_inbox": [
        (["{\"createIndexes\":\"cashfree_webhooks_inbox_v1\",\"indexes\":[{\"key\":{\"due_at\":1},\"name\":\"due_at\"}]}"], [], True),
    ],
    "save": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"attempts\":{\"$ifNull\":[\"$attempts\",0]},\"body\":{\"$ifNull\":[\"$body\",{\"$literal\":", "}]},\"delivery\":{\"$ifNull\":[\"$delivery\",{\"$literal\":", "}]},\"event_key\":{\"$literal\":", "},\"event_type\":{\"$ifNull\":[\"$event_type\",{\"$literal\":", "}]},\"namespace\":{\"$literal\":", "},\"received_at\":{\"$ifNull\":[\"$received_at\",{\"$toLong\":\"$$NOW\"}]},\"source\":{\"$ifNull\":[\"$source\",{\"$literal\":", "}]}}},{\"$set\":{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}}],\"upsert\":true}"], ["key", "namespace", "body", "delivery", "key", "type", "namespace", "source"], True),
    ],
    "defer": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"attempts\":{\"$ifNull\":[\"$attempts\",0]},\"body\":{\"$ifNull\":[\"$body\",{\"$literal\":", "}]},\"delivery\":{\"$ifNull\":[\"$delivery\",{\"$literal\":", "}]},\"event_key\":{\"$literal\":", "},\"event_type\":{\"$ifNull\":[\"$event_type\",{\"$literal\":", "}]},\"namespace\":{\"$literal\":", "},\"received_at\":{\"$ifNull\":[\"$received_at\",{\"$toLong\":\"$$NOW\"}]},\"source\":{\"$ifNull\":[\"$source\",{\"$literal\":", "}]}}},{\"$set\":{\"due_at\":{\"$ifNull\":[\"$due_at\",{\"$toLong\":\"$$NOW\"}]}}}],\"upsert\":true}"], ["key", "namespace", "body", "delivery", "key", "type", "namespace", "source"], True),
        (["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$match\":{\"due_at\":{\"$gte\":0}}},{\"$sort\":{\"due_at\":1}},{\"$limit\":1},{\"$match\":{\"$expr\":{\"$lte\":[\"$due_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},900000]}]}}},{\"$project\":{\"answer\":\"overdue\"}}]}"], ["namespace", "source"], True),
    ],
    "due": [
        (["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$match\":{\"due_at\":{\"$gte\":0}}},{\"$sort\":{\"due_at\":1}},{\"$limit\":100},{\"$match\":{\"$expr\":{\"$lte\":[\"$due_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},0]}]}}},{\"$project\":{\"event_key\":1}}]}"], ["namespace", "source"], True),
    ],
    "take": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"new\":true,\"query\":{\"$and\":[{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":", "},{\"due_at\":{\"$ne\":null}},{\"$expr\":{\"$lte\":[\"$due_at\",{\"$toLong\":\"$$NOW\"}]}}]},\"update\":[{\"$set\":{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}}]}"], ["key", "namespace", "source"], True),
    ],
    "take_now": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":", "},\"update\":[{\"$set\":{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}}]}"], ["key", "namespace", "source"], True),
    ],
    "forget": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"remove\":true}"], ["key", "namespace"], True),
    ],
    "discard": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":", "},\"remove\":true}"], ["key", "namespace", "source"], True),
    ],
    "entry": [
        (["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":", "}}]}"], ["key", "namespace", "source"], True),
    ],
    "entries": [
        (["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$set\":{\"order\":{\"at\":\"$received_at\",\"key\":\"$event_key\"}}},{\"$sort\":{\"order\":1}},{\"$skip\":", "},{\"$limit\":100}]}"], ["namespace", "source", "offset"], True),
    ],
    "summary": [
        (["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$group\":{\"_id\":null,\"dead\":{\"$sum\":{\"$cond\":[{\"$eq\":[\"$due_at\",null]},1,0]}},\"oldest_ms\":{\"$max\":{\"$subtract\":[{\"$toLong\":\"$$NOW\"},\"$received_at\"]}},\"waiting\":{\"$sum\":{\"$cond\":[{\"$ne\":[\"$due_at\",null]},1,0]}}}}]}"], ["namespace", "source"], True),
    ],
    "clear_inbox": [
        (["{\"delete\":\"cashfree_webhooks_inbox_v1\",\"deletes\":[{\"limit\":0,\"q\":{\"namespace\":", "}}]}"], ["namespace"], True),
    ],
}
