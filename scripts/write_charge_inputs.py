"""Writes seeds/charge_inputs.csv from the formulas in the models' YAML."""

from ercot_settle.project import catalogue, formulas


def lines() -> list[str]:
    known = formulas.entries("nodal")
    charges = {charge["symbol"] for name, charge in catalogue.charge_types().items() if name in known}
    found = ["rulebook,scope,symbol,inputs"]
    for rulebook in (name for name, book in catalogue.rulebooks().items() if book["market_design"] == "nodal"):
        for scope in ("market", "qse"):
            for symbol in sorted(charges):
                names = [name for name, entry in known.items() if entry["symbol"] == symbol]
                under = {known[one]["symbol"] for name in names for one in formulas.names_under(rulebook, name, scope)}
                if len(under) > 1:
                    found.append(f"{rulebook},{scope},{symbol},{'|'.join(sorted(under))}")
    return found


if __name__ == "__main__":
    print(*lines(), sep="\n")
