"""The command line."""

import argparse
import os
from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path

from ercot_settle.common import given
from ercot_settle.common.errors import Refusal
from ercot_settle.project import catalogue

Parser = argparse.ArgumentParser


# Each job's commands, with what each does and an example.
_COMMANDS = {
    "Load and settle": {
        "settle": ("load the paths, settle every day that changed, and print a summary", "examples/market"),
        "load": ("load only; `dbt build` or `settle` then settles", "awards.xlsx --dry-run"),
        "unload": ("withdraw a load, so that the values before it hold again", "7"),
        "status": ("show loads, days, runs and findings", "--all"),
        "template": ("write a workbook to fill in and load", "--out inputs.xlsx"),
    },
    "Check a bill": {
        "statement": ("show a QSE's day, close its month, or write an owner's statement", "--qse Q --month 2026-01"),
        "explain": (
            "show an amount as a tree, down to its inputs",
            "--qse Q --day 2026-01-13 --hour 19 --charge PCRUAMT",
        ),
        "reconcile": ("load ERCOT's amounts, and list where ours differ", "statements/ --out differences.xlsx"),
        "disputes": ("list what can still be disputed, the soonest deadline first", "--qse Q --out disputes.xlsx"),
    },
    "Study the market": {
        "revenue": ("rank plants by their ancillary revenue, or show one's statement", "--type storage"),
        "whatif": ("show what other inputs or rules would change; publishes nothing", "--cap MCPCxx=2000 --by qse"),
        "report": ("write one HTML page that works offline", "--out report.html"),
        "simulate": ("write an invented market as Parquet", "--out invented --from 2025-07-01 --days 7"),
    },
    "Hand data on": {
        "export": ("write the marts as Parquet, or to PostgreSQL", "--out marts"),
        "extract": ("write the public determinants, or one QSE's private ones", "--public --out public.csv"),
        "backup": ("write a consistent copy of the database", "copy.duckdb"),
    },
}


