-- What the consumer's own pipeline writes: the rows, what they cover, and last the entry of the log.
create schema landing;

create table landing.market_values as
select
    1 as load_id,
    given.line,
    date '2025-01-30' as operating_day,
    17 as hour_ending,
    false as repeated_hour,
    cast(null as int) as settlement_interval,
    given.determinant,
    given.qse,
    given.resource,
    cast(null as varchar) as zone,
    'DAM' as market,
    cast(given.value as decimal(28, 12)) as value,
    false as fills_gap
from (
    values (1, 'MCPCRU', null, null, 10.05), (2, 'PCRUR', 'QC', 'C1', 60.5)
) as given (line, determinant, qse, resource, value);

create table landing.coverage as
select load_id, 'determinants' as kind, operating_day, determinant, count(*) as row_count, false as is_unchanged
from landing.market_values
group by load_id, operating_day, determinant;

create table landing.loads as
select
    1 as load_id,
    1 as command_id,
    'load' as action,
    cast(null as int) as withdrawn_load_id,
    timestamp '2025-01-31' as loaded_at;
