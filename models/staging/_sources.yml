sources:
  - name: ercot_raw
    description: What was loaded, append-only. docs/raw.md describes the columns, for pipelines that fill it.
    database: "{{ var('raw_database', target.get('database') or '') }}"
    schema: "{{ var('raw_schema', 'raw') }}"
    tables:
      - name: format
        identifier: "{{ var('raw_format', 'format') }}"
        description: The version of the stored format.
      - name: loads
        identifier: "{{ var('raw_loads', 'loads') }}"
        description: The log, one row for each load or unload. A load counts once its row is here.
        config:
          loaded_at_field: loaded_at
          freshness:  # ERCOT publishes every day
            filter: action = 'load'
            warn_after: {count: 36, period: hour}
            error_after: {count: 7, period: day}
      - name: coverage
        identifier: "{{ var('raw_coverage', 'coverage') }}"
        description: What each load covers, one row for each load, kind of row, operating day and determinant.
      - name: replacements
        identifier: "{{ var('raw_replacements', 'replacements') }}"
        description: What a load is complete for. Rows of loads before `before_load_id` lapse.
      - name: determinants
        identifier: "{{ var('raw_determinants', 'determinants') }}"
        description: One row for each value of each load.
      - name: samples
        identifier: "{{ var('raw_samples', 'samples') }}"
        description: One row for each sample of each load.
      - name: bids
        identifier: "{{ var('raw_bids', 'bids') }}"
        description: One row for each zonal capacity bid of each load.
      - name: resources
        identifier: "{{ var('raw_resources', 'resources') }}"
        description: The QSE of a resource over a range of days, from resources files.
      - name: reported_qses
        identifier: "{{ var('raw_reported_qses', 'reported_qses') }}"
        description: The QSE that a load shows for a resource on a day.
      - name: billed
        identifier: "{{ var('raw_billed', 'billed') }}"
        description: One row for each amount that ERCOT billed, in every version of every statement.
      - name: extract_codes
        identifier: "{{ var('raw_extract_codes', 'extract_codes') }}"
        description: The codes behind the ids in ERCOT's extracts. Only the loader reads them.
      - name: extract_headers
        identifier: "{{ var('raw_extract_headers', 'extract_headers') }}"
        description: The headers of ERCOT's extracts. Only the loader reads them.
      - name: extract_channels
        identifier: "{{ var('raw_extract_channels', 'extract_channels') }}"
        description: The SAVECHANNEL of the inputs in the extracts that formats 1 and 2 loaded.
      - name: extract_series
        identifier: "{{ var('raw_extract_series', 'extract_series') }}"
        description: The SAVECHANNEL of each series of inputs in ERCOT's extracts, and whether it may enter a run.
      - name: listings
        identifier: "{{ var('raw_listings', 'listings') }}"
        description: Each unbroken span of hours or runs in which a DAM or SCED report lists a resource.
      - name: corrections
        identifier: "{{ var('raw_corrections', 'corrections') }}"
        description: The prices of a load that are ERCOT's corrections, with the time of each.
      - name: sced_runs
        identifier: "{{ var('raw_sced_runs', 'sced_runs') }}"
        description: The timestamps of each SCED report, whether they have awards or not.
      - name: pages
        identifier: "{{ var('raw_pages', 'pages') }}"
        description: Which page of which query to ERCOT's API a load is.
      - name: paged_offers
        identifier: "{{ var('raw_paged_offers', 'paged_offers') }}"
        description: The AS-only offers on pages of the API, to be summed across pages. Only the loader reads them.
      - name: compared_inputs
        identifier: "{{ var('raw_compared_inputs', 'compared_inputs') }}"
        description: ERCOT's private inputs that `reconcile` loaded. They are compared, and never settled from.
      - name: outrun_inputs
        identifier: "{{ var('raw_outrun_inputs', 'outrun_inputs') }}"
        description: Inputs of an extract that came after one of a higher SAVECHANNEL. They only show what changed.
      - name: statements
        identifier: "{{ var('raw_statements', 'statements') }}"
        description: The head and the totals of each of ERCOT's statements.
      - name: other_charges
        identifier: "{{ var('raw_other_charges', 'other_charges') }}"
        description: Billed charges that are no ancillary service, summed for the day by code.
      - name: invoice_lines
        identifier: "{{ var('raw_invoice_lines', 'invoice_lines') }}"
        description: The lines of ERCOT's invoices, without bank details.
      - name: calendar_rows
        identifier: "{{ var('raw_calendar_rows', 'calendar_rows') }}"
        description: ERCOT's settlement calendar.
      - name: filings
        identifier: "{{ var('raw_filings', 'filings') }}"
        description: Disputes that the user filed, and ERCOT's answers.
      - name: resource_attributes
        identifier: "{{ var('raw_resource_attributes', 'resource_attributes') }}"
        description: The type, capacity and owner that a load shows for a resource.
      - name: printed_amounts
        identifier: "{{ var('raw_printed_amounts', 'printed_amounts') }}"
        description: The daily amounts that a statement prints for each charge, of its own channel and of earlier ones.
      - name: filing_details
        identifier: "{{ var('raw_filing_details', 'filing_details') }}"
        description: The amount of a row of filings, and the date of ERCOT's answer.
      - name: resource_terms
        identifier: "{{ var('raw_resource_terms', 'resource_terms') }}"
        description: The type, capacity, owner and asset that a resources file gives a resource, with their days.