def _overview() -> str:
    lines = ["Settles ERCOT's ancillary services, exactly. Energy is not included."]
    for job, commands in _COMMANDS.items():
        lines += ["", f"{job}:"]
        for name, (summary, example) in commands.items():
            lines += [f"    {name:<11}{summary}", f"{'':17}ercot-settle {name} {example}"]
    return "\n".join(lines)


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    as_written = argparse.RawDescriptionHelpFormatter
    parser = Parser(prog="ercot-settle", description=_overview(), formatter_class=as_written)
    parser.add_argument(
        "--version", action=_Version, nargs=0, default=argparse.SUPPRESS, help="show the version and exit"
    )
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND", help="each has its own --help")

    def command(name: str) -> Parser:
        summary, example = next(group[name] for group in _COMMANDS.values() if name in group)
        epilog = f"example:\n  ercot-settle {name} {example}"
        added = commands.add_parser(
            name, description=summary, epilog=epilog, formatter_class=as_written, allow_abbrev=False
        )
        added.add_argument(
            "--db",
            dest="database",
            type=Path,
            default=os.environ.get("ERCOT_SETTLE_DB") or "settlement.duckdb",
            metavar="PATH",
            help="the database (default: $ERCOT_SETTLE_DB, else settlement.duckdb)",
        )
        return added

    settle = command("settle")
    _add_input(settle, "*")
    _add_rulebook(settle, "for days not yet published and those in --again")
    settle.add_argument("--scope", choices=["market", "qse"], help="the whole market, or one QSE's view")
    settle.add_argument(
        "--again", type=_typed(given.as_days), metavar="FROM..TO", help="settle these days again, changed or not"
    )
    settle.add_argument("--export", metavar="TO", help="then export the marts, to a folder or to postgresql://...")

    load = command("load")
    _add_input(load, "+")
    load.add_argument("--dry-run", action="store_true", help="show how each file is read, and store nothing")
    command("template").add_argument("--out", type=Path, required=True, metavar="FILE", help="ending in .xlsx")

    unload = command("unload")
    unload.add_argument("load", type=_typed(given.as_positive), metavar="LOAD", help="its number, as `status` shows it")
    for logged in (load, unload):
        logged.add_argument("--parquet", type=Path, metavar="DIR", help="also keep the raw tables here, for a cluster")

    status = command("status")
    status.add_argument("--all", dest="show_all", action="store_true", help="list every load and day")

    simulate = command("simulate")
    simulate.add_argument("--out", type=Path, required=True, metavar="DIR")
    simulate.add_argument("--from", dest="first_day", type=_typed(given.as_day), required=True, metavar="DAY")
    simulate.add_argument("--days", type=_typed(given.as_positive), default=1, metavar="N", help="default: %(default)s")
    simulate.add_argument(
        "--qses", type=_typed(given.as_positive), default=30, metavar="N", help="default: %(default)s"
    )
    simulate.add_argument(
        "--resources", type=_typed(given.as_positive), default=60, metavar="N", help="default: %(default)s"
    )
    simulate.add_argument("--seed", type=int, default=1, metavar="N", help="default: %(default)s")

    statement = command("statement")
    _add_qse(statement)
    statement.add_argument(
        "--owner", type=_typed(given.as_plain_name), metavar="O", help="the statement to send an owner, with --month"
    )
    period = statement.add_mutually_exclusive_group(required=True)
    period.add_argument("--day", type=_typed(given.as_day))
    period.add_argument("--month", type=_typed(given.as_month), help="as 2025-01")
    statement.add_argument(
        "--run", dest="number", type=_typed(given.as_positive), metavar="N", help="default: the day's latest"
    )
    statement.add_argument("--against", type=_typed(given.as_positive), metavar="N", help="default: the run before")
    statement.add_argument(
        "--as-of",
        type=_typed(given.as_day),
        metavar="DATE",
        help="close with what was published and loaded by then (UTC)",
    )
    statement.add_argument(
        "--today", type=_typed(given.as_day), default=date.today(), metavar="DATE", help="default: today"
    )
    statement.add_argument(
        "--versions", dest="show_versions", action="store_true", help="ERCOT's statements of the day, side by side"
    )
    statement.add_argument("--since", type=_typed(given.as_day), metavar="DATE", help="with --owner: changes from then")
    statement.add_argument("--estimate", action="store_true", help="estimate DAxxAMT where DAxxPR is missing")
    _add_out(statement)

    explain = command("explain")
    _add_qse(explain)
    _add_resource(explain, "trace its part of the charges; --qse and --charge are then optional")
    explain.add_argument("--day", type=_typed(given.as_day), required=True)
    explain.add_argument(
        "--hour", type=_typed(given.as_hour), required=True, metavar="H", help="the hour ending, 1 to 24"
    )
    explain.add_argument("--charge", type=_typed(given.as_name), metavar="TYPE", help="as RTRUAMT")
    explain.add_argument("--interval", type=int, choices=range(1, 5), metavar="I", help="1 to 4; default: all")
    explain.add_argument("--repeated", action="store_true", help="the second hour ending 2 of the autumn day")
    explain.add_argument(
        "--run", dest="number", type=_typed(given.as_positive), metavar="N", help="default: the day's latest"
    )
    explain.add_argument("--all", dest="show_all", action="store_true", help="shorten no list")

    reconcile = command("reconcile")
    _add_input(reconcile, "*", replace=False)
    reconcile.add_argument(
        "--tolerance", type=_typed(given.as_dollars), default=Decimal("0.01"), metavar="DOLLARS", help="default: 0.01"
    )
    disputes = command("disputes")
    for checking in (reconcile, disputes):
        _add_qse(checking)
        _add_range(checking)
        checking.add_argument(
            "--today", type=_typed(given.as_day), default=date.today(), metavar="DATE", help="default: today"
        )
        _add_out(checking)

    revenue = command("revenue")
    _add_resource(revenue, "show its statement")
    _add_qse(revenue)
    _add_assets(revenue)
    _add_range(revenue)
    revenue.add_argument("--by", choices=["hour", "day", "month"], help="default: all days together")
    _add_out(revenue)

    whatif = command("whatif")
    _add_input(whatif, "*", reload=False)
    _add_rulebook(whatif, "the rules to try")
    for rule, number, purpose in (
        ("cap", "VALUE", "lower a determinant's values to this; xx is every service, as in MCPCxx=2000"),
        ("scale", "FACTOR", "multiply them by this"),
        ("set", "VALUE", "replace them by this"),
    ):
        whatif.add_argument(
            f"--{rule}",
            dest="changes",
            action="append",
            default=[],
            type=_typed(partial(given.as_adjustment, rule)),
            metavar=f"NAME={number}",
            help=purpose,
        )
    _add_assets(whatif)
    _add_range(whatif)
    whatif.add_argument("--by", choices=["qse", "asset", "resource", "charge", "day"], help="default: QSE and charge")
    _add_out(whatif)

    extract = command("extract")
    whose = extract.add_mutually_exclusive_group(required=True)
    whose.add_argument("--public", action="store_true")
    whose.add_argument("--qse", type=_typed(given.as_name), metavar="Q")
    extract.add_argument("--results", action="store_true", help="add what was computed; the file is then no input")
    _add_range(extract)
    _add_out(extract, required=True)

    command("export").add_argument("--out", required=True, metavar="TO", help="a folder, or postgresql://...")

    report = command("report")
    report.add_argument("--out", type=Path, required=True, metavar="FILE", help="ending in .html")
    _add_qse(report)
    _add_resource(report, "write its page of revenue instead")
    _add_assets(report)
    _add_range(report)

    command("backup").add_argument("file", type=Path, metavar="FILE")

    return parser.parse_args(argv)


