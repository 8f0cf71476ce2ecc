-- Protocols 6.9.1 and PRR602: the shares that set obligations, of an hour at a position in the log.
with loads as (
    select * from {{ ref('int_zonal_loads') }}
),

parts as (
    select log_position, hour_id, qse, 'HLRS' as symbol, load_mwh as share_part from loads
    union all
    select log_position, hour_id, qse, 'ASLRS' as symbol, load_mwh - export_mwh as share_part from loads
    union all
    select log_position, hour_id, qse, 'ASERS' as symbol, load_mwh - export_mwh + renewable_mwh as share_part from loads
),

wholes as (
    select log_position, hour_id, symbol, {{ wide('sum(share_part)') }} as share_whole
    from parts
    group by log_position, hour_id, symbol
    having sum(share_part) > 0
)

select log_position, hour_id, symbol, parts.qse, {{ quantity('parts.share_part') }} as share_part, wholes.share_whole
from parts
inner join wholes using (log_position, hour_id, symbol)
union all
select
    loads.log_position,
    loads.hour_id,
    'HLRS' as symbol,
    loads.qse,
    {{ quantity('loads.loaded_share * ' ~ loaded_share_whole()) }} as share_part,
    {{ wide(loaded_share_whole()) }} as share_whole
from loads
left join
    wholes
    on loads.log_position = wholes.log_position and loads.hour_id = wholes.hour_id and wholes.symbol = 'HLRS'
where loads.loaded_share is not null and wholes.symbol is null
