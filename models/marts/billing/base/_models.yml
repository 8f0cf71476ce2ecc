models:
  - name: billed_charge_types
    description: The codes that ERCOT may bill. One row for each code and charge that it sums.
  - name: business_days
    description: Business Days counted from a date. One row for each date from 2010 to 2099.
  - name: printed_dates
    description: The dates in ERCOT's calendar and invoices. One row for each day and kind of statement.
  - name: invoice_dates
    description: When an invoice is paid. One row for each date of an invoice.
  - name: billing_schedule
    description: When statements are issued and paid. One row for each nodal day and scheduled statement.
  - name: statement_copies
    description: What was loaded of statements. One row for each billed amount, and each statement's head.
  - name: statement_versions
    description: The order of versions. One row for each version of a statement.
  - name: statement_amounts
    description: What ERCOT billed. One row for each version and amount.
  - name: statement_variances
    description: ERCOT's amounts beside ours. One row for each version, code and time.
  - name: statement_lines
    description: Daily sums. One row for each version and code, ancillary or not.
  - name: statement_kinds
    description: Initial, final or other. One row for each version of a statement.
  - name: statement_dates
    description: Dates of issue, payment and dispute. One row for each step of a statement.
  - name: dispute_versions
    description: How a difference developed. One row for each code that ever differed, and step.
  - name: compared_runs
    description: The runs that bills are compared with. One row for each day.
  - name: printed_amounts
    description: What statements print of their channels. One row for each version, code and channel.
  - name: statement_chain
    description: The versions that were issued, loaded or not. One row for each, which is a step.
  - name: statement_ledger
    description: Amount, cash and difference. One row for each step and code.
  - name: statement_totals
    description: The sums of the ledger. One row for each step.
  - name: filed_disputes
    description: The filings that count. One row for each.
  - name: filing_covers
    description: What filings cover. One row for each filing, day and code.
  - name: claims
    description: Where differences stand. One row for each code that ever differed.
  - name: our_statements
    description: Our side of the statements. One row for each day, QSE, market and charge type.
  - name: accruals
    description: What is not yet billed. One row for each day, QSE, market and charge type.
