-- What has gone to the review queue, so that it is neither sent nor counted twice.
create table proposed_phrase (
    collection uuid not null references collection on delete cascade,
    scheme     text not null,
    phrase     text not null,
    primary key (collection, scheme, phrase)
);

create table proposed_relation (
    run    uuid not null references learning_run on delete cascade,
    change uuid not null, -- a hash of what it means
    primary key (run, change)
);
