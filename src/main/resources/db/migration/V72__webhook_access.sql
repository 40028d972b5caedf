-- Nothing is sent to a webhook from disabled_at, when it answered 410, nor before paused_until, which it asked for.
alter table webhook
    add column authorization_header text,
    add column ca_certificate       text,
    add column disabled_at          timestamptz,
    add column paused_until         timestamptz;

create index webhook_delivery_retries on webhook_delivery (webhook_id, due_at, position) where attempts > 0;
