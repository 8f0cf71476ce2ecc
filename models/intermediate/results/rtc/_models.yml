models:
  - name: int_rtc_charges
    description: "The 15-minute charges of co-optimization, one row for each."

  - name: int_rtc_determinants
    description: "The determinants of single resources that co-optimization computes, one row for each."

  - name: int_rtc_public_totals
    description: "The public determinants that co-optimization computes, one row for each."
