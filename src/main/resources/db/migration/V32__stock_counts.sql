-- When the shelf was last counted. What was delivered or used before then is in the count already.
alter table part add column counted_at timestamptz;
