-- A dump of what version 0.1.0's SQLiteStore wrote, with the lapsed claim moved to an earlier year.
CREATE TABLE cashfree_webhooks_v1 (namespace TEXT NOT NULL, event_id TEXT NOT NULL, token TEXT, expires_at INTEGER NOT NULL, PRIMARY KEY (namespace, event_id), UNIQUE (expires_at, namespace, event_id)) WITHOUT ROWID;
INSERT INTO "cashfree_webhooks_v1" VALUES('default','payments:PAYMENT_SUCCESS_WEBHOOK:done:SUCCESS',NULL,3374650882182);
INSERT INTO "cashfree_webhooks_v1" VALUES('default','payments:PAYMENT_SUCCESS_WEBHOOK:lapsed:SUCCESS','4f2a',1608547882188);
INSERT INTO "cashfree_webhooks_v1" VALUES('default','payments:PAYMENT_SUCCESS_WEBHOOK:running:SUCCESS','4f2a',3374650282186);
INSERT INTO "cashfree_webhooks_v1" VALUES('default','payments:SETTLEMENT_FAILED:74001',NULL,3374650882184);
