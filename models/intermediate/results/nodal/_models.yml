models:
  - name: int_nodal_charges
    description: "The failure charges of the rulebooks nodal_2006 to nodal_2024, one row for each."

  - name: int_nodal_determinants
    description: >-
      The determinants of single QSEs that the rulebooks nodal_2006 to nodal_2024 compute, one row for each.

  - name: int_nodal_public_totals
    description: "The public determinants that the rulebooks nodal_2006 to nodal_2024 compute, one row for each."
