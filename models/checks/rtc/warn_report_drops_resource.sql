-- A plant that a market's report listed on the day before, and that today only the other market lists, was probably cut
-- from today's report. Batteries changed their names in the first two days of co-optimization.
with eves as (
    select distinct
        {{ add_days('operating_day', 1) }} as operating_day, kind = 'samples' as is_sced,
        {{ train_of('resource') }} as train
    from ({{ rows_of_standing_loads('listings', rtc_days_and_eves()) }}) as listed
    where
        listed.operating_day > (
            select min(rulebooks.first_day) from {{ ref('rulebooks') }} as rulebooks
            where rulebooks.family = 'rtc'
        )
),

in_one_market as (
    select operating_day, train, not bool_or(is_sced) as is_sced, min(qse) as qse, min(resource) as resource
    from {{ ref('int_report_listings') }}
    group by operating_day, train
    having count(distinct is_sced) = 1
),

dropped as (
    select in_one_market.*
    from in_one_market
    inner join eves using (operating_day, is_sced, train)
    inner join (select distinct operating_day, is_sced from {{ ref('int_report_listings') }}) as markets
        using (operating_day, is_sced)
)

{% for is_sced, code, market in [
    ('not is_sced', 'dam_report_cut_short', 'DAM'), ('is_sced', 'report_cut_short', 'SCED'),
] %}
    select
        {{ warning(
            code,
            'No ' ~ market ~ ' report lists {resource}, though one did on the day before, so its awards there are '
            ~ 'missing. Load the whole report.',
            'qse resource'
        ) }}
    from dropped
    where {{ is_sced }}
    {{ '' if loop.last else 'union all' }}
{% endfor %}
