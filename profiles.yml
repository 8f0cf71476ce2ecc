ercot_settle:
  target: duckdb
  outputs:
    # The file is attached under a fixed name, so that it may be called anything.
    duckdb: &duckdb
      type: duckdb
      path: ":memory:"
      database: settlement
      threads: 4
      attach:
        - path: &real "{{ env_var('ERCOT_SETTLE_DB', '') or 'settlement.duckdb' }}"
          alias: settlement
          options: {storage_version: v1.4.0}
      config_options:
        autoinstall_known_extensions: false
        preserve_insertion_order: false
      settings:
        # The models join in a good order, large tables first. DuckDB's estimates would reverse it.
        disabled_optimizers: join_order,build_side_probe_side

    # A copy beside the database, for trying a change. It is made anew whenever the database has changed.
    dev:
      <<: *duckdb
      attach:
        - path: &copy "{{ (env_var('ERCOT_SETTLE_DB', '') or 'settlement.duckdb').removesuffix('.duckdb') }}.dev.duckdb"
          alias: settlement
          options: {storage_version: v1.4.0}
      plugins:
        - module: ercot_settle.database.dev_copy
          config: {real: *real, copy: *copy}

    # Spark in this process, with its tables under $ERCOT_SETTLE_SPARK_DIR. docs/spark.md has a cluster's profile.
    spark:
      type: spark
      method: session
      host: localhost
      schema: default
      threads: 2
      server_side_parameters:
        # Amounts are exact only with these two, and a build refuses to start without them.
        spark.sql.decimalOperations.allowPrecisionLoss: "false"
        spark.sql.session.timeZone: UTC
        spark.sql.warehouse.dir: "{{ env_var('ERCOT_SETTLE_SPARK_DIR', '.') }}/spark-warehouse"
        spark.hadoop.javax.jdo.option.ConnectionURL: "jdbc:derby:{{ env_var('ERCOT_SETTLE_SPARK_DIR', '.') }}/metastore_db;create=true"
        spark.driver.host: 127.0.0.1
        spark.driver.bindAddress: 127.0.0.1
        spark.driver.memory: 4g
        spark.ui.enabled: "false"
        spark.ui.showConsoleProgress: "false"
        # For small data, where planning costs more than running.
        spark.sql.shuffle.partitions: "1"
        spark.sql.codegen.wholeStage: "false"
        spark.sql.constraintPropagation.enabled: "false"
