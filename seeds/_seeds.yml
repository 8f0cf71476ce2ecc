seeds:
  - name: services
    description: >
      One row for each ancillary service. `xx` in a symbol stands for its code. It exists from `first_rulebook` on.
      `report_names` are its names in ERCOT's reports, and `sub_types` those of its parts, both separated by `|`.
  - name: rulebooks
    description: >
      One row for each set of rules, with the operating days it governs and its switches. A rulebook
      without days applies on request only. `family` names the models that settle it, and `edition`
      orders the rulebooks for the ranges in the catalogue.
    config:
      column_types: {first_day: date, last_day: date}
  - name: clock_changes
    description: One row for each year, with the days on which Central time loses and gains an hour.
    config:
      column_types: {spring_day: date, autumn_day: date}
  - name: determinants
    description: >
      The catalogue, one row for each determinant of a market design. A name with `xx` stands for
      one determinant of each service; an irregular name gives its `symbol` and `service` instead.
      In `key_columns` a `?` marks an optional key, and `sasm` is a market other than the DAM.
      A value lies within `maximum` of zero, and below zero only if it `is_signed`.
    config:
      column_types: {section: string, maximum: bigint}
  - name: charge_types
    description: One row for each charge, with its group, statement and Protocol section.
    config:
      column_types: {section: string}
  - name: charge_inputs
    description: >
      One row for each rulebook, scope and nodal charge, with the symbols that its formula leads to. `make reference`
      writes it from the formulas. The causes of a difference are looked for among them.
  - name: billed_codes
    description: >
      Codes that ERCOT bills beside our charge types: one row for each charge that a code sums, or one row
      without a symbol for an ancillary charge that is not computed here.
  - name: warnings
    description: >
      One row for each warning, or for each `symbol` that it is about, with the amounts that may be wrong or missing
      because of it. `charges` are those of the QSE that it names, or of all if it names none. `shared_charges` are
      those of every QSE in the market scope. Both list symbols or charge groups, separated by `|`. The row `other`
      stands for a warning that is not listed. One without `charges` leaves its day complete.
  - name: zonal_pools
    description: One row for each zonal payment that load pays for, with the charge and the share that allocate it.
  - name: zonal_constants
    description: One row for each number in the zonal rules, with its section. A value has at most three places.
    config:
      column_types: {value: "decimal(10,3)", section: string}
  - name: zonal_measures
    description: >
      One row for each performance measure of Section 6.10. `threshold`, `divided_by` and `least_denominator` name
      rows of zonal_constants.
    config:
      column_types: {section: string}
  - name: holidays
    description: >
      One row for each way in which a holiday falls: on the days from `first_day` to `last_day` of the month that are
      the given `day_of_week` (1 is Monday; empty is any), in the years from `first_year` to `last_year`.
    config:
      column_types: {day_of_week: int, first_year: int, last_year: int}
