alter table job add excused integer not null default 0;
