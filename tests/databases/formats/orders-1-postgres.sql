CREATE TABLE cashfree_webhooks_orders_v1 (
  namespace text COLLATE "C" NOT NULL,
  order_id text COLLATE "C" NOT NULL,
  record text NOT NULL,
  PRIMARY KEY (namespace, order_id)
);
