anchors:
  - &operating_day
    name: operating_day
    data_type: date
    description: The operating day, in Central prevailing time.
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
  - &qse
    name: qse
    data_type: string
    description: The qualified scheduling entity.
  - &charge_type
    name: charge_type
    data_type: string
    description: ERCOT's name for the charge, as RTRUAMT.
  - &service
    name: service
    data_type: string
    description: The code of dim_services, as RU; null where no one service applies.
  - &amount
    name: amount
    data_type: "decimal(18,2)"
    description: Dollars. Negative is paid to the QSE.
  - &charge_group
    name: charge_group
    data_type: string
    description: The group that reports sum the charge under.
  - &rulebook
    name: rulebook
    data_type: string
    description: The rulebook of the run.
  - &scope
    name: scope
    data_type: string
    description: market, or qse for the view of one QSE.
  - &run_number
    name: run_number
    data_type: int
    description: The run, counted from 1 within its day.
  - &resource
    name: resource
    data_type: string
    description: The resource, where it is a key.
  - &zone
    name: zone
    data_type: string
    description: The zone, where it is a key.
  - &market
    name: market
    data_type: string
    description: DAM or a later market, where it is a key.
  - &is_latest_run
    name: is_latest_run
    data_type: boolean
    description: True for the latest run of the day.
  - &first_day
    name: first_day
    data_type: date
    description: The first operating day on which it appears.
  - &last_day
    name: last_day
    data_type: date
    description: The last operating day on which it appears.

