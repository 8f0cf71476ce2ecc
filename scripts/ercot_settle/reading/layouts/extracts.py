"""ERCOT's settlement extracts. Headers and codes are kept as they come, and intervals are decoded through them."""

from dataclasses import replace
from typing import Literal

from ercot_settle.common import sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue, in_force
from ercot_settle.reading.checks import temporary
from ercot_settle.reading.checks.faults import Faults
from ercot_settle.reading.checks.remarks import Remarks, passed_over
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import declared, other_names, positions, recognition
from ercot_settle.reading.layouts.billing.billed import MARKET_SUFFIX
from ercot_settle.reading.layouts.cell_query import CellQuery

# An input is only compared with the user's, is used on a day on which the user has none, or replaces the user's.
Role = Literal["compared", "offered", "adopted"]
_MARKET = """case
    when not has_market then null
    when market is null or regexp_matches(market, '^(DAM$|R?SASM)') then coalesce(market, suffix)
    when coalesce(suffix, 'DAM') = 'DAM' and name not like 'R%' then 'DAM'
    else concat(coalesce(suffix, 'SASM'), market)
end"""


def _uid(cell: str) -> str:
    """An id is a decimal, which a spreadsheet may have given a point."""
    return f"regexp_replace({cell}, '[.]0*$', '')"


def _subject(table: Table) -> str:
    """The middle of the layout's name: such as input or rtm for values, and what a table of codes decodes."""
    return table.match.layout.name.split("_")[1]


def codes(db: Connection, table: Table) -> str:
    steps = CellQuery.of(table)
    steps.name("uid", required=True)
    steps.name("code", required=True)
    return steps.select(f"'{_subject(table)}' as code_kind, {_uid('uid')} as uid, code, false as is_rounded")


def headers(db: Connection, table: Table) -> str:
    steps = CellQuery.of(table)
    steps.name("header", required=True)
    steps.name("determinant", required=True)
    steps.name("qse")
    steps.add(channel="as_whole(channel_cell)")
    steps.refuse("channel is null", "channel", "give a whole number.")
    uids = "".join(f"{_uid(f'{key}_cell')} as {key}_uid, " for key in ("determinant", "resource", "market", "zone"))
    return steps.select(
        f"'{_subject(table)}' as extract_table, {_uid('header')} as uid, channel, qse, {uids} false as is_rounded"
    )


def set_aside(db: Connection, table: Table, number: int) -> Table:
    """Keeps a table of intervals, one row for each value, until the command's other files are loaded."""
    recognition.check(table.name, table.match)
    names = [declared.plain(column) for column in table.match.header]
    values = [f"c{names.index(f'int{n:03}')}::varchar" if f"int{n:03}" in names else "null" for n in range(1, 101)]
    cells = {field: f"cell_text(c{index}::varchar)" for field, index in table.match.fields.items()}
    start = cells["start"]
    # The seconds of an hour or a day, which a spreadsheet may have given a thousands mark.
    seconds = f"regexp_replace({cells['seconds']}, '^(3|82|86|90)[,.\\pZ](\\d00)$', '\\1\\2')"
    db.execute(f"""
        create or replace temp table set_aside_{number} as
        select * from (
            select line, {_uid(cells["header"])} as uid,
                case
                    when regexp_matches({start}, '(Z|[+]00:?00)$') and as_timestamp({start})::time <> '00:00'
                        then as_date(timezone('America/Chicago', as_timestamp({start})::timestamptz)::varchar)
                    else as_date({start})
                end as day,
                as_whole({seconds}) as seconds, as_whole({cells["count"]}) as count,
                as_timestamp({cells.get("saved", "null::varchar")}) as saved,
                unnest(range(1, 101)) as position, cell_text(unnest([{", ".join(values)}]::varchar[])) as value
            from ({table.query})
        )
        where value is not null
    """)
    return replace(table, query=f"set_aside_{number}")


