from argparse import Namespace

from ercot_settle import errors, filters, marts, runs, scratch
from ercot_settle.errors import Refusal
from ercot_settle.writing import report


def run(arguments: Namespace) -> int:
    if arguments.out.suffix.lower() not in (".html", ".htm"):
        raise Refusal(f"A report is a web page. Give {arguments.out} the ending .html.")
    with marts.reading(arguments.db) as db, scratch.replacing(arguments.out) as path:
        if arguments.qse:
            arguments.qse = runs.find_qse(db, arguments.qse)
        page = report.render(db, filters.of_days(arguments), filters.of_qse(arguments), arguments.qse)
        path.write_text(page, encoding="utf-8")
    print(f"Wrote {arguments.out}.")
    return errors.DONE
