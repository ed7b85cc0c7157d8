-- An upload is tagged before it joins its collection, so that one that is cancelled leaves nothing behind.
create index staged_paper_in_order on staged_paper (job, position);

create table staged_tags (
    job         text    not null,
    identity    uuid    not null,
    scheme      text    not null,
    mode        text    not null,
    release     integer not null,
    fingerprint text    not null, -- of the paper as it was tagged
    tags        text    not null,
    primary key (job, identity, scheme)
);

-- What to go back to if the job that has asked for this scheme or mode does not succeed.
alter table tagging
    add column requested_by text,
    add column mode_before  text; -- null where the scheme itself is new
