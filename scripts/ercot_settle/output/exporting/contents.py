"""What an export has: each mart with its columns and key, and what tells whether a day of it has changed."""

from dataclasses import dataclass
from typing import NamedTuple

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.database import asking, marts
from ercot_settle.database.building import cache

# These are large. A day of them changes only with a new run, new owners or a new definition, so it need not be read.
_BY_RUN = (
    "fct_charges",
    "fct_charge_history",
    "fct_bill_amounts",
    "fct_cost_allocations",
    "fct_determinants",
    "fct_resource_revenue",
    "fct_market_hours",
)
DAYS_AT_ONCE = 16


class Column(NamedTuple):
    name: str
    type: str
    description: str


@dataclass(frozen=True)
class Mart:
    name: str
    relation: str
    description: str
    columns: list[Column]
    key: list[str]

    def of_days(self, days: list[str]) -> str:
        """The days are sorted."""
        return f"""
            from {self.relation}
            where operating_day between '{days[0]}' and '{days[-1]}' and operating_day in ({sql.literals(days)})
        """


def is_by_run(mart: str) -> bool:
    return mart in _BY_RUN


def described(db: Connection) -> list[Mart]:
    keys = {step.name: step.key for step in cache.compiled().steps}
    relations = asking.marts(db, *marts.names())
    found = sql.rows(
        db,
        """
        select table_name, coalesce(own.comment, ''), list(
            (column_name, data_type, coalesce(columns.comment, '')) order by column_index
        )
        from duckdb_columns() as columns
        inner join (
            select database_name, schema_name, table_name, comment from duckdb_tables()
            union all select database_name, schema_name, view_name, comment from duckdb_views()
        ) as own using (database_name, schema_name, table_name)
        where database_name = 'settlement' and schema_name = 'marts' group by all order by 1
        """,
    )
    return [
        Mart(name, relations[name], description, [Column(*column) for column in columns], keys[name])
        for name, description, columns in found
        if name in relations
    ]


def runs(db: Connection) -> dict[str, str]:
    """For each settled day, a text that changes with its run or its owners. Call `described` first."""
    return dict(
        sql.rows(
            db,
            """
            select operating_day::varchar, concat_ws(' ', run_number, published_at, owners) from run_history.runs
            left join (
                select operating_day, md5(list((resource, asset, owner) order by resource)::varchar) as owners
                from resource_days group by operating_day
            ) using (operating_day)
            where is_latest
            """,
        )
    )
