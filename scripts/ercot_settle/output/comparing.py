"""The inputs in ERCOT's extracts, beside the user's own."""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue, in_force

_KEYS = "operating_day, hour_ending, repeated_hour, settlement_interval, determinant, qse, resource, zone, market"
_IS_EXTRACT = "coalesce(layout, '') like 'extract%'"
# What `reconcile` loaded, whether it fills a gap or is only compared.
_RECONCILED = {
    "determinants": "(from raw.determinants where fills_gap union all by name from raw.compared_inputs)",
    "coverage": "(select * replace (replace(kind, 'compared_inputs', 'determinants') as kind) from raw.coverage)",
    "replacements": "(from raw.replacements limit 0)",
}

DIFFERING = f"""
    select {_KEYS}, our_value, ercot_value, our_source, ercot_source from paired_inputs
    where if(
        our_value is not null and ercot_value is not null,
        abs(our_value - ercot_value) > if(is_computed, 0.000001, 0) and not (is_computed and may_fill_gap),
        coalesce(our_value, ercot_value) <> 0 and qse is not null
            and if(ercot_value is null, ercot_has_series and not is_computed, not may_fill_gap)
    )
    order by all
"""
FILLED = """
    select operating_day, determinant, qse, count(*) as count, arg_min(ercot_value, ercot_source) as ercot_value,
        min(ercot_source) as ercot_source
    from paired_inputs where our_value is null and may_fill_gap group by all order by all
"""


def pair_inputs(db: Connection, days: str, asked: str) -> None:
    """Leaves the table that DIFFERING and FILLED read. `days` is a condition on the day, and `asked` on the QSE too.

    An extract that came through `load` or `settle` is the user's, but is still compared with the user's other files.
    """
    extracts = f"from raw.coverage inner join raw.loads using (load_id) where {_IS_EXTRACT} and {days}"
    positions = in_force.now(extracts)

    def side(name: str, rows: str, condition: str = "true") -> str:
        return f"""
            select {_KEYS}, '{name}' as side, value, concat(file_name, ', line ', line) as source
            from ({rows}) inner join raw.loads using (load_id) where {asked} and {condition}
        """

    names = sql.literals(sql.column(db, f"select distinct determinant {extracts}"))
    sides = [
        side("own", in_force.query("determinants", positions, loads_where=f"not {_IS_EXTRACT}")),
        side("adopted", in_force.query("determinants", positions, loads_where=_IS_EXTRACT), "not fills_gap"),
        side("ercot", in_force.query("determinants", positions, loads_where=_IS_EXTRACT, tables=_RECONCILED)),
        f"""
        select {_KEYS}, 'computed', value, 'computed in run ' || run_number from marts.fct_determinants
        where {asked} and determinant in ({names}) and operating_day in (select operating_day {extracts})
        """,
    ]

    def first(column: str, *preferred: str) -> str:
        return "coalesce(" + ", ".join(f"max({column}) filter (side = '{name}')" for name in preferred) + ")"

    db.execute(f"""
        create temp table paired_inputs as
        select *,
            bool_or(ercot_value is not null) over (partition by operating_day, determinant, qse) as ercot_has_series,
            determinant in ({sql.literals(catalogue.gap_fillers())}) as may_fill_gap
        from (
            select {_KEYS},
                {first("value", "own", "adopted", "computed")} as our_value,
                {first("value", "ercot", "adopted")} as ercot_value,
                {first("source", "own", "adopted", "computed")} as our_source,
                {first("source", "ercot", "adopted")} as ercot_source,
                {first("value", "own", "adopted")} is null and bool_or(side = 'computed') as is_computed
            from ({" union all ".join(sides)}) group by {_KEYS}
        )
    """)
