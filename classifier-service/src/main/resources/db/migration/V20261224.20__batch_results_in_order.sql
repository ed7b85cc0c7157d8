-- How many results there are before the first gap. Those are the ones that can be read.
alter table batch add column in_order bigint not null default 0;

update batch set in_order = (
    select count(*)
    from (select position, row_number() over (order by position) as rank from batch_result where batch = batch.id) r
    where position = rank - 1);
