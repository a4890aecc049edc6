CREATE TABLE cashfree_webhooks_orders_v1 (
  namespace TEXT NOT NULL,
  order_id TEXT NOT NULL,
  record TEXT NOT NULL,
  PRIMARY KEY (namespace, order_id)
) WITHOUT ROWID;