models:
  - name: dim_hours
    description: >-
      One row for each hour of each day that a load covers.
    data_tests:
      - unique: {arguments: {column_name: hour_key}}
      - not_null: {arguments: {column_name: hour_key}}
    columns:
      - *operating_day
      - *hour_ending
      - *repeated_hour
      - *settlement_interval
      - *starts_at_utc
      - name: hour_of_day
        data_type: int
        description: The place of the hour in its day, 1 to 25.
      - *hour_key
      - name: starts_at_local
        data_type: timestamp
        description: >-
          When it starts, in Central prevailing time. The two hours ending 2 of the autumn day share theirs.

  - name: fct_monthly_charges
    description: >-
      One row for each month, QSE and charge type, over each day's latest run.
    data_tests:
      - unique_combination_of_columns: {arguments: {columns: [month, qse, charge_type]}}
    columns:
      - name: month
        data_type: date
        description: The first day of the month.
      - *qse
      - *charge_type
      - *service
      - *charge_group
      - *amount
      - name: day_count
        data_type: int
        description: The days that have the charge.
      - name: partial_day_count
        data_type: int
        description: How many of those days are partial, so that an amount may be wrong or missing.

  - name: dim_determinants
    description: >-
      One row for each determinant that can be loaded or computed.
    data_tests:
      - unique: {arguments: {column_name: determinant}}
      - not_null: {arguments: {column_name: determinant}}
    columns:
      - name: determinant
        data_type: string
        description: ERCOT's name, as RUQ.
      - name: symbol
        data_type: string
        description: The name with xx for the service.
      - name: market_design
        data_type: string
        description: nodal, zonal or both.
      - *service
      - name: meaning
        data_type: string
        description: The name in words.
      - name: unit
        data_type: string
        description: The unit of its values.
      - name: grain
        data_type: string
        description: day, hour, interval or sample.
      - name: origin
        data_type: string
        description: input, computed or either.
      - name: is_public
        data_type: boolean
        description: True if it says nothing of any one QSE.
      - name: protocol_section
        data_type: string
        description: The section of the Protocols that defines it.

  - name: dim_charge_types
    description: >-
      One row for each charge type.
    data_tests:
      - unique: {arguments: {column_name: charge_type}}
      - not_null: {arguments: {column_name: charge_type}}
    columns:
      - *charge_type
      - name: symbol
        data_type: string
        description: The name with xx for the service.
      - name: market_design
        data_type: string
        description: nodal or zonal.
      - *service
      - name: charge_name
        data_type: string
        description: The name in words.
      - *charge_group
      - name: statement
        data_type: string
        description: DAM or RTM. A SASM's PCxxAMT is on the RTM statement.
      - name: protocol_section
        data_type: string
        description: The section of the Protocols that defines the charge.

  - name: fct_days
    description: >-
      One row for each operating day that has input or a run.
    data_tests:
      - unique: {arguments: {column_name: operating_day}}
      - not_null: {arguments: {column_name: operating_day}}
      - accepted_values: {arguments: {column_name: status, values: [current, held, waiting]}}
      - accepted_values: {arguments: {column_name: completeness, values: [day_ahead_only, partial, complete]}}
    columns:
      - *operating_day
      - name: status
        data_type: string
        description: current; held; or waiting, for a build or for more than prices.
      - name: run_number
        data_type: int
        description: The latest run; null if there is none.
      - *rulebook
      - *scope
      - name: has_day_ahead_payments
        data_type: boolean
        description: The latest run pays for day-ahead capacity.
      - name: has_real_time_amounts
        data_type: boolean
        description: The latest run has charges beyond the day-ahead market.
      - name: has_allocations
        data_type: boolean
        description: The latest run allocates cost by load.
      - name: completeness
        data_type: string
        description: >-
          Of the latest run: day_ahead_only if it has nothing but day-ahead amounts; else partial if an amount is left
          out or real time is not all reached; else complete. Null if there is no run.

  - name: fct_resource_revenue
    description: >-
      One row for each resource, hour and service of each day's latest run. A row without a resource holds the
      remainder that ties a QSE's resources to its PCxxAMT, RTPCxxAMT and RTxxIMBAMT. Energy is not included.
    data_tests:
      - unique_combination_of_columns: {arguments: {columns: [hour_key, qse, resource, service]}}
      - relationships: {arguments: {column_name: resource, to: ref('dim_resources'), field: resource}}
    columns:
      - *operating_day
      - *hour_ending
      - *repeated_hour
      - *settlement_interval
      - *starts_at_utc
      - *run_number
      - *qse
      - name: resource
        data_type: string
        description: "The resource; null for the remainder: rounding, trades, self-arranged capacity, and awards loaded without a resource."
      - *service
      - name: day_ahead_amount
        data_type: "decimal(18,2)"
        description: The day-ahead payment. Negative is paid to the QSE.
      - name: real_time_amount
        data_type: "decimal(18,2)"
        description: SASM payments, or the buy-back of the day-ahead award less real-time revenue. Negative is paid to the QSE.
      - *hour_key
      - name: day_ahead_mw
        data_type: "decimal(18,6)"
        description: The day-ahead award. Null on the remainder, and in a run of format 1.
      - name: day_ahead_price
        data_type: "decimal(28,12)"
        description: The day-ahead clearing price, in dollars for each MW.
      - name: real_time_mw
        data_type: "decimal(28,12)"
        description: The awards of the SASMs, or the hour's mean real-time award.
      - name: real_time_price
        data_type: "decimal(28,12)"
        description: Their price, weighted by their MW; null without any.
      - name: buy_back_amount
        data_type: "decimal(18,2)"
        description: The part of real_time_amount that buys the day-ahead award back at the real-time price.
      - name: asset
        data_type: string
        description: The resource's asset on that day, a key of dim_assets. Null on the row without a resource.
      - name: owner
        data_type: string
        description: Its owner on that day, if one is known.

  - name: fct_determinants
    description: >-
      One row for each determinant that each day's latest run computed, or averaged from samples.
    data_tests:
      - not_null: {arguments: {column_name: value}}
      - relationships: {arguments: {column_name: determinant, to: ref('dim_determinants'), field: determinant}}
    columns:
      - *operating_day
      - *hour_ending
      - *repeated_hour
      - *settlement_interval
      - *starts_at_utc
      - *run_number
      - name: determinant
        data_type: string
        description: ERCOT's name, as RUQ.
      - *service
      - *qse
      - *resource
      - *zone
      - *market
      - name: value
        data_type: "decimal(28,12)"
        description: The value, in the unit of the catalogue.
      - *hour_key

  - name: dim_days
    description: >-
      One row for each day that a load covers.
    data_tests:
      - unique: {arguments: {column_name: operating_day}}
      - not_null: {arguments: {column_name: operating_day}}
    columns:
      - *operating_day
      - name: year
        data_type: int
        description: The year.
      - name: quarter
        data_type: int
        description: The quarter of the year, 1 to 4.
      - name: month
        data_type: date
        description: The first day of the month.
      - name: day_of_week
        data_type: int
        description: 1 for Monday to 7 for Sunday.
      - name: is_weekend
        data_type: boolean
        description: True on Saturday and Sunday.
      - name: hour_count
        data_type: int
        description: 23, 24 or 25.
      - name: market_design
        data_type: string
        description: nodal or zonal; null outside both.
      - name: rulebook
        data_type: string
        description: The rulebook of its latest run or, without a run, that of its date.

  - name: dim_services
    description: >-
      One row for each ancillary service.
    data_tests:
      - unique: {arguments: {column_name: service}}
      - not_null: {arguments: {column_name: service}}
    columns:
      - name: service
        data_type: string
        description: The code that stands for xx in a symbol, as RU.
      - name: service_name
        data_type: string
        description: The name in words.
      - name: first_rulebook
        data_type: string
        description: The first rulebook that has it; null if all have.
      - name: is_zonal
        data_type: boolean
        description: True if the zonal market had it too.

  - name: fct_charges
    description: >-
      One row for each charge in each day's latest run. It holds no totals, so any sum of it is right.
    data_tests:
      - unique_combination_of_columns:
          arguments: {columns: [hour_key, settlement_interval, qse, charge_type, resource, zone, market]}
      - not_null: {arguments: {column_name: hour_key}}
      - not_null: {arguments: {column_name: qse}}
      - not_null: {arguments: {column_name: amount}}
      - relationships: {arguments: {column_name: hour_key, to: ref('dim_hours'), field: hour_key}}
      - relationships: {arguments: {column_name: qse, to: ref('dim_qses'), field: qse}}
      - relationships: {arguments: {column_name: charge_type, to: ref('dim_charge_types'), field: charge_type}}
      - relationships: {arguments: {column_name: service, to: ref('dim_services'), field: service}}
      - relationships: {arguments: {column_name: resource, to: ref('dim_resources'), field: resource}}
      - relationships: {arguments: {column_name: operating_day, to: ref('dim_days'), field: operating_day}}
    columns:
      - *operating_day
      - *hour_ending
      - *repeated_hour
      - *settlement_interval
      - *starts_at_utc
      - *run_number
      - *qse
      - *charge_type
      - *service
      - *resource
      - *zone
      - *market
      - *amount
      - *hour_key

  - name: fct_findings
    description: >-
      One row for each hold or warning that stands now.
    data_tests:
      - accepted_values: {arguments: {column_name: severity, values: [hold, warning]}}
    columns:
      - *operating_day
      - *hour_ending
      - *repeated_hour
      - *settlement_interval
      - *starts_at_utc
      - name: severity
        data_type: string
        description: hold or warning.
      - name: code
        data_type: string
        description: The kind of finding, as docs/findings.md lists them.
      - *qse
      - *service
      - name: determinant
        data_type: string
        description: The determinant that the finding is about, if one.
      - name: message
        data_type: string
        description: The cause, and the remedy.
      - *hour_key
      - name: resource
        data_type: string
        description: The resource that the finding is about, if one.
      - name: charge_types
        data_type: string
        description: >-
          The charges that a warning may leave wrong or missing, separated by commas: those of its QSE, or of all if it
          names none. In the market scope, what is allocated to load follows them. Null if it changes no amount.
      - name: amount_at_stake
        data_type: decimal(18,2)
        description: The dollars that depend on the missing input, where they are known.

  - name: fct_cost_allocations
    description: >-
      One row for each hour, service and QSE of each day's latest run, with its part of the cost.
    data_tests:
      - unique_combination_of_columns: {arguments: {columns: [hour_key, qse, service]}}
      - not_null: {arguments: {column_name: quantity_mw}}
      - relationships: {arguments: {column_name: qse, to: ref('dim_qses'), field: qse}}
    columns:
      - *operating_day
      - *hour_ending
      - *repeated_hour
      - *settlement_interval
      - *starts_at_utc
      - *run_number
      - *qse
      - *service
      - name: load_ratio_share
        data_type: "decimal(28,12)"
        description: The share that set the obligation; null where a zonal obligation is loaded.
      - name: obligation_mw
        data_type: "decimal(28,12)"
        description: xxO, xxONET, DAxxNOBL or COBxx.
      - name: quantity_mw
        data_type: "decimal(28,12)"
        description: The obligation that is not self-arranged, as xxQ.
      - name: price
        data_type: "decimal(28,12)"
        description: Dollars for each MW, xxPR, DAxxPR or xxP.
      - name: cost
        data_type: "decimal(22,6)"
        description: Price times quantity, as xxCOST. It is not a charge, and not rounded to cents.
      - *hour_key
      - name: real_time_cost
        data_type: "decimal(18,2)"
        description: >-
          The QSE's part of the real-time imbalance under co-optimization (LARTxxAMT), in $. Zero before it.
      - name: total_cost
        data_type: "decimal(22,6)"
        description: >-
          cost plus real_time_cost: what its load pays for the service, in $. Derates, which have no service, are not
          in it.

  - name: fct_bill_amounts
    description: >-
      One row for each day, run, QSE, charge type and market. The bills of all runs add up to the current charges.
    data_tests:
      - unique_combination_of_columns: {arguments: {columns: [operating_day, run_number, qse, charge_type, market]}}
      - not_null: {arguments: {column_name: bill_amount}}
      - relationships: {arguments: {column_name: charge_type, to: ref('dim_charge_types'), field: charge_type}}
    columns:
      - *operating_day
      - *run_number
      - *qse
      - *charge_type
      - *market
      - *amount
      - name: previous_amount
        data_type: "decimal(18,2)"
        description: The daily sum of the run before; zero for run 1.
      - name: bill_amount
        data_type: "decimal(18,2)"
        description: What this run bills, amount less previous_amount.
      - name: bill_determinant
        data_type: string
        description: ERCOT's name for the bill amount, as PCRUBILLAMT; null for a zonal charge.

  - name: fct_runs
    description: >-
      One row for each run.
    data_tests:
      - unique_combination_of_columns: {arguments: {columns: [operating_day, run_number]}}
      - accepted_values: {arguments: {column_name: scope, values: [market, qse]}}
    columns:
      - *operating_day
      - *run_number
      - *rulebook
      - *scope
      - name: published_at
        data_type: timestamp
        description: When the run became visible, in UTC.
      - name: version
        data_type: string
        description: The version of ercot-settle that made the run.
      - name: log_position
        data_type: int
        description: The last entry of raw.loads that the run read.
      - *is_latest_run
      - name: rules_hash
        data_type: string
        description: Identifies the models, macros and seeds that the day's amounts come from. Null for a run of format 1.

  - name: dim_resources
    description: >-
      One row for each resource that has a result.
    data_tests:
      - unique: {arguments: {column_name: resource}}
      - not_null: {arguments: {column_name: resource}}
    columns:
      - name: resource
        data_type: string
        description: The resource.
      - name: qse
        data_type: string
        description: Its QSE on its last day.
      - *first_day
      - *last_day
      - name: resource_type
        data_type: string
        description: ERCOT's code, as PWRSTR or ESR for storage, or LOAD for a load resource.
      - name: capacity_mw
        data_type: "decimal(18,6)"
        description: Its highest HSL in the award reports, or a load resource's highest maximum consumption.
      - name: owner
        data_type: string
        description: Its decision-making entity (DME).
      - name: attributes_from
        data_type: string
        description: >-
          `resources file` if one gives any of the three, which then wins, else `award reports`; null if nothing does.

  - name: fct_performance
    description: >-
      One row for each period, QSE, resource and performance measure of the zonal market, from each day's latest run.
    data_tests:
      - unique_combination_of_columns: {arguments: {columns: [period, qse, resource, measure]}}
      - not_null: {arguments: {column_name: passed}}
    columns:
      - name: period
        data_type: string
        description: A quarter as 2003-Q3, a month, a day, or the start in UTC of an hour or event.
      - *qse
      - name: resource
        data_type: string
        description: The resource; null for a measure of the QSE.
      - name: measure
        data_type: string
        description: The measure, as docs/reference.md lists them.
      - name: value
        data_type: "decimal(28,12)"
        description: What was measured.
      - name: threshold
        data_type: "decimal(28,12)"
        description: The value at which it passes or fails.
      - name: passed
        data_type: boolean
        description: Whether it passed, decided before the value was rounded.
      - name: first_day
        data_type: date
        description: The first operating day that counts in the period.
      - name: last_day
        data_type: date
        description: The last operating day that counts in it.

  - name: fct_charge_history
    description: >-
      One row for each charge in any run.
    data_tests:
      - unique_combination_of_columns:
          arguments: {columns: [hour_key, settlement_interval, run_number, qse, charge_type, resource, zone, market]}
    columns:
      - *operating_day
      - *hour_ending
      - *repeated_hour
      - *settlement_interval
      - *starts_at_utc
      - *run_number
      - *qse
      - *charge_type
      - *service
      - *resource
      - *zone
      - *market
      - *amount
      - *is_latest_run
      - *hour_key

  - name: dim_qses
    description: >-
      One row for each QSE that has a result, a finding or a bill.
    data_tests:
      - unique: {arguments: {column_name: qse}}
      - not_null: {arguments: {column_name: qse}}
    columns:
      - *qse
      - *first_day
      - *last_day

  - name: fct_market_hours
    description: >-
      One row for each hour and service of each day's latest run, with what the capacity cost. In the view of one
      QSE the amounts are that QSE's.
    data_tests:
      - unique_combination_of_columns: {arguments: {columns: [hour_key, service]}}
      - relationships: {arguments: {column_name: hour_key, to: ref('dim_hours'), field: hour_key}}
    columns:
      - *operating_day
      - *hour_ending
      - *repeated_hour
      - *settlement_interval
      - *starts_at_utc
      - *run_number
      - *scope
      - *service
      - name: day_ahead_price
        data_type: "decimal(28,12)"
        description: The day-ahead clearing price, in dollars for each MW.
      - name: real_time_price
        data_type: "decimal(28,12)"
        description: The mean RTMCPCxx of the hour, under co-optimization.
      - name: capacity_cost
        data_type: "decimal(18,2)"
        description: Capacity payments of all markets, as a positive cost.
      - name: failure_charges
        data_type: "decimal(18,2)"
        description: Failure, reconfiguration and infeasibility charges.
      - name: real_time_cost
        data_type: "decimal(18,2)"
        description: What real-time imbalance paid out, as a positive cost.
      - name: net_cost
        data_type: "decimal(18,2)"
        description: In the market scope, what falls to load, capacity_cost less failure_charges plus real_time_cost.
      - *hour_key
