models:
  - name: day_states
    description: Where days stand now. One row for each day.
  - name: attempts
    description: The attempts to settle that were begun. One row for each.
  - name: day_changes
    description: The last entry of the log that may have changed a day. One row for each day.
  - name: installed_rules
    description: What identifies the installed rules of each market design. One row.
