-- Protocols 6.6.3.1: what each bid wins. The four services clear in turn, each from the lowest price up.
with bids as (
    select
        operating_day, hour_id, service, bids.auction_order, needs.needed_mw, bids.qse, bids.link, bids.price, bids.mw
    from {{ ref('int_zonal_bids') }} as bids
    inner join {{ ref('int_zonal_auction_needs') }} as needs using (operating_day, hour_id, service)
    cross join {{ ref('int_zonal_constants') }} as constants
    where bids.mw >= constants.least_bid_mw
),

after_0 as (
    select *, {{ with_12_places(0) }} as accepted_mw from bids
),

{% for turn in [1, 2, 3, 4] %}
    -- A bid has its own MW, less what the QSE's bids with its link won in earlier services.
    available_{{ turn }} as (
        select
            *,
            case
                when auction_order <> {{ turn }} then {{ with_12_places(0) }}
                when link is null then {{ with_12_places('mw') }}
                else {{ with_12_places('greatest(0, mw - sum(accepted_mw) over (partition by hour_id, qse, link))') }}
            end as available_mw
        from after_{{ turn - 1 }}
    ),

    stacked_{{ turn }} as (
        select
            *,
            {{ with_12_places('sum(available_mw) over (partition by hour_id, service, price)') }} as at_price_mw,
            {{ with_12_places('needed_mw - sum(available_mw) over (partition by hour_id, service order by price)') }}
                as left_over_mw
        from available_{{ turn }}
    ),

    -- Bids at the marginal price share what is left in proportion to their available MW.
    after_{{ turn }} as (
        select
            operating_day, hour_id, service, auction_order, needed_mw, qse, link, price, mw,
            case
                when auction_order <> {{ turn }} then accepted_mw
                when left_over_mw >= 0 then available_mw
                when left_over_mw + at_price_mw <= 0 then {{ with_12_places(0) }}
                else {{ divide('available_mw * (left_over_mw + at_price_mw)', 'at_price_mw') }}
            end as accepted_mw
        from stacked_{{ turn }}
    ),
{% endfor %}

cleared as (
    select operating_day, hour_id, service, qse, price, accepted_mw from after_4
)

select * from cleared
