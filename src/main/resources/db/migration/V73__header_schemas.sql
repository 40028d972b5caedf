-- The schema that a record's header named, without which its value cannot be read again.
alter table dead_letter add column header_schema text;
