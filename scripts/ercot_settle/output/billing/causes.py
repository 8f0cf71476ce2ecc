"""Which differing inputs lead to each difference, by the formulas of its charge."""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.output.sheets import Sheet
from ercot_settle.project import formulas

UNEXPLAINED = "no input that differs"
SHEET = Sheet(
    "Causes",
    f"""
    select cause, string_agg(distinct charge_type, ', ' order by charge_type) as charge_types,
        min(operating_day) as first_day, max(operating_day) as last_day, count(distinct operating_day) as days,
        count(*) as differences, sum(variance) as variance
    from differences group by cause order by cause = '{UNEXPLAINED}', abs(sum(differences.variance)) desc, cause
    """,
)


def find(db: Connection, rows: str) -> None:
    """Leaves the table `differences`: some rows of fct_variances, each with its cause. It reads `paired_inputs`."""
    db.execute(f"create temp table differing as {rows}")
    db.execute("create temp table reach (rulebook string, scope string, charge_type string, determinant string)")
    names = set(sql.column(db, "select distinct determinant from paired_inputs where differs"))
    charges = """
        select distinct rulebook, scope, code, types.charge_type
        from differing inner join marts.fct_runs using (operating_day, run_number)
        inner join run_history.billed_charge_types as types on differing.charge_type = code
        where types.charge_type is not null
    """
    for rulebook, scope, code, charge in sql.rows(db, charges) if names else []:
        under = sorted(names & formulas.names_under(rulebook, charge, scope))
        db.execute("insert into reach select ?, ?, ?, unnest(?::varchar[])", [rulebook, scope, code, under])
    # One QSE's input reaches another's charge only through a total, and one QSE's view loads the totals.
    db.execute(f"""
        create temp table differences as
        with causes as (
            select own.rowid as row_id,
                array_to_string(list_sort(list(
                    distinct concat_ws(' of ', inputs.determinant, coalesce(inputs.resource, inputs.qse))
                )), ' and ') as cause
            from differing as own
            inner join marts.fct_runs as runs using (operating_day, run_number)
            inner join reach using (rulebook, scope, charge_type)
            inner join paired_inputs as inputs using (operating_day, determinant)
            inner join (
                select code, bool_or(charge_group = 'Allocations to load') as is_shared,
                    bool_and(charge_group = 'Capacity payments') as is_payment
                from run_history.billed_charge_types inner join marts.dim_charge_types using (charge_type) group by code
            ) as kinds on own.charge_type = kinds.code
            where inputs.differs
                and coalesce((own.hour_ending, own.repeated_hour) = (inputs.hour_ending, inputs.repeated_hour)
                    or own.hour_ending is null or inputs.hour_ending is null, true)
                and coalesce(own.settlement_interval = inputs.settlement_interval, true)
                and (coalesce(own.qse = inputs.qse, true) or (scope = 'market' and is_shared))
                and coalesce(not is_payment or (inputs.market = 'DAM') = (own.statement = 'DAM'), true)
            group by all
        )
        select differing.*, coalesce(cause, '{UNEXPLAINED}') as cause
        from differing left join causes on differing.rowid = causes.row_id
    """)
