-- ERCOT's totals of a service, for one QSE's view.
select
    operating_day, hour_id, service,
    {{ loaded('PCxxTOT') }} as awarded_mw,
    -- ERCOT's RTPCxxTOT may name no market, and is then the sum over all SASMs.
    coalesce(max(case when symbol = 'RTPCxxTOT' and market = 'SASM_ALL' then value end), {{ loaded('RTPCxxTOT') }})
        as sasm_awarded_mw,
    {{ loaded('SAxxQTOT xxSQTOT') }} as self_arranged_mw,
    {{ loaded('xxRPTOT') }} as replaced_mw,
    {{ loaded('xxFQTOT') }} as failed_mw,
    {{ loaded('xxCOSTTOT') }} as cost,
    {{ loaded('xxQTOT', places=12) }} as quantity_mw,
    {{ loaded('xxPR', places=12) }} as price
from {{ ref('int_values') }}
where symbol in ('xxCOSTTOT', 'xxQTOT', 'xxPR', 'PCxxTOT', 'RTPCxxTOT', 'SAxxQTOT', 'xxSQTOT', 'xxRPTOT', 'xxFQTOT')
group by operating_day, hour_id, service
