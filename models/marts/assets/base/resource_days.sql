-- Each resource's asset and owner on a day. A train's configurations are one asset, and so is a storage site, for each
-- of its owners. Until co-optimization a battery charged as a load resource at its site, which no industrial load is.
with facts as (
    select * from {{ ref('resource_facts') }}
),

names as (
    select resource, {{ site_of('resource') }} as site, {{ train_of('resource') }} as train, is_industrial
    from (select distinct resource from facts) as known
    left join (
        select resource, bool_or(is_industrial) as is_industrial from ({{ standing_rows('listings') }}) as listed
        group by resource
    ) as reported using (resource)
),

-- Where no report gives the type, the name tells a load. A resource of unknown QSE came from a report.
typed as (
    select
        facts.*, names.site, names.is_industrial,
        case when coalesce(facts.resource_type like 'CC%', true) then names.train else resource end as train,
        {{ is_storage('resource', "coalesce(facts.resource_type, '')") }} as is_called_storage,
        coalesce(
            facts.reported_type = 'LOAD', facts.resource_type in ('LOAD', 'CLR')
            or {{ has_load_name('resource') }} and (facts.resource_type = 'PWRSTR' or facts.resource_type is null)
            and coalesce(facts.qse, '') <> 'UNKNOWN', false
        ) as is_load,
        facts.operating_day <= (
            select min(rulebooks.first_day) from {{ ref('rulebooks') }} as rulebooks
            where rulebooks.family = 'rtc'
        ) as is_early
    from facts
    inner join names using (resource)
),

-- A report that an earlier format loaded does not say whether a load is industrial, so that is left as it is.
-- A resources file may go on listing a charging side that has had no award since co-optimization.
described as (
    select
        *, is_called_storage and not is_load as is_battery,
        is_load and coalesce(resource_type in ('LOAD', 'CLR'), true)
        and not coalesce(is_industrial, reported_type is not null) and (
            is_early
            or reported_type is null and not bool_or(has_award and not is_early) over (partition by resource)
        ) as may_charge
    from typed
),

batteries as (
    select
        resource, operating_day, site, qse, owner, resource_type,
        coalesce(own_asset, case
            when min(coalesce(owner, '')) over at_site <> max(coalesce(owner, '')) over at_site
                then site || ' (' || owner || ')'
        end, site) as asset
    from described
    where is_battery
    window at_site as (partition by site, operating_day)
),

loads as (
    select * from described
    where
        is_called_storage and not is_battery
        or may_charge and site in (select batteries.site from batteries)
),

-- A charging side goes with the batteries of its owner, else of its QSE, else of its site, if those are one asset.
-- On a day that lists none of them, the site's other days tell. A load that is known by its name alone goes only with
-- the battery of its number.
candidates as (
    select
        loads.resource, loads.operating_day, batteries.asset, batteries.owner, batteries.resource_type,
        case when loads.owner = batteries.owner then 1 when loads.qse = batteries.qse then 2 else 3 end as closeness
    from loads
    inner join batteries using (site, operating_day)
    where
        coalesce(
            loads.own_owner = batteries.owner,
            loads.resource_type is not null or {{ unit_of('loads.resource') }} = {{ unit_of('batteries.resource') }}
        )
    union all
    select loads.resource, loads.operating_day, sites.asset, sites.owner, sites.resource_type, 4 as closeness
    from loads
    inner join (select distinct site, asset, owner, resource_type from batteries) as sites using (site)
    where coalesce(loads.own_owner = sites.owner, loads.resource_type is not null)
),

sides as (
    select
        resource, operating_day, {{ only_one('asset') }} as asset, {{ only_one('owner') }} as owner,
        max(resource_type) as resource_type
    from (select *, min(closeness) over (partition by resource, operating_day) as closest from candidates) as ranked
    where closeness = closest
    group by resource, operating_day
)

select
    operating_day, resource, described.qse, described.is_in_service, described.has_award, described.train,
    described.capacity_mw,
    coalesce(
        described.own_asset, max(described.own_asset) over of_train, batteries.asset, sides.asset, described.train
    ) as asset,
    -- A train is one machine: of its configurations' rows, the one that starts last gives all their owner.
    coalesce(
        case when described.owner_rank = max(described.owner_rank) over of_train then described.own_owner end,
        max_by(described.own_owner, described.owner_rank) over of_train, described.own_owner, sides.owner,
        described.owner
    ) as owner,
    case
        when charging.resource is null then described.resource_type else coalesce(sides.resource_type, 'PWRSTR')
    end as asset_type,
    described.is_battery or charging.resource is not null as is_storage,
    charging.resource is not null as is_charging_side,
    described.own_asset is not null as is_named_in_file
from described
left join (select resource, operating_day, asset from batteries) as batteries using (resource, operating_day)
left join (select resource, operating_day from loads) as charging using (resource, operating_day)
left join sides using (resource, operating_day)
window of_train as (partition by operating_day, described.train)
