-- Each grows whenever its row changes, so that a caller can say which state they saw.
alter table proposal add column revision integer not null default 1;
alter table contribution add column revision integer not null default 1;
