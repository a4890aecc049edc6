-- A dump of what version 0.1.0's PostgresStore wrote, with the lapsed claim moved to an earlier year.
CREATE TABLE public.cashfree_webhooks_v1 (
    namespace text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    token text,
    expires_at timestamp with time zone NOT NULL
);
INSERT INTO public.cashfree_webhooks_v1 VALUES ('default', 'payments:PAYMENT_SUCCESS_WEBHOOK:done:SUCCESS', NULL, '2076-12-08 11:01:22.198395+00');
INSERT INTO public.cashfree_webhooks_v1 VALUES ('default', 'payments:SETTLEMENT_FAILED:74001', NULL, '2076-12-08 11:01:22.199561+00');
INSERT INTO public.cashfree_webhooks_v1 VALUES ('default', 'payments:PAYMENT_SUCCESS_WEBHOOK:running:SUCCESS', '4f2a', '2076-12-08 10:51:22.200013+00');
INSERT INTO public.cashfree_webhooks_v1 VALUES ('default', 'payments:PAYMENT_SUCCESS_WEBHOOK:lapsed:SUCCESS', '4f2a', '2020-12-21 10:51:22.201507+00');
ALTER TABLE ONLY public.cashfree_webhooks_v1
    ADD CONSTRAINT cashfree_webhooks_v1_pkey PRIMARY KEY (namespace, event_id);
CREATE INDEX cashfree_webhooks_v1_expires_at ON public.cashfree_webhooks_v1 USING btree (expires_at);
