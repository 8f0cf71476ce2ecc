anchors:
  - &operating_day
    name: operating_day
    data_type: date
    description: The operating day, in Central prevailing time.
  - &qse
    name: qse
    data_type: string
    description: The qualified scheduling entity.
  - &statement
    name: statement
    data_type: string
    description: The market of the statement, DAM or RTM.
  - &version
    name: version
    data_type: int
    description: The place of a statement's version among those that are loaded, from 1.
  - &kind
    name: kind
    data_type: string
    description: dam, dam_resettlement, rtm_initial, rtm_final, rtm_true_up or rtm_resettlement.
  - &hour_ending
    name: hour_ending
    data_type: int
    description: 1 to 24. The spring day has no hour ending 3. Null for a value of the whole day.
  - &repeated_hour
    name: repeated_hour
    data_type: boolean
    description: True for the second hour ending 2 of the autumn day.
  - &settlement_interval
    name: settlement_interval
    data_type: int
    description: The quarter of the hour, 1 to 4; null for an hourly row.
  - &starts_at_utc
    name: starts_at_utc
    data_type: timestamp
    description: When the hour or interval starts, in UTC.
  - &hour_key
    name: hour_key
    data_type: int
    description: The key of dim_hours, which counts hours since 1970 in UTC. Null for a value of the whole day.

