models:
  - name: dim_assets
    description: One row for each plant, which may be several of ERCOT's resources, as it was on its last settled day.
    data_tests:
      - unique_combination_of_columns:
          arguments: {columns: [asset]}
    columns:
      - name: asset
        data_type: string
        description: A storage site, a combined-cycle train, any other resource, or a name from a resources file.
      - name: asset_type
        data_type: string
        description: ERCOT's type of its resources.
      - name: is_storage
        data_type: boolean
        description: Whether it is a battery, or a battery's charging side.
      - name: owner
        data_type: string
        description: Its last owner. For revenue use fct_resource_revenue.owner, which is that of each day.
      - name: qse
        data_type: string
        description: Its last QSE.
      - name: capacity_mw
        data_type: "decimal(18,6)"
        description: Its capacity in MW, without any charging side.
      - name: first_day
        data_type: date
        description: Its first settled day.
      - name: last_day
        data_type: date
        description: Its last settled day.
      - name: asset_from
        data_type: string
        description: resources file, or names where it is told from the names of its resources.
