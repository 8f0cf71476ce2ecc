-- Each amount that is not ours to the cent, with the differing inputs that its formula reads. One QSE's input reaches
-- another's charge only through a total, and one QSE's view loads the totals.
{{ config(tags='billing') }}

with differing as (
    select *, row_number() over () as row_id from {{ ref('fct_variances') }}
    where variance <> 0 and run_number is not null
),

inputs as (
    select paired.*, names.symbol, names.service
    from {{ ref('rpt_paired_inputs') }} as paired
    inner join {{ ref('dim_determinants') }} as names using (determinant)
    where paired.differs and names.market_design <> 'zonal'
),

reach as (
    select
        codes.code, formulas.rulebook, formulas.scope, types.service, types.charge_group,
        unnest(string_split(formulas.inputs, '|')) as symbol
    from {{ ref('charge_inputs') }} as formulas
    inner join {{ ref('charge_names') }} as types using (symbol)
    inner join {{ ref('billed_charge_types') }} as codes using (charge_type)
),

causes as (
    select
        own.row_id,
        array_to_string(list_sort(list(
            distinct concat_ws(' of ', inputs.determinant, coalesce(inputs.resource, inputs.qse))
        )), ' and ') as cause
    from differing as own
    inner join {{ ref('runs') }} as runs using (operating_day, run_number)
    inner join reach on own.charge_type = reach.code and runs.rulebook = reach.rulebook and runs.scope = reach.scope
    inner join inputs on own.operating_day = inputs.operating_day and reach.symbol = inputs.symbol
    where
        not own.is_carried and coalesce(reach.service = inputs.service, true)
        and coalesce(own.hour_ending = inputs.hour_ending and own.repeated_hour = inputs.repeated_hour, true)
        and coalesce(own.settlement_interval = inputs.settlement_interval, true)
        and (coalesce(own.qse = inputs.qse, true) or runs.scope = 'market' and charge_group = 'Allocations to load')
        and coalesce(charge_group <> 'Capacity payments' or (inputs.market = 'DAM') = (own.statement = 'DAM'), true)
    group by own.row_id
),

extracts as (
    select operating_day, qse, if(market = 'DAM', 'DAM', 'RTM') as statement, max(channel) as channel
    from ({{ series_of_extracts(raw_relations(['extract_series', 'extract_channels'])) }}) as series
    semi join ({{ billing_rows('loads') }}) as loads using (load_id)
    group by all
)

select
    differing.* exclude (row_id),
    causes.cause is not null as has_inputs,
    case
        when differing.is_carried then 'the statement misprints the version before'
        when causes.cause is not null then causes.cause
        when extracts.channel is null then 'not known: ERCOT''s extract would tell'
        when extracts.channel < versions.channel then 'not known: the extract of this version would tell'
        else 'no input that differs'
    end as cause
from differing
left join causes using (row_id)
left join extracts using (operating_day, qse, statement)
left join (
    select * from {{ ref('statement_versions') }}
    where is_latest
) as versions using (operating_day, qse, statement)
