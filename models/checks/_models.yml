models:
  - name: rule_findings
    description: The holds and warnings of the rules. One row for each finding.
  - name: all_findings
    description: The findings of the rules and of the invariants. One row for each finding.
