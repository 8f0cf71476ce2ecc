-- The benchmark's invented market: 365 days under nodal_2023, with 300 QSEs that have load and obligations, and
-- 200 resources that are awarded all five services in every hour. That is 32,452,095 rows.
create macro drawn(hour, one, other, highest) as (hash(hour, one, other) % highest)::bigint::decimal(18, 0);

create table hours as
select days.range::date as operating_day, numbers.range::int as hour_ending
from range(date '2023-06-10', date '2024-06-09', interval 1 day) as days, range(1, 25) as numbers
where (operating_day, hour_ending) <> (date '2024-03-10', 3);

create table services as select unnest(['RU', 'RD', 'RR', 'NS', 'ECR']) as service;

create view market as
select
    hours.*, quarters.range::int as settlement_interval, 'RTAML' as determinant, concat('Q', qses.range) as qse,
    null as resource, null as market, (drawn(hours, quarters.range, qses.range, 900000) + 1) * 0.0001 as value
from hours, range(1, 5) as quarters, range(300) as qses
union all by name
select
    hours.*, concat('DA', service, 'O') as determinant, concat('Q', qses.range) as qse,
    (drawn(hours, service, qses.range, 900000) + 1) * 0.00001 as value
from hours, services, range(300) as qses
union all by name
select
    hours.*, concat('PC', service, 'R') as determinant, concat('Q', units.range % 100) as qse,
    concat('R', units.range) as resource, 'DAM' as market, (drawn(hours, service, units.range, 300) + 1) * 0.1 as value
from hours, services, range(200) as units
union all by name
select hours.*, concat('MCPC', service) as determinant, 'DAM' as market, drawn(hours, service, 0, 9000) * 0.01 as value
from hours, services;
