CREATE TABLE cashfree_webhooks_inbox_v1 (
  namespace VARBINARY(64) NOT NULL,
  event_key VARBINARY(200) NOT NULL,
  source VARCHAR(64) NOT NULL,
  event_type VARCHAR(200) NOT NULL,
  received_at BIGINT NOT NULL,
  attempts INT NOT NULL,
  due_at BIGINT,
  token VARBINARY(200),
  delivery TEXT NOT NULL,
  body LONGTEXT NOT NULL,
  PRIMARY KEY (namespace, event_key),
  KEY cashfree_webhooks_inbox_v1_due_at (namespace, source, due_at)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