models:
  - name: dim_billing_dates
    description: >-
      One row for each loaded nodal day and event of its billing cycle.
    data_tests:
      - unique_combination_of_columns:
          arguments: {columns: [operating_day, event]}
      - accepted_values:
          arguments:
            column_name: source
            values: [computed, calendar, invoice]
    columns:
      - *operating_day
      - name: event
        data_type: string
        description: >-
          dam, rtm_initial, rtm_final or rtm_true_up, each also with _due and _payout; or dam_dispute, rtm_dispute,
          rtm_dispute_for_final or rtm_true_up_dispute.
      - name: date
        data_type: date
        description: When the statement is issued or paid, or the last day to dispute it.
      - name: source
        data_type: string
        description: invoice or calendar where ERCOT printed the date, and else computed.

  - name: fct_disputes
    description: >-
      One row for each QSE, charge type and settled day on which the latest statement differs from our latest run, or
      an earlier one did.
    data_tests:
      - unique_combination_of_columns:
          arguments: {columns: [operating_day, qse, statement, charge_type]}
      - accepted_values:
          arguments:
            column_name: status
            values: [open, filed, answered, recovered]
    columns:
      - *operating_day
      - *qse
      - *statement
      - name: charge_type
        data_type: string
        description: The code as billed, or our charge type where nothing was billed.
      - *version
      - *kind
      - name: our_amount
        data_type: "decimal(18,2)"
        description: The day's sum in our latest run.
      - name: billed_amount
        data_type: "decimal(18,2)"
        description: The day's sum on the latest version, with any break in the chain of versions.
      - name: amount
        data_type: "decimal(18,2)"
        description: billed_amount less our_amount, or zero once they agree. Above zero, the difference costs the QSE.
      - name: disputable_amount
        data_type: "decimal(18,2)"
        description: >-
          The part of it that the deadline is for. Null where only a change can be disputed, and the version before is
          not loaded.
      - name: deadline
        data_type: date
        description: The last day to file. Check it against ERCOT's calendar.
      - name: status
        data_type: string
        description: open while something is left to file, then filed or answered; recovered once they agree.
      - name: recovered_amount
        data_type: "decimal(18,2)"
        description: The most that was ever owed, less what is owed now.
      - name: dispute_id
        data_type: string
        description: ERCOT's number, from the filings file.
      - name: filed_on
        data_type: date
        description: When it was filed.
      - name: filing_status
        data_type: string
        description: ERCOT's status of it.
      - name: resolution
        data_type: string
        description: Denied, Granted or Granted with Exceptions.
      - name: filed_amount
        data_type: "decimal(18,2)"
        description: The part of amount that filings still cover.
      - name: to_file_amount
        data_type: "decimal(18,2)"
        description: >-
          The part that is not covered, and that the latest version allows you to dispute by the deadline. Null where
          that depends on a version that is missing.

  - name: fct_invoice_lines
    description: >-
      One row for each line of ERCOT's invoices, with the statement that it is for, and one for each statement that
      the invoice of its day lacks.
    data_tests:
      - unique_combination_of_columns:
          arguments: {columns: [invoice_id, line, operating_day, qse, statement, version]}
      - accepted_values:
          arguments:
            column_name: status
            values: [ties, differs, no_statement, repeated, not_invoiced]
    columns:
      - name: invoice_id
        data_type: string
        description: ERCOT's id of the invoice.
      - name: line
        data_type: bigint
        description: The line's place in the invoice, from 1; null for a statement that is not invoiced.
      - *qse
      - name: invoice_date
        data_type: date
        description: The date of the invoice.
      - name: due_date
        data_type: date
        description: When the QSE pays, if the invoice nets above zero.
      - name: payout_date
        data_type: date
        description: When ERCOT pays, if it nets below.
      - *operating_day
      - *statement
      - name: version
        data_type: int
        description: The version in fct_statements; null if that statement is not loaded.
      - *kind
      - name: statement_id
        data_type: string
        description: The statement's id, as the line gives it.
      - name: statement_amount
        data_type: "decimal(18,2)"
        description: The amount of the line, over all charges.
      - name: net_amount
        data_type: "decimal(18,2)"
        description: >-
          What the statement bills: its NetAmount, or else its total less that of the version before.
      - name: difference
        data_type: "decimal(18,2)"
        description: statement_amount less net_amount, or all of a line that repeats an earlier one.
      - name: status
        data_type: string
        description: ties, differs, no_statement, repeated (its statement is on several lines) or not_invoiced.
      - name: load_id
        data_type: int
        description: The load that holds the invoice.

  - name: fct_statements
    description: >-
      One row for each QSE, day, market and version of ERCOT's statement.
    data_tests:
      - unique_combination_of_columns:
          arguments: {columns: [operating_day, qse, statement, version]}
      - accepted_values:
          arguments:
            column_name: kind
            values: [dam, dam_resettlement, rtm_initial, rtm_final, rtm_true_up, rtm_resettlement]
    columns:
      - *operating_day
      - *qse
      - *statement
      - *version
      - name: is_latest_version
        data_type: boolean
        description: Whether no later version is loaded.
      - *kind
      - name: issued_on
        data_type: date
        description: When it was issued, by its invoice, the calendar or the schedule; else the date in its file.
      - name: billed_total
        data_type: "decimal(18,2)"
        description: The sum of the billed charges that we check; null if a missing version hides it.
      - name: our_total
        data_type: "decimal(18,2)"
        description: The same charges in our latest run; null if the day has none.
      - name: billed_change
        data_type: "decimal(18,2)"
        description: >-
          The cash of those charges: their bill amounts, or else the change from the version before. Null if not known.
      - name: unchecked_total
        data_type: "decimal(18,2)"
        description: The sum of its other charges, such as energy, which we do not check.
      - name: statement_total
        data_type: "decimal(18,2)"
        description: The StatementTotal that it prints.
      - name: net_amount
        data_type: "decimal(18,2)"
        description: The NetAmount that it prints.
      - name: deadline
        data_type: date
        description: The last day to dispute this version. Check it against ERCOT's calendar.
      - name: due_date
        data_type: date
        description: When the QSE pays, if the invoice nets above zero.
      - name: payout_date
        data_type: date
        description: When ERCOT pays, if the invoice nets below zero.
      - name: channel
        data_type: int
        description: ERCOT's number for the version, if its file has one.
      - name: statement_id
        data_type: string
        description: ERCOT's id of the statement.
      - name: invoice_id
        data_type: string
        description: The invoice that has a line for it, if that is loaded.
      - name: run_number
        data_type: int
        description: Our latest run of the day; null if there is none.
      - name: load_id
        data_type: int
        description: The load that holds it.
      - name: carried_amount
        data_type: "decimal(18,2)"
        description: What was billed beyond billed_total, because a statement misprinted the version before it.
      - name: versions_missing
        data_type: int
        description: How many versions just before this one are not loaded.

  - name: fct_variances
    description: >-
      One row for each amount that ERCOT billed or we computed, on the latest version of each statement, at the
      grain it was billed in.
    data_tests:
      - accepted_values:
          arguments: {column_name: status, values: [match, differs, only_billed, only_ours, not_computed, not_comparable]}
    columns:
      - *operating_day
      - *hour_ending
      - *repeated_hour
      - *settlement_interval
      - *starts_at_utc
      - *qse
      - name: charge_type
        data_type: string
        description: The code as billed, or our charge type where nothing was billed.
      - name: statement
        data_type: string
        description: DAM or RTM.
      - name: run_number
        data_type: int
        description: Our latest run of the day; null if there is none.
      - name: our_amount
        data_type: "decimal(18,2)"
        description: Our amount; null if we have none.
      - name: billed_amount
        data_type: "decimal(18,2)"
        description: ERCOT's amount; null if it billed none.
      - name: variance
        data_type: "decimal(18,2)"
        description: billed_amount less our_amount, each zero if null. Null for not_computed.
      - name: status
        data_type: string
        description: match (within a cent), differs, only_billed, only_ours, not_computed or not_comparable.
      - name: issued
        data_type: timestamp
        description: When the statement was issued, if it says.
      - name: load_id
        data_type: int
        description: The load that holds the statement.
      - *hour_key
      - name: is_carried
        data_type: boolean
        description: True for a break in the chain of versions, which is a row for the whole day.

  - name: fct_close
    description: >-
      One row for each QSE, day, statement and ancillary charge. our_amount and the ten parts of the difference add up
      to billed_amount plus accrued_amount. Above zero costs the QSE.
    data_tests:
      - unique_combination_of_columns:
          arguments: {columns: [operating_day, qse, statement, charge_type]}
    columns:
      - *operating_day
      - *qse
      - *statement
      - name: charge_type
        data_type: string
        description: The code as billed, or our charge type where nothing was billed.
      - name: deadline
        data_type: date
        description: The last day to file to_file_amount.
      - name: our_amount
        data_type: "decimal(18,2)"
        description: The day's sum in our latest run.
      - name: to_file_amount
        data_type: "decimal(18,2)"
        description: Owed to the QSE, not filed, and open to dispute until the deadline.
      - name: expired_amount
        data_type: "decimal(18,2)"
        description: Owed and not filed, but the latest version allows no dispute of it.
      - name: waiting_amount
        data_type: "decimal(18,2)"
        description: Filed, and not yet answered.
      - name: granted_amount
        data_type: "decimal(18,2)"
        description: Granted, and not yet repaid.
      - name: denied_amount
        data_type: "decimal(18,2)"
        description: Filed and denied.
      - name: overpaid_amount
        data_type: "decimal(18,2)"
        description: A difference in the QSE's favor, below zero.
      - name: within_tolerance_amount
        data_type: "decimal(18,2)"
        description: The net of differences of a cent.
      - name: not_computed_amount
        data_type: "decimal(18,2)"
        description: Billed for a charge that we do not compute.
      - name: not_settled_amount
        data_type: "decimal(18,2)"
        description: Billed for a day that has no run.
      - name: not_comparable_amount
        data_type: "decimal(18,2)"
        description: What cannot be told, because a version is missing.
      - name: billed_amount
        data_type: "decimal(18,2)"
        description: What ERCOT has billed over all versions.
      - name: accrued_amount
        data_type: "decimal(18,2)"
        description: our_amount, where no version of the statement is loaded.

  - name: fct_cash
    description: >-
      When the money for ancillary services moves. One row for each version of a statement, loaded or not, and for each
      statement that is only accrued.
    data_tests:
      - unique_combination_of_columns:
          arguments: {columns: [operating_day, qse, statement, step]}
    columns:
      - *operating_day
      - *qse
      - *statement
      - name: step
        data_type: int
        description: The version's place among all that were issued, from 1.
      - *kind
      - name: issued_on
        data_type: date
        description: When it was issued, or will be.
      - name: cash_date
        data_type: date
        description: When the QSE pays, or ERCOT does.
      - name: billed_amount
        data_type: "decimal(18,2)"
        description: What the version bills, above zero if the QSE pays; null if a missing version hides it.
      - name: accrued_amount
        data_type: "decimal(18,2)"
        description: Our amount, where no version is loaded.
      - name: invoice_id
        data_type: string
        description: The invoice that has it, if that is loaded.
