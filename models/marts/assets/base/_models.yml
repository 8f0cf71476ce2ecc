models:
  - name: resource_earnings
    description: What resources earned. One row for each run, QSE and resource.
  - name: resource_terms
    description: The rows of resources files that are loaded. One row for each.
  - name: resource_file_days
    description: What resources files say of resources. One row for each settled day and resource.
  - name: resource_facts
    description: What files and reports say of resources. One row for each settled day and resource.
  - name: resource_days
    description: The asset and owner of resources. One row for each settled day and resource.
