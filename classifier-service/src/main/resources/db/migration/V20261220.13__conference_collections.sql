-- The collections that hold the papers of published conferences.
create table conference_collection (
    collection  uuid primary key references collection on delete cascade,
    publication text not null,
    scheme      text not null -- whose topics go back to the conference; empty for none
);
