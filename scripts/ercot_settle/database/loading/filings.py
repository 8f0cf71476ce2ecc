"""What ERCOT would reject a filing for."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection


def warnings(db: Connection, command_id: int) -> list[str]:
    own = f"inner join raw.loads using (load_id) where load_id >= {command_id}"
    rows = sql.rows(db, f"select file_name, line, first_day, last_day from raw.filings {own} order by load_id, line")
    found = [
        f"{name}, line {line}: this filing has days of two months, and ERCOT takes a dispute for one month only."
        for name, line, first, last in rows
        if first.replace(day=1) != last.replace(day=1)
    ]
    if rows and sql.exists(db, "reports.rpt_late_filings"):  # Deadlines are known from the first build on.
        late = f"""
            select file_name, line, filed_on, max(deadline), list(operating_day order by operating_day)
            from reports.rpt_late_filings {own} group by all order by all
        """
        found += [
            f"{name}, line {line}: filed on {filed_on}, but the last day for {text.day_ranges(days)} was {deadline}. "
            "ERCOT may reject it."
            for name, line, filed_on, deadline, days in sql.rows(db, late)
        ]
    return found
