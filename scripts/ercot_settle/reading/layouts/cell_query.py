"""Builds the query that turns a table's cells into typed columns, with the first fault of each row."""

from dataclasses import replace

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.reading.formats import limits
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import headings


def body(table: Table) -> str:
    """A `from` clause for the rows that hold something: not the empty ones, nor the header again in joined files."""
    match = table.match
    if table.types:
        return f"from ({table.query})"
    read, first = sorted(match.read), next(iter([*match.fields.values(), *match.spread]))
    repeats = " and ".join(
        f"plain(c{index}) = {sql.literal(headings.plain(match.header[index]))}"
        for index in (range(len(match.header)) if table.is_users else read)
    )
    return f"""
        from ({table.query}) where coalesce({", ".join(f"c{index}" for index in read)}) is not null
            and case when c{first}[1] between '0' and '9' then true else not ({repeats}) end
    """


class CellQuery:
    """A chain of selects. Each keeps the columns before it, and `fault` holds the first check that failed.

    A field's cell is `<field>_cell`: trimmed text, null where it is empty or the table lacks the column.
    """

    def __init__(self, table: Table, query: str) -> None:
        self.table = table
        self.query = query
        self.headers: dict[str, str] = {}  # SQL for the header of a field that has no column of its own
        self._checks: list[str] = []
        self._rewritten: set[str] = set()

    @classmethod
    def of(cls, table: Table) -> "CellQuery":
        match = table.match
        cells = {f"{field}_cell": match.fields.get(field) for field in match.layout.columns}
        cells |= {f"v{column.index}_cell": column.index for column in match.values}
        trimmed = {name: "null::varchar" if i is None else f"cell_text(c{i}::varchar)" for name, i in cells.items()}
        trimmed |= {f"{field}_cell": sql.literal(value) for field, value in match.constants.items()}
        for index in match.more_flags:
            one, other = trimmed["repeated_cell"], f"cell_text(c{index}::varchar)"
            trimmed["repeated_cell"] = (
                f"if(as_flag({one}) is distinct from as_flag({other}), concat_ws(' and ', {one}, {other}), {one})"
            )
        texts = ", ".join(f"{cell} as {name}" for name, cell in trimmed.items())
        typed = "".join(f", c{index} as {field}_typed" for field, index in match.fields.items())
        typed += "".join(f", c{index}" for index in [*match.spread, *match.echoes])
        return cls(table, f"select line, null::varchar as fault, {texts}{typed} {body(table)}")

    def has(self, field: str) -> bool:
        return self.table.match.has(field)

    def type_of(self, field: str) -> str:
        match = self.table.match
        is_typed = self.table.types and field in match.fields and not (field == "repeated" and match.more_flags)
        is_text = match.layout.is_wide or field in self._rewritten
        return self.table.types[match.fields[field]] if is_typed and not is_text else "VARCHAR"

    def rewrite(self, **cells: str) -> None:
        """Gives fields other cells. The rows have these fields from now on, with or without a column."""
        replaced = ", ".join(f"{cell} as {field}_cell" for field, cell in cells.items())
        self.query = f"select * replace ({replaced}) from ({self.query})"
        self.having(*cells)

    def having(self, *fields: str) -> None:
        match = self.table.match
        self._rewritten.update(fields)
        self.table = replace(self.table, match=replace(match, constants=match.constants | dict.fromkeys(fields, "")))

    def distinct(self, db: Connection, field: str) -> list[str]:
        """The texts that a field has."""
        return sql.column(db, f"select distinct {field}_cell from ({self.query}) where {field}_cell is not null")

    def add(self, **columns: str) -> None:
        self.query = (
            f"select *, {', '.join(f'{value} as {name}' for name, value in columns.items())} from ({self.query})"
        )

    def join(self, clause: str, columns: str) -> None:
        """Adds columns of another table. In `clause` the rows so far are `given`."""
        self.query = f"select given.*, {columns} from ({self.query}) as given left join {clause}"

    def refuse(self, condition: str, field: str, remedy: str, *, shown: str = "", column: str = "") -> None:
        """Declares a fault. `remedy` is text in which {braces} hold SQL."""
        match = self.table.match
        if not column:
            ours = match.layout.columns.get(field, [field])[0]
            header = match.header[match.fields[field]].strip() if field in match.fields else ours
            column = self.headers.get(field, sql.literal(header))
        pieces = remedy.replace("}", "{").split("{")
        words = ", ".join(piece if index % 2 else sql.literal(piece) for index, piece in enumerate(pieces))
        if not shown and self.type_of(field) != "VARCHAR":
            shown = f"{field}_typed::varchar"  # so that only a faulty cell is ever turned into text
        elif not shown:
            shown = f"{field}_cell" if field in match.layout.columns or field == "value" else "null::varchar"
        self._checks.append(
            f"when {condition} then concat('column ', {column}, ' is ', quoted({shown}), ': ', {words})"
        )

    def select(self, columns: str) -> str:
        fault = f"coalesce(fault, case {' '.join(self._checks)} end)" if self._checks else "fault"
        return f"select line, {fault} as fault, {columns} from ({self.query})"

    def name(self, field: str, *, required: bool = False) -> None:
        """Adds a name, in capitals."""
        if field not in self.table.match.layout.columns:
            self.add(**{field: "null::varchar"})
            return
        self.add(**{field: f"as_name({field}_cell)"})
        if required:
            self.refuse(f"{field} is null", field, "give a name.")
        self.refuse(
            f"{field} < '$' and regexp_full_match({field}, '{headings.ERRORS}')",
            field,
            "this is an error of a formula, and no name. Mend the formula.",
        )
        self.refuse(
            f"strlen({field}) > {limits.FIELD_CHARACTERS} and length({field}) > {limits.FIELD_CHARACTERS}",
            field,
            f"it is longer than the limit of {limits.FIELD_CHARACTERS} characters.",
        )

    def number(
        self,
        db: Connection,
        field: str,
        places: str,
        maximum: str,
        *,
        column: str = "",
        when: str = "true",
        shift: str = "",
    ) -> None:
        """Adds a number, rounded to `places`, and `<field>_is_rounded`.

        `places`, `maximum`, `when` it is needed and the power of ten to `shift` it by are SQL.
        """
        kind = self.type_of(field)
        scale = int(kind.partition(",")[2].rstrip(")") or 0) if kind.startswith("DECIMAL") else None
        if scale is not None and not shift and scale <= (int(places) if places.isdigit() else 6):
            self.add(**{field: f"try_cast({field}_typed as decimal(28, 12))", f"{field}_is_rounded": "false"})
            self.refuse(f"{field}_typed is null and {when}", field, "give a number.", column=column)
        else:
            cell = f"{field}_cell"
            comma = self._has_decimal_commas(db, cell)
            digits = f"{field}_digits"
            self.add(**{digits: f"as_digits({f'swap_marks({cell})' if comma else cell})"})
            if shift:
                self.query = f"select * replace (shifted({digits}, {shift}) as {digits}) from ({self.query})"
            self.add(
                **{
                    field: f"""case {places}
                        when 12 then try_cast({digits} as decimal(28, 12))
                        when 2 then try_cast({digits} as decimal(18, 2))::decimal(28, 12)
                        else try_cast({digits} as decimal(18, 6))::decimal(28, 12)
                    end"""
                }
            )
            is_long = f"strlen({digits}) - strpos({digits}, '.') > {places} or {digits} ilike '%e%'"
            exact = f"try_cast({digits} as decimal(38, 24))"
            self.add(**{f"{field}_is_rounded": f"case when {is_long} then {field} <> {exact} else false end"})
            example = "1234,5" if comma else "1234.5"
            self.refuse(f"{digits} is null and {when}", field, f"give a finite number, as {example}.", column=column)
            self.refuse(
                f"strlen({cell}) > {limits.FIELD_CHARACTERS}",
                field,
                f"it is longer than the limit of {limits.FIELD_CHARACTERS} characters.",
                column=column,
            )
        self.refuse(
            f"{field} is null and {when} or abs({field}) > {maximum}",
            field,
            f"it is larger than the limit of {{{maximum}}}. Check its unit.",
            column=column,
        )

    def _has_decimal_commas(self, db: Connection, cell: str) -> bool:
        """Told from the numbers that can be read one way only. 1,234 and 1.234 can be read both ways."""
        if self.table.delimiter == ",":
            return False
        cells = [cell] + [f"{field}_cell" for field in ("price", "mw") if self.has(field)]
        found = {
            (point, comma): f'"{text}" on line {line}'
            for point, comma, line, text in sql.rows(
                db,
                f"""
                select has_point_form(unadorned(text)), has_point_form(unadorned(swap_marks(text))), min(line),
                    arg_min(text, line)
                from (select line, unnest([{", ".join(cells)}]) as text from ({self.query}))
                where regexp_matches(text, '[.,]') group by all
                """,
            )
        }
        point, comma, either = found.get((True, False)), found.get((False, True)), found.get((True, True))
        if point and comma:
            raise Refusal(
                f"{self.table.name} has both a decimal point, {point}, and a decimal comma, {comma}. Use one."
            )
        if either and not (point or comma) and (self.table.delimiter == ";" or "," in either):
            raise Refusal(
                f"{self.table.name} has the number {either}, which is ambiguous: nothing in the file tells whether "
                "its mark is a decimal mark or separates thousands. Write one such number with a fourth decimal place."
            )
        return bool(comma)
