-- The bids for capacity, each with the turn in which its service clears.
select bids.operating_day, bids.hour_id, bids.service, services.auction_order, bids.qse, bids.link, bids.price, bids.mw
from {{ ref('stg_zonal_bids') }} as bids
inner join {{ ref('services') }} as services on bids.service = services.service
