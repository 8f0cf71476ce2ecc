-- The rows of filings that count. Rows with one dispute_id, or else with one QSE, charge, days and date, are of one
-- filing, and the latest counts. Of two files of one command, the later is the one that has got further. A row without
-- an answer is older than one with it, wherever it stands.
{% set days = 'filed.qse, filed.charge_type, filed.first_day, filed.last_day, filed.filed_on' %}

with filed as (
    select
        filed.*, nullif(details.amount, 0) as amount, details.answered_on, loads.command_id,
        max(case
            when status = 'ADR' then 2
            when resolution is not null or status in ('Closed', 'Rejected', 'Withdrawn') then 1
            else 0
        end) over (partition by load_id, filed.qse, filed.charge_type, filed.filed_on) as progress,
        resolution is null and details.answered_on is null and coalesce(status in ('Not Started', 'Open'), true)
        and count(coalesce(resolution, cast(details.answered_on as string))) over (partition by {{ days }}) > 0
            as is_outdated,
        max(filed.first_day) over of_dispute > min(filed.last_day) over of_dispute as is_one_of_several
    from ({{ billing_rows('filings') }}) as filed
    inner join (select load_id, command_id from {{ source('ercot_raw', 'loads') }}) as loads using (load_id)
    left join {{ source('ercot_raw', 'filing_details') }} as details using (load_id, line)
    window of_dispute as (partition by load_id, filed.qse, filed.charge_type, filed.dispute_id)
),

numbered as (
    select
        *, row_number() over (order by not is_outdated, command_id, progress, load_id, line) as filing,
        bool_or(is_one_of_several) over (partition by qse, charge_type, dispute_id) as is_by_day
    from filed
),

-- One file may give a dispute a row for each of its days. A later row then speaks for its own days alone.
replacements as (
    select own.filing, later.filing as later_filing, own.amount, own.resolution
    from numbered as own
    inner join numbered as later on own.qse = later.qse and own.filing < later.filing
    where
        own.charge_type = later.charge_type
        and coalesce(
            own.dispute_id = later.dispute_id
            and (not own.is_by_day or own.first_day <= later.last_day and own.last_day >= later.first_day),
            own.first_day = later.first_day and own.last_day = later.last_day and own.filed_on = later.filed_on
        )
),

-- An answer need not repeat the amount that was filed.
earlier as (
    select
        later_filing as filing, max_by(amount, case when amount is not null then replacements.filing end) as amount,
        max_by(amount, case when amount is not null and resolution is null then replacements.filing end)
            as filed_amount,
        bool_or(resolution is null) as was_open
    from replacements
    group by later_filing
),

-- The amount of an answer with exceptions is what was granted, if an earlier row says what was filed.
answered as (
    select
        numbered.*, earlier.filed_amount, coalesce(numbered.amount, earlier.amount) as last_amount,
        coalesce(resolution = 'Granted with Exceptions' and earlier.was_open, false) as is_partly_granted
    from numbered
    left join earlier using (filing)
)

select
    filing, load_id, line, qse, charge_type, first_day, last_day, filed_on, dispute_id, status, resolution,
    case when is_partly_granted then filed_amount else last_amount end as amount,
    case when is_partly_granted then last_amount end as granted_amount, answered_on,
    case
        when status in ('Rejected', 'Withdrawn') then null  -- It covers nothing.
        when status = 'ADR' or resolution is null then 'waiting'
        when resolution = 'Denied' then 'denied'
        else 'granted'
    end as state
from answered
where filing not in (select replaced.filing from replacements as replaced)
