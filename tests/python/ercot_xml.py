"""Invented statements, invoices and extracts, in the shape of ERCOT's schemas."""

import csv
from decimal import Decimal
from xml.sax.saxutils import escape


def element(name, cells, inner=""):
    simple = "".join(f"<{key}>{escape(str(value))}</{key}>" for key, value in cells.items())
    return f"<{name}>{simple}{inner}</{name}>\n"


def _write(path, root, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f'<?xml version="1.0" encoding="UTF-8"?>\n<{root}>\n{text}</{root}>\n')
    return path


def _statement_id(qse, day, market, channel):
    return f"{qse}-{day.replace('/', '')}-{market}-{channel}"


def statement(path, qse, day, market, charges, issued="07/20/2025", channel=1, kind="INITIAL", before=None):
    """`charges` has, for each code, the number of intervals and the amounts that are not zero, by position.

    `before` has the charges of the channel before.
    """
    account = {"MarketType": market, "OperatingDay": day, "BatchDate": issued, "StatementType": kind}
    account |= {"Channel": channel, "ParticipantName": "An invented QSE", "AccountID": qse}
    account["StatementID"] = _statement_id(qse, day, market, channel)
    sums, earlier = (
        {code: sum(Decimal(str(amount)) for amount in amounts.values()) for code, (_, amounts) in version.items()}
        for version in (charges, before or {})
    )
    text = "\n"
    for code, (count, amounts) in charges.items():
        inner = "\n"
        if code in earlier:
            inner += element(
                "BillingDetails", {"Activity": "PREVIOUS", "SaveChannel": channel - 1, "Amount": earlier[code]}
            )
        current = {"Activity": "CURRENT", "SaveChannel": channel, "Amount": sums[code]}
        inner += element("BillingDetails", current | {"BillAmount": sums[code] - earlier.get(code, 0)})
        inner += f"<NumberOfIntervals>{count}</NumberOfIntervals>\n"
        for position, amount in amounts.items():
            minutes = position * (15 if count > 25 else 60)
            cells = {"IntervalEnding": f"{minutes // 60 % 25:02}:{minutes % 60:02}", "IntervalValue": amount}
            inner += element("Interval", cells).replace("<Interval>", f'<Interval NUM="{position}">')
        head = {"AmountDescription": code, "AmountCode": code, "SortGroup": "AS", "SortOrder": 1}
        text += element("ChargeType", head, inner)
    total, previous = sum(sums.values()), sum(earlier.values())
    summary = element("History", {"PrevChannel": channel - 1, "PrevTotal": previous}) if before else ""
    summary += element("CurrentDollars", {"StatementTotal": total, "NetAmount": total - previous})
    sections = element("AccountSection", account) + element("DataSection", {}, text) + element("Summary", {}, summary)
    return _write(path, "Statement", sections)


def invoice(path, qse, number, dates, lines):
    """`dates` are of the invoice, the payment and the payout. A line is a market, kind, day, channel and amount."""
    bank = dict.fromkeys(["FinancialInst", "BankName", "BankAcctNum", "RoutingNum"], "INVENTED-BANK")
    recipient = {"AccountName": "An invented QSE", "AccountID": qse} | bank
    accounts = element("RecipientSection", {f"Recipient{key}": value for key, value in recipient.items()})
    accounts += element("ERCOT_SECTION", {f"ERCOT{key}": value for key, value in bank.items()})
    groups = "\n"
    for market, kind, day, channel, amount in lines:
        detail = {"StatementType": f"{market} {kind}", "OperatingDate": day}
        detail |= {"StatementID": _statement_id(qse, day, market, channel), "SaveChannel": channel}
        line = element("InvoiceDetail", detail | {"StatementAmount": amount})
        groups += element("InvoiceGroup", {}, f"{line}<Subtotal>{amount}</Subtotal>")
    summary = {
        "TimePeriod": dates[0],
        "InvoiceID": f"STL{number}",
        "InvoiceDueTime": "17:00",
        "InvoiceTerms": "Invented",
    }
    summary |= dict(zip(["InvoiceDate", "InvoiceDueDate", "InvoicePayoutDate"], dates, strict=True))
    summary["InvoiceTotal"] = sum(Decimal(line[-1]) for line in lines)
    sections = element("AccountSection", {}, accounts) + element("InvoiceData", {}, groups)
    return _write(path, "STL_Invoice", sections + element("SummarySection", summary))


def calendar(path, rows):
    return _write(path, "SETTLEMENT_CALENDAR_DATA", "".join(element("SETTLEMENT_CALENDAR", row) for row in rows))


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
        interval |= {"STARTTIME": f"{keys.get('day', day)}T00:00:00", "STOPTIME": f"{keys.get('day', day)}T23:59:59"}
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
