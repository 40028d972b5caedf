-- The body is a receipt's highest revision. booked_at is when its first was taken: it fills only orders placed by then.
alter table part_receipt add column booked_at timestamptz;
update part_receipt set booked_at = received_at;
alter table part_receipt alter column booked_at set not null, alter column booked_at set default now();
