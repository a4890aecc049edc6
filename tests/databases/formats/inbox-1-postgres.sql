CREATE TABLE cashfree_webhooks_inbox_v1 (
  namespace text COLLATE "C" NOT NULL,
  event_key text COLLATE "C" NOT NULL,
  source text NOT NULL,
  event_type text NOT NULL,
  received_at bigint NOT NULL,
  attempts integer NOT NULL,
  due_at bigint,
  token text,
  delivery text NOT NULL,
  body text NOT NULL,
  PRIMARY KEY (namespace, event_key)
);
CREATE INDEX cashfree_webhooks_inbox_v1_due_at ON cashfree_webhooks_inbox_v1 (namespace, source, due_at);
