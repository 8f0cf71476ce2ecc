"""Prints docs/reference.md from the seeds and the models' YAML. A test sees that it is current."""

from collections.abc import Iterable, Sequence

from ercot_settle import project
from ercot_settle.project.formulas import with_constants, written


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *rows])


def span(row: dict[str, str]) -> str:
    first, last = row["first_rulebook"], row["last_rulebook"]
    scope = f", scope {row['scope']}" if "scope" in row else ""
    if first and last:
        return (first if first == last else f"{first} to {last}") + scope
    return (f"from {first}" if first else f"to {last}" if last else "all") + scope


def origin(row: dict[str, str]) -> str:
    if row["grain"] == "sample":
        return "sampled"
    how = {"input": "loaded", "computed": "computed", "either": "computed or loaded"}[row["origin"]]
    return how + (" or sampled" if row["is_sampled"] == "true" else "")


def limits(row: dict[str, str]) -> str:
    return f"{'±' if row['is_signed'] == 'true' else '0 to '}{int(row['maximum']):,}"


def market(design: str) -> list[str]:
    charges = [row for row in project.seed("charge_types") if row["market_design"] == design]
    determinants = [row for row in project.seed("determinants") if row["market_design"] == design]
    order = [row["determinant"] for row in determinants] + [row["symbol"] for row in charges]
    formulas = sorted(
        (row for row in written() if row["first_rulebook"].startswith("zonal") == (design == "zonal")),
        key=lambda row: order.index(row["symbol"]),
    )
    return [
        f"## The {design} market",
        f"### {design.title()} charges",
        table(
            ["charge", "name", "statement", "section"],
            ([f"`{row['symbol']}`", row["charge_name"], row["statement"], row["section"]] for row in charges),
        ),
        f"### {design.title()} formulas",
        table(
            ["name", "formula", "rulebooks", "section", "model"],
            (
                [f"`{row['symbol']}`", f"`{with_constants(row['text'])}`", span(row), row["section"], row["model"]]
                for row in formulas
            ),
        ),
    ]


def determinant(row: dict[str, str]) -> list[str]:
    keys = [row["grain"], row["key_columns"]]
    values = [origin(row), row["places"], limits(row), "yes" if row["is_public"] == "true" else ""]
    return [f"`{row['determinant']}`", row["meaning"], row["unit"], *keys, *values, span(row), row["section"]]


def measure(row: dict[str, str]) -> list[str]:
    threshold = " / ".join(with_constants(f"{{{row[key]}}}") for key in ("threshold", "divided_by") if row[key])
    return [f"`{row['measure']}`", row["period"], row["meaning"], f"{row['passes_if']} {threshold}", row["section"]]


def page() -> str:
    nodal = [row for row in project.seed("determinants") if row["market_design"] == "nodal"]
    described = ["name", "meaning", "unit", "for each", "keys", "origin", "places", "range", "public", "rulebooks"]
    parts = [
        "# Reference",
        "Written by `make reference`. `xx` is a service, and Σq, Σr, Σz, Σm and Σi sum over QSEs,\n"
        "resources, zones, markets and intervals. A key with `?` is optional, "
        "and `sasm` is a market other than the DAM.\n"
        "Sections of `rtc_2025` are those of the Protocols of 2026-11-06. Earlier nodal ones are those of 2011 as\n"
        "revised, and zonal ones those of 2001. [Rules](rules.md) says when each formula applies.",
        *market("nodal"),
        "### Nodal determinants",
        table([*described, "section"], map(determinant, nodal)),
        *market("zonal"),
        "### Zonal determinants and constants",
        "The rows `zonal` of [`seeds/determinants.csv`](../seeds/determinants.csv) give each determinant's meaning,\n"
        "unit and keys. Its `origin` is `input` if you load it, `computed`, or `either`. A value may reach `maximum`,\n"
        "and may be negative if `is_signed`. [`seeds/zonal_constants.csv`](../seeds/zonal_constants.csv) has the\n"
        "constants, each with its section and meaning.",
        "### Zonal performance measures",
        table(["measure", "for each", "value", "passes", "section"], map(measure, project.seed("zonal_measures"))),
    ]
    return "\n\n".join(parts)


if __name__ == "__main__":
    print(page())