class _Version(argparse.Action):
    def __call__(self, parser: Parser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"ercot-settle {version('ercot-settle')}")
        parser.exit()


def _add_assets(parser: Parser) -> None:
    parser.add_argument("--asset", type=_typed(given.as_plain_name), metavar="A", help="one plant, with its resources")
    parser.add_argument(
        "--owner", type=_typed(given.as_plain_name), metavar="O", help="its DME, or the owner in a resources file"
    )
    parser.add_argument("--type", type=_typed(given.as_plain_name), metavar="T", help="ERCOT's code, or storage")


def _add_input(parser: Parser, how_many: str, *, replace: bool = True, reload: bool = True) -> None:
    parser.add_argument("paths", nargs=how_many, type=Path, metavar="PATH", help="a file, a zip or a folder")
    if replace:
        parser.add_argument(
            "--replace", action="store_true", help="each file is complete for its days, determinants and QSEs"
        )
    if reload:
        parser.add_argument("--reload", action="store_true", help="load content even if it was loaded before")
    parser.add_argument(
        "--account",
        type=_typed(given.as_plain_name),
        metavar="Q",
        help="the QSE of statements and extracts that give only its number",
    )
    parser.add_argument("--map", dest="map_file", type=Path, metavar="FILE", help="TOML that names a table's columns")


def _add_resource(parser: Parser, purpose: str) -> None:
    parser.add_argument("--resource", type=_typed(given.as_name), metavar="R", help=purpose)


def _add_qse(parser: Parser, *, required: bool = False) -> None:
    parser.add_argument("--qse", type=_typed(given.as_name), required=required, metavar="Q")


def _add_range(parser: Parser) -> None:
    parser.add_argument(
        "--from", dest="first_day", type=_typed(given.as_day), metavar="DAY", help="the first operating day"
    )
    parser.add_argument(
        "--to", dest="last_day", type=_typed(given.as_day), metavar="DAY", help="the last operating day"
    )


def _add_out(parser: Parser, *, required: bool = False) -> None:
    parser.add_argument("--out", type=Path, required=required, metavar="FILE", help=".csv, .csv.gz, .parquet or .xlsx")


def _add_rulebook(parser: Parser, purpose: str) -> None:
    names = ["auto", *catalogue.rulebooks()]
    parser.add_argument("--rulebook", choices=names, metavar="NAME", help=f"{purpose}: {', '.join(names)}")


def _typed(read: Callable[[str], object]) -> Callable[[str], object]:
    def typed(text: str) -> object:
        try:
            return read(text)
        except Refusal as refusal:
            raise argparse.ArgumentTypeError(str(refusal)) from None

    return typed
