"""Invented statements and extracts, in the shape of ERCOT's schemas."""

import csv
from xml.sax.saxutils import escape


def element(name, cells):
    return (
        f"<{name}>" + "".join(f"<{key}>{escape(str(value))}</{key}>" for key, value in cells.items()) + f"</{name}>\n"
    )


def statement(path, qse, day, market, charges, issued="07/20/2025", channel=1):
    """`charges` has, for each code, the number of intervals and the amounts that are not zero, by position."""
    account = {
        "MarketType": market,
        "OperatingDay": day,
        "BatchDate": issued,
        "StatementType": "INITIAL",
        "Channel": channel,
        "ParticipantName": "An invented QSE",
        "AccountID": qse,
        "StatementID": "INVENTED",
    }
    text = (
        '<?xml version="1.0" encoding="UTF-8"?>\n<Statement>\n' + element("AccountSection", account) + "<DataSection>\n"
    )
    for code, (count, amounts) in charges.items():
        head = {
            "AmountDescription": code,
            "AmountCode": code,
            "SortGroup": "AS",
            "SortOrder": 1,
            "NumberOfIntervals": count,
        }
        text += element("ChargeType", head).removesuffix("</ChargeType>\n") + "\n"
        for position, amount in amounts.items():
            interval = element("Interval", {"IntervalEnding": f"{position % 25:02}:00", "IntervalValue": amount})
            text += interval.replace("<Interval>", f'<Interval NUM="{position}">')
        text += "</ChargeType>\n"
    summary = element("CurrentDollars", {"StatementTotal": 0, "NetAmount": 0})
    path.write_text(f"{text}</DataSection>\n<Summary>{summary}</Summary>\n</Statement>\n")
    return path


def extract(folder, day, series, ending=".xml"):
    """Each of `series` is a table, a determinant, its keys, the number of intervals, and values by position."""
    tables, uids = {}, {}

    def uid(table, id_column, code, cells):
        if (table, code) not in uids:
            uids[table, code] = len(uids) + 1
            tables.setdefault(table, []).append({id_column: uids[table, code]} | cells)
        return uids[table, code]

    for number, (table, name, keys, count, values) in enumerate(series, start=1):
        described = {"BILLDETERMCODE": name, "IDENTIFIER": name, "BILLDETERMNAME": name, "UOMCODE": "1"}
        header = {
            f"UID{table}HEADER": number,
            "SAVERECORDER": "INVENTED",
            "SAVECHANNEL": keys.get("channel", 1),
            "UIDBILLDETERMINANT": uid("BILLDETERMINANT", "UIDBILLDETERMINANT", name, described),
        } | ({} if table == "RTMOUTPUT" else {"UIDMARKET": 1})
        if "q" in keys:
            header["QSECODE"] = keys["q"]
        if market := keys.get("m"):
            described = {"ASMARKETCODE": market, "ASMARKETNAME": market, "UIDMARKET": 1}
            header["UIDASMARKET"] = uid("ASMARKET", "UIDASMARKET", market, described)
        if resource := keys.get("r"):
            header["UIDRESOURCE"] = uid(
                "RESOURCENODAL", "UIDRESOURCE", resource, {"RESOURCECODE": resource, "RESOURCETYPE": "G"}
            )
        interval = {f"UID{table}INTERVAL": number, f"UID{table}HEADER": number}
        interval |= {"STARTTIME": f"{day}T00:00:00", "STOPTIME": f"{day}T23:59:59"}
        interval |= {} if table == "MKTINPUT" else {"UIDSTATEMENTSCHED": 1, "CALCGROUP": 1}
        interval |= {"SPI": 3600 if count < 90 else 900, "UOMCODE": "1", "DSTPARTICIPANT": "Y"}
        interval |= {"TOTAL": 0, "MAXIMUM": 0, "MINIMUM": 0, "INTERVALCOUNT": count}
        interval |= {f"INT{position:03}": value for position, value in values.items()}
        tables.setdefault(f"{table}HEADER", []).append(header)
        tables.setdefault(f"{table}INTERVAL", []).append(interval)

    folder.mkdir(parents=True, exist_ok=True)
    for table, rows in tables.items():
        with (folder / f"{table}{ending}").open("w", newline="") as file:
            if ending == ".xml":
                file.write(f"<{table}_DATA>\n{''.join(element(table, row) for row in rows)}</{table}_DATA>\n")
            else:
                writer = csv.DictWriter(file, list({key: None for row in rows for key in row}), lineterminator="\n")
                writer.writeheader()
                writer.writerows(rows)
    return folder
