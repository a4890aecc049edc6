CREATE TABLE cashfree_webhooks_inbox_v1 (
  namespace TEXT NOT NULL,
  event_key TEXT NOT NULL,
  source TEXT NOT NULL,
  event_type TEXT NOT NULL,
  received_at INTEGER NOT NULL,
  attempts INTEGER NOT NULL,
  due_at INTEGER,
  token TEXT,
  delivery TEXT NOT NULL,
  body TEXT NOT NULL,
  PRIMARY KEY (namespace, event_key),
  UNIQUE (namespace, source, due_at, event_key)
);
