"""The public or one QSE's private determinants of each day's latest run (FR7, FR95)."""

from ercot_settle.common import sql
from ercot_settle.project import catalogue, in_force

_TIME = "operating_day, hour_ending, repeated_hour, settlement_interval"
_KEY = f"{_TIME}, determinant, qse, resource, zone, market"


def _names(*roles: str, ending: str = "") -> str:
    return sql.literals(
        name
        for (_, name), entry in catalogue.determinants().items()
        if entry["role"] in roles and entry["origin"] != "computed" and entry["symbol"].endswith(ending)
    )


def query(qse: str | None, days: str) -> str:
    """The run's inputs, with its averages, totals and shares in the place of any loaded ones that it overrode."""
    latest = f"""
        select operating_day, log_position, attempt_id, rulebook, scope from run_history.runs where is_latest and {days}
    """
    whose = f"qse = {sql.literal(qse)}" if qse else "qse is null"
    hours = "(select hour_id, hour_ending, repeated_hour from run_history.hours)"
    totals = _names("total")
    public = f"""
        with latest as ({latest}),
        loaded as not materialized (
            select {_KEY}, value, scope from ({in_force.query("determinants", latest)})
            inner join latest using (operating_day)
        ),
        computed as not materialized (
            from run_history.computed_values inner join latest using (attempt_id, operating_day)
            inner join {hours} using (hour_id)
        ),
        own as (
            select {_KEY}, value from loaded
            where {whose} and determinant not in ('HLRS', 'LRS') and (scope = 'qse' or determinant not in ({totals}))
            union all by name
            select {_TIME}, determinant, qse, resource, average as value
            from run_history.run_averages inner join latest using (attempt_id, operating_day)
            inner join {hours} using (hour_id) where {whose}
        )
    """
    if not qse:
        return f"""{public}
            from own
            union all
            select {_KEY}, value from computed
            where {whose} and scope = 'market' and determinant in ({totals}) and rulebook not like 'zonal%'
        """
    # A QSE with load or an obligation gets a share of zero where it has none, so that none seems late.
    return f"""{public},
        shares as (
            select {_TIME}, determinant, coalesce(
                max(value) filter ({whose} and is_computed),
                case when not bool_or(is_computed) then max(value) filter ({whose}) end
            ) as value, bool_or(scope = 'market') as is_whole
            from (
                select {_KEY}, value, scope, true as is_computed from computed where determinant in ('HLRS', 'LRS')
                union all
                select {_KEY}, value, scope, false from loaded where determinant in ('HLRS', 'LRS')
            )
            group by all
        ),
        overridden as (
            select operating_day, hour_ending, repeated_hour, charge_type as determinant
            from run_history.charges inner join latest using (attempt_id, operating_day)
            inner join {hours} using (hour_id) where {whose} and symbol = 'DAxxAMT' and not is_loaded
        )
        from own anti join overridden using (operating_day, hour_ending, repeated_hour, determinant)
        union all by name
        select {_TIME}, determinant, {sql.literal(qse)} as qse, coalesce(value, 0) as value from shares
        where value is not null or is_whole and operating_day in (
            select operating_day from own where determinant in ('RTAML', {_names("quantity", ending="DAxxO")})
            union select operating_day from shares where value is not null
        )
    """
