-- What a file's own headings were last imported as. headings is a digest of them all.
create table import_mapping (
    kind     text not null,
    headings text not null,
    choice   json not null,
    primary key (kind, headings)
);