def decoded(
    db: Connection, table: Table, faults: Faults, remarks: Remarks, *, account: str | None, role: Role
) -> list[Table]:
    """The inputs and the billed amounts among a table's intervals. A charge is never an input.

    `account` is the QSE behind a numeric QSECODE. `role` is that of the QSE's private inputs.
    """
    subject = _subject(table)
    lookups = "".join(
        f"left join (select uid as {key}_uid, code as {key} from codes where code_kind = '{key}') using ({key}_uid) "
        for key in ("determinant", "resource", "market", "zone")
    )
    rows = f"""
        with codes as (
            select code_kind, uid, arg_max(code, load_id) as code from raw.extract_codes
            where {in_force.not_withdrawn()} group by all
        ),
        headers as (
            select * exclude (line, load_id, qse), qse as written_qse,
                case when regexp_full_match(qse, '[0-9]+([.]0*)?') then {_uid("qse")} end as qse_uid
            from raw.extract_headers where extract_table = '{subject}' and {in_force.not_withdrawn()}
            qualify row_number() over (partition by uid order by load_id desc, line desc) = 1
        )
        select *, if(qse_uid is null, written_qse, {sql.literal(account) if account else "qse_name"}) as qse,
            {other_names.ours(f"regexp_replace(determinant, '{MARKET_SUFFIX}', '')")} as name,
            nullif(regexp_extract(determinant, '{MARKET_SUFFIX}', 1), '') as suffix
        from {table.query} left join headers using (uid) {lookups}
        left join (select uid as qse_uid, code as qse_name from codes where code_kind = 'qse') using (qse_uid)
    """
    classified = f"""
        with known as (
            select placed.*, has_qse, has_resource, has_zone, origin, grain, {_MARKET} as input_market,
                has_market, if(has_market, coalesce(as_name(input_market), 'DAM'), null) as series_market
            from ({positions.placed(rows)}) as placed
            left join catalogue on placed.name = catalogue.determinant and catalogue.design = 'nodal'
        ),
        -- macros/extracts.sql puts the channels of loads in order, but cannot rank those that have no role.
        earlier as ({in_force.series()}
            and role is null and ({role == "compared"} or load_id not in ({COMPARED_LOADS})))
        select known.*, name in ({sql.literals(catalogue.gap_fillers())}) as may_fill_gap,
            name in ({sql.literals(catalogue.billed_codes())}) as is_charge,
            coalesce(origin <> 'computed' and grain <> 'sample', false) and not is_charge as is_input,
            channel < greatest(
                max(channel) over (partition by day, name, if(has_qse, qse, null), series_market),
                (
                    select max(earlier.channel) from earlier
                    where earlier.operating_day = known.day and earlier.determinant = known.name
                        and coalesce(earlier.qse = as_name(known.qse), true)
                        and coalesce(earlier.market = known.series_market, true)
                )
            ) as is_outrun
        from known
    """
    temporary.replace(db, "decoded", classified)
    temporary.drop(db, table.query)
    if faults.add_rows(db, table.name, _FAULTS):
        return []
    _check_qse_codes(db, table.name, account, remarks)
    unread = "select distinct line, name from decoded where not (is_charge or is_input)"
    passed_over(db, table.name, unread, remarks, are_billed=False)
    if outrun := sql.value(db, "select count(*) from decoded where is_input and is_outrun"):
        remarks.notes.append(f"Passed over {text.count(outrun, 'input')} for which a higher SAVECHANNEL is loaded.")

    inputs = positions.TIME_CELLS | {
        "determinant": "name",
        "qse": "case when has_qse then qse end",
        "resource": "case when has_resource then resource end",
        "zone": "case when has_zone then coalesce(zone, zone_uid) end",
        "market": "input_market",
        "value": "value",
    }

    def input_table(condition: str, age: str = "not is_outrun") -> Table:
        rows = f"(from decoded where is_input and {age} and {condition})"
        return positions.as_table(table.name, "determinants", inputs, rows)

    charges = positions.TIME_CELLS | {
        "qse": "qse",
        # Each market and resource is a part of its own, and the parts add up.
        "charge_type": "concat(name, '#', suffix, '#', market_uid, '#', resource_uid, '#', zone_uid)",
        "amount": "value",
        "statement": {"dam": "'DAM'", "rtm": "'RTM'"}.get(subject, "null"),
        "issued": "max(saved) over (partition by day, qse, channel)",
        "channel": "channel",
    }
    billed = positions.as_table(table.name, "billed", charges, "(from decoded where is_charge)")
    earlier = [
        replace(input_table(f"channel = {channel}", "is_outrun"), outrun_channel=channel)
        for channel in sql.column(db, "select distinct channel from decoded where is_input and is_outrun")
    ]
    if role == "adopted":
        return [input_table("true"), billed, *earlier]
    return [
        replace(input_table("may_fill_gap"), fills_gaps=True),
        replace(input_table("not may_fill_gap"), fills_gaps=role == "compared", is_compared=role == "compared"),
        billed,
        *earlier,
    ]


def _check_qse_codes(db: Connection, name: str, account: str | None, remarks: Remarks) -> None:
    """The table QSE has a company's long name, where other files have its short one."""
    used = "decoded where (is_charge or is_input and has_qse) and qse_uid is not null"
    codes = sql.rows(db, f"select distinct qse_uid, qse from {used} order by all")
    if account and len(codes) > 1:
        raise Refusal(
            f"{name} has the QSECODEs {', '.join(code for code, _ in codes[:5])}, and --account names one QSE. Leave "
            "it out, and load a file with the columns QSECODE and QSENAME that gives each its short name."
        )
    for code, qse in codes if not account else []:
        if " " in qse and not sql.rows(db, "from raw.determinants where qse = ? limit 1", [qse]):
            remarks.warnings.append(
                f"{name} has QSECODE {code}, which is loaded as {qse}. If your other files have a short name for it, "
                "unload this load, and load it again with --reload and --account."
            )


COMPARED_LOADS = "select load_id from raw.coverage where kind = 'compared_inputs'"
_FAULTS = """
    select line, case
        when channel is null then concat('its header ', uid, ' is not loaded. Load the HEADER table with it.')
        when name is null then concat('UIDBILLDETERMINANT ', determinant_uid,
            ' is not known. Load BILLDETERMINANT with it.')
        when not (is_charge or is_input) then null
        when (is_charge or has_qse) and qse_uid is not null and qse is null
            then concat('QSECODE ', qse_uid, ' is not known. Load the table QSE with it, or give --account.')
        when is_input and has_resource and resource_uid is not null and resource is null
            then concat('UIDRESOURCE ', resource_uid, ' is not known. Load RESOURCENODAL with it.')
        when is_input and has_market and market_uid is not null and market is null
            then concat('UIDASMARKET ', market_uid, ' is not known. Load ASMARKET with it.')
        when day is null then 'its STARTTIME is not the midnight that begins a day.'
        when seconds is null then 'its SPI is not a whole number of seconds.'
        when fault is null and count > 1 and seconds is distinct from if("interval" is null, 3600, 900)
            then concat('its ', count, ' intervals of ', seconds, ' seconds do not make the day.')
        when fault is null and count = 1 and seconds < 82800 then 'its one interval does not make the day.'
        else fault
    end as fault
    from decoded
"""
