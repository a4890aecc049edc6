# Generated from the core by `make generate`. Do not edit.
# ruff: noqa: E501
# fmt: off

from . import Operation, Statement, Trouble

FIX = "a database on a replica set, as only those have transactions. One node will do: start mongod with --replSet rs0, and run rs.initiate() once"
ERRORS: dict[str, Trouble] = {"24": "locked", "112": "conflict", "20": "unfit"}
OPERATIONS: dict[Operation, list[Statement]] = {
    "locate": [
    ],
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
    "renew": [
        (["{\"findAndModify\":\"cashfree_webhooks_v1\",\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"token\":null},\"update\":[{\"$set\":{\"expires_at\":{\"$max\":[\"$expires_at\",{\"$add\":[\"$$NOW\",", "]}]}}}]}"], ["key", "namespace", "ttl"], True),
    ],
    "renew_and_forget": [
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
    "try_mark_and_forget": [
    ],
    "hold": [
        (["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$add\":[\"$$NOW\",", "]},\"$expires_at\"]},\"namespace\":{\"$literal\":", "},\"token\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$literal\":", "},\"$token\"]}}}],\"upsert\":true}"], ["token", "key", "namespace", "key", "token", "lease", "namespace", "token", "token"], True),
    ],
    "limit_waits": [
    ],
    "restore_waits": [
    ],
    "seal": [
        (["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"token\":", "},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$add\":[\"$$NOW\",", "]},\"namespace\":{\"$literal\":", "},\"token\":null}}]}"], ["token", "key", "namespace", "token", "key", "ttl", "namespace"], True),
    ],
    "mark": [
    ],
    "require_free": [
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
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"attempts\":{\"$ifNull\":[\"$attempts\",0]},\"body\":{\"$ifNull\":[\"$body\",{\"$literal\":", "}]},\"delivery\":{\"$ifNull\":[\"$delivery\",{\"$literal\":", "}]},\"event_key\":{\"$literal\":", "},\"event_type\":{\"$ifNull\":[\"$event_type\",{\"$literal\":", "}]},\"namespace\":{\"$literal\":", "},\"received_at\":{\"$ifNull\":[\"$received_at\",{\"$toLong\":\"$$NOW\"}]},\"source\":{\"$ifNull\":[\"$source\",{\"$literal\":", "}]}}},{\"$replaceWith\":{\"$cond\":[{\"$eq\":[\"$source\",{\"$literal\":", "}]},{\"$mergeObjects\":[\"$$ROOT\",{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}]},\"$$ROOT\"]}}],\"upsert\":true}"], ["entry", "namespace", "body", "delivery", "entry", "type", "namespace", "source", "source"], True),
        (["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":{\"$ne\":", "}}},{\"$project\":{\"answer\":\"taken\"}},{\"$unionWith\":{\"coll\":\"cashfree_webhooks_inbox_v1\",\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$match\":{\"due_at\":{\"$gte\":0}}},{\"$sort\":{\"due_at\":1}},{\"$skip\":0},{\"$limit\":1},{\"$match\":{\"$expr\":{\"$lte\":[\"$due_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},900000]}]}}},{\"$project\":{\"answer\":\"overdue\"}}]}}]}"], ["entry", "namespace", "source", "namespace", "source"], True),
    ],
    "save_unsynced": [
    ],
    "defer": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"attempts\":{\"$ifNull\":[\"$attempts\",0]},\"body\":{\"$ifNull\":[\"$body\",{\"$literal\":", "}]},\"delivery\":{\"$ifNull\":[\"$delivery\",{\"$literal\":", "}]},\"event_key\":{\"$literal\":", "},\"event_type\":{\"$ifNull\":[\"$event_type\",{\"$literal\":", "}]},\"namespace\":{\"$literal\":", "},\"received_at\":{\"$ifNull\":[\"$received_at\",{\"$toLong\":\"$$NOW\"}]},\"source\":{\"$ifNull\":[\"$source\",{\"$literal\":", "}]}}},{\"$replaceWith\":{\"$cond\":[{\"$eq\":[\"$source\",{\"$literal\":", "}]},{\"$mergeObjects\":[\"$$ROOT\",{\"due_at\":{\"$ifNull\":[\"$due_at\",{\"$toLong\":\"$$NOW\"}]}}]},\"$$ROOT\"]}}],\"upsert\":true}"], ["entry", "namespace", "body", "delivery", "entry", "type", "namespace", "source", "source"], True),
        (["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":{\"$ne\":", "}}},{\"$project\":{\"answer\":\"taken\"}},{\"$unionWith\":{\"coll\":\"cashfree_webhooks_inbox_v1\",\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$match\":{\"due_at\":{\"$gte\":0}}},{\"$sort\":{\"due_at\":1}},{\"$skip\":0},{\"$limit\":1},{\"$match\":{\"$expr\":{\"$lte\":[\"$due_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},900000]}]}}},{\"$project\":{\"answer\":\"overdue\"}}]}}]}"], ["entry", "namespace", "source", "namespace", "source"], True),
    ],
    "due": [
        (["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$match\":{\"due_at\":{\"$gte\":0}}},{\"$sort\":{\"due_at\":1}},{\"$skip\":", "},{\"$limit\":1},{\"$match\":{\"$expr\":{\"$lte\":[\"$due_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},0]}]}}},{\"$set\":{\"note\":{\"$ifNull\":[\"$token\",{\"$cond\":[{\"$eq\":[\"$attempts\",0]},\"why stored\",null]}]}}}]}"], ["namespace", "source", "offset"], True),
    ],
    "take": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"answer\":\"claimed\"},\"new\":true,\"query\":{\"$and\":[{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},{\"$expr\":{\"$lte\":[\"$due_at\",{\"$toLong\":\"$$NOW\"}]},\"due_at\":{\"$ne\":null}}]},\"update\":[{\"$set\":{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}}]}"], ["entry", "namespace", "spare", "namespace", "source"], True),
    ],
    "take_now": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"answer\":\"claimed\"},\"new\":true,\"query\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},\"update\":[{\"$set\":{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}}]}"], ["entry", "namespace", "spare", "namespace", "source"], True),
    ],
    "explain": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"answer\":{\"$cond\":[{\"$eq\":[\"$due_at\",null]},\"dead\",\"saved\"]}},\"new\":true,\"query\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},\"update\":[{\"$set\":{\"token\":{\"$literal\":", "}}}]}"], ["entry", "namespace", "spare", "namespace", "source", "note"], True),
    ],
    "review": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"answer\":{\"$cond\":[{\"$eq\":[\"$due_at\",null]},\"dead\",\"saved\"]}},\"new\":true,\"query\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},\"update\":[{\"$set\":{\"due_at\":null,\"token\":{\"$literal\":", "}}}]}"], ["entry", "namespace", "spare", "namespace", "source", "note"], True),
    ],
    "forget": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},\"remove\":true}"], ["entry", "namespace", "spare", "namespace", "source"], True),
    ],
    "discard": [
        (["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},\"remove\":true}"], ["entry", "namespace", "spare", "namespace", "source"], True),
    ],
    "entry": [
        (["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "}},{\"$set\":{\"note\":{\"$ifNull\":[\"$token\",{\"$cond\":[{\"$eq\":[\"$attempts\",0]},\"why stored\",null]}]}}}]}"], ["entry", "namespace", "spare", "namespace", "source"], True),
    ],
    "entries": [
        (["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$set\":{\"order\":{\"at\":\"$received_at\",\"key\":\"$event_key\"}}},{\"$sort\":{\"order\":1}},{\"$skip\":", "},{\"$limit\":100},{\"$set\":{\"note\":{\"$ifNull\":[\"$token\",{\"$cond\":[{\"$eq\":[\"$attempts\",0]},\"why stored\",null]}]}}}]}"], ["namespace", "source", "offset"], True),
    ],
    "summary": [
        (["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$group\":{\"_id\":{\"$ifNull\":[\"$token\",{\"$cond\":[{\"$eq\":[\"$attempts\",0]},\"why stored\",null]}]},\"dead\":{\"$sum\":{\"$cond\":[{\"$eq\":[\"$due_at\",null]},1,0]}},\"oldest_ms\":{\"$max\":{\"$subtract\":[{\"$toLong\":\"$$NOW\"},\"$received_at\"]}},\"waiting\":{\"$sum\":{\"$cond\":[{\"$eq\":[\"$due_at\",null]},0,1]}}}},{\"$set\":{\"note\":\"$_id\"}}]}"], ["namespace", "source"], True),
    ],
    "clear_inbox": [
        (["{\"delete\":\"cashfree_webhooks_inbox_v1\",\"deletes\":[{\"limit\":0,\"q\":{\"namespace\":", ",\"source\":", "}}]}"], ["namespace", "source"], True),
    ],
    "check_orders": [
    ],
    "create_orders": [
        (["{\"createIndexes\":\"cashfree_webhooks_orders_v1\",\"indexes\":[{\"key\":{\"namespace\":1},\"name\":\"namespace\"}]}"], [], True),
    ],
    "read_order": [
        (["{\"aggregate\":\"cashfree_webhooks_orders_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"key\":", ",\"namespace\":", "}}},{\"$project\":{\"answer\":\"$record\"}}]}"], ["key", "namespace"], True),
    ],
    "lock_order": [
        (["{\"aggregate\":\"cashfree_webhooks_orders_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"key\":", ",\"namespace\":", "}}},{\"$project\":{\"answer\":\"$record\"}}]}"], ["key", "namespace"], True),
    ],
    "write_order": [
        (["{\"findAndModify\":\"cashfree_webhooks_orders_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":{\"$set\":{\"namespace\":", ",\"order_id\":", ",\"record\":", "}},\"upsert\":true}"], ["key", "namespace", "namespace", "key", "record"], True),
    ],
    "clear_orders": [
        (["{\"delete\":\"cashfree_webhooks_orders_v1\",\"deletes\":[{\"limit\":0,\"q\":{\"namespace\":", "}}]}"], ["namespace"], True),
    ],
}
