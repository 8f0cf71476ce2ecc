-- The rows of filings that count. Rows with one dispute_id, or else with one QSE, charge, days and date, are of one
-- filing, and the latest counts. Of two files of one command, the later is the one that has got further.
with filed as (
    select
        filed.*, nullif(details.amount, 0) as amount, details.answered_on, loads.command_id,
        max(case
            when status = 'ADR' then 2
            when resolution is not null or status in ('Closed', 'Rejected', 'Withdrawn') then 1
            else 0
        end) over (partition by load_id, filed.qse, filed.charge_type, filed.filed_on) as progress
    from ({{ billing_rows('filings') }}) as filed
    inner join (select load_id, command_id from {{ source('ercot_raw', 'loads') }}) as loads using (load_id)
    left join {{ source('ercot_raw', 'filing_details') }} as details using (load_id, line)
),

numbered as (
    select *, row_number() over (order by command_id, progress, load_id, line) as filing from filed
),

-- One file may give a dispute a row for each of its days.
replacements as (
    select own.filing, later.filing as later_filing, own.amount
    from numbered as own
    inner join numbered as later on own.qse = later.qse and own.filing < later.filing
    where
        own.charge_type = later.charge_type
        and coalesce(
            own.dispute_id = later.dispute_id
            and (own.load_id <> later.load_id or own.first_day <= later.last_day and own.last_day >= later.first_day),
            own.first_day = later.first_day and own.last_day = later.last_day and own.filed_on = later.filed_on
        )
),

-- An answer need not repeat the amount that was filed.
earlier as (
    select later_filing as filing, max_by(amount, replacements.filing) as amount from replacements
    where amount is not null
    group by later_filing
)

select
    filing, load_id, line, qse, charge_type, first_day, last_day, filed_on, dispute_id, status, resolution,
    coalesce(numbered.amount, earlier.amount) as amount, answered_on,
    case
        when status in ('Rejected', 'Withdrawn') then null  -- It covers nothing.
        when status = 'ADR' or resolution is null then 'waiting'
        when resolution = 'Denied' then 'denied'
        else 'granted'
    end as state
from numbered
left join earlier using (filing)
where filing not in (select replaced.filing from replacements as replaced)
