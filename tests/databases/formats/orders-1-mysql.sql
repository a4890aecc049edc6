CREATE TABLE cashfree_webhooks_orders_v1 (
  namespace VARBINARY(64) NOT NULL,
  order_id VARBINARY(200) NOT NULL,
  record LONGTEXT NOT NULL,
  PRIMARY KEY (namespace, order_id)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
