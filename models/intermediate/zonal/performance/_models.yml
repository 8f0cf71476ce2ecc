anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &minute_id {name: minute_id, description: "The clock minute, counted since 1970 in UTC."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}

models:
  - name: int_zonal_control_errors
    description: >-
      Protocols 6.10.4.4: each QSE's output and schedule control error in each minute. One row for each minute and
      QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *minute_id
      - *qse
      - {name: output_area, description: "Generation and the response of load resources, in MW times milliseconds."}
      - {name: schedule_area, description: "The base and dynamic schedules, in MW times milliseconds."}
      - {name: responsive_area, description: "Responsive Reserve instructed, in MW times milliseconds. INSTRR."}
      - {name: non_spin_area, description: "Non-Spin instructed, in MW times milliseconds. INSTNS."}
      - {name: expected_area, description: "Output expected in a test, in MW times milliseconds. RGEXP."}
      - {name: is_excused, description: True if any of the minute is excused.}
      - {name: sce_area, description: "Schedule control error, in MW times milliseconds. SCE."}

  - name: int_zonal_interval_errors
    description: "Protocols 6.10.4.4: the mean SCE of each interval. One row for each interval and QSE."
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - name: sce
        description: Schedule control error; its mean is published for each interval, in MW. SCE.
        config:
          meta:
            formulas:
              - symbol: SCE
                rulebooks: zonal_2001..zonal_prr426
                section: "6.10.4.4"
                text: the interval's mean of its samples, else of ACTGEN + Σr max(0, LRUOL - max(LRMW, LRLOL)) - BASEPS - DYNPS - GOVRESP - BULPS - INSTRG - INSTRR - INSTNS - INSTBE
      - name: is_followed
        description: Whether SCE stayed under its part of the instruction; null if the interval is not judged.

  - name: int_zonal_judged_minutes
    description: >-
      Protocols 6.10.5.6: a QSE's hour is judged on one service, the first that it has of regulation, Responsive
      Reserve and Non-Spin, else on balancing energy. One row for each minute and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *minute_id
      - *qse
      - {name: sce_area, description: "Schedule control error, in MW times milliseconds. SCE."}
      - {name: output_area, description: "Generation and the response of load resources, in MW times milliseconds."}
      - {name: schedule_area, description: "The base and dynamic schedules, in MW times milliseconds."}
      - {name: responsive_area, description: "Responsive Reserve instructed, in MW times milliseconds. INSTRR."}
      - {name: non_spin_area, description: "Non-Spin instructed, in MW times milliseconds. INSTNS."}
      - {name: judged_on, description: "RG, RR, NS or BE; null if the minute is skipped."}

  - name: int_zonal_qse_measures
    description: >-
      Protocols 6.10.5.2 to 6.10.5.4: a day's part of the measures of a QSE's regulation, energy and frequency
      response. One row for each day, QSE and measure.
    columns:
      - *operating_day
      - {name: starts_at_utc, description: "The start of the hour or event, in UTC; null for a longer period."}
      - *qse
      - *resource
      - {name: measure, description: The performance measure.}
      - {name: numerator, description: "The day's part of what is measured."}
      - {name: denominator, description: "The day's part of what it is divided by."}

  - name: int_zonal_regulation_periods
    description: >-
      Protocols 6.10.5.3: whether a regulating QSE's mean SCE is within its limit in each clock ten minutes. One row
      for each ten minutes and QSE.
    columns:
      - *operating_day
      - *hour_id
      - {name: period_id, description: "The clock ten minutes, counted since 1970 in UTC."}
      - *qse
      - {name: is_within, description: Whether the mean SCE is within its limit.}

  - name: int_zonal_reserve_measures
    description: >-
      Protocols 6.10.5.4 and 6.10.5.5: how much of each instruction is delivered once the wait is over, and how near
      output is to the earlier schedule at the end of the wait after a recall. One row for each deployment or recall,
      and measure.
    columns:
      - *operating_day
      - {name: starts_at_utc, description: "The start of the hour or event, in UTC; null for a longer period."}
      - *qse
      - *resource
      - {name: measure, description: The performance measure.}
      - {name: numerator, description: "The day's part of what is measured."}
      - {name: denominator, description: "The day's part of what it is divided by."}

  - name: int_zonal_reserve_minutes
    description: >-
      Protocols 6.10.5.4 and 6.10.5.5: the minutes of Responsive Reserve and Non-Spin. One row for each minute,
      service and QSE.
    columns:
      - *operating_day
      - *minute_id
      - *qse
      - *service
      - {name: instructed_area, description: "The service's instruction, in MW times milliseconds."}
      - {name: sce_area, description: "Schedule control error, in MW times milliseconds. SCE."}
      - {name: output_area, description: "Generation and the response of load resources, in MW times milliseconds."}
      - {name: schedule_area, description: "The base and dynamic schedules, in MW times milliseconds."}
      - {name: is_judged, description: Whether the minute is judged on this service.}
      - {name: wait_minutes, description: Minutes in which the service must answer.}
      - {name: stretch_minute_id, description: The first minute of this instruction.}
      - {name: deployed_minute_id, description: The last minute in which the instruction left zero.}

  - name: int_zonal_resource_measures
    description: >-
      Protocols 6.10.3.6 and 6.10.7 to 6.10.9: the measures of single resources. One row for each period, resource and
      measure.
    columns:
      - *operating_day
      - {name: starts_at_utc, description: "The start of the hour or event, in UTC; null for a longer period."}
      - *qse
      - *resource
      - {name: measure, description: The performance measure.}
      - {name: numerator, description: "The day's part of what is measured."}
      - {name: denominator, description: "The day's part of what it is divided by."}

  - name: int_zonal_test_measures
    description: >-
      Protocols 6.10.3.1 to 6.10.3.3: the tests of regulation, Responsive Reserve and Non-Spin. One row for each test.
    columns:
      - *operating_day
      - {name: starts_at_utc, description: "The start of the hour or event, in UTC; null for a longer period."}
      - *qse
      - *resource
      - {name: measure, description: The performance measure.}
      - {name: numerator, description: "The day's part of what is measured."}
      - {name: denominator, description: "The day's part of what it is divided by."}
