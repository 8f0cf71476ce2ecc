models:
  - name: int_deployments
    description: When NPF and LPC are frozen. One row for each day, resource and event.
  - name: int_telemetry_averages
    description: Time-weighted means of telemetry. One row for each hour and series.
  - name: int_sced_runs
    description: The seconds of SCED runs. One row for each interval, service and run.
  - name: int_sced_averages
    description: RTMCPCxx, RTxxAWD and RTMCPCxxR from SCED runs. One row for each interval and key.
  - name: int_averages
    description: The averages that no loaded value overrides. One row for each key of a determinant.
