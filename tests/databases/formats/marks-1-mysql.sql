CREATE TABLE cashfree_webhooks_v1 (
  namespace VARBINARY(64) NOT NULL,
  event_id VARBINARY(200) NOT NULL,
  token VARBINARY(200),
  expires_at BIGINT NOT NULL,
  PRIMARY KEY (namespace, event_id),
  KEY cashfree_webhooks_v1_expires_at (expires_at)
) ENGINE=InnoDB;
