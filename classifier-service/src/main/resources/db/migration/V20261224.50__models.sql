-- A row outlives its versions, so that name@version never means two things.
create table model (
    name         text primary key,
    scheme       text    not null,
    owner        text    not null,
    published    boolean not null,
    last_version integer not null
);

create table model_version (
    name       text             not null references model,
    version    integer          not null,
    file       uuid             not null, -- a blob
    bytes      bigint           not null,
    threshold  double precision not null,
    summary    text             not null, -- what a list shows of the report
    report     text             not null,
    created_at timestamptz      not null default now(),
    primary key (name, version)
);

create table model_in_use (
    scheme  text primary key,
    name    text    not null,
    version integer not null,
    foreign key (name, version) references model_version
);
