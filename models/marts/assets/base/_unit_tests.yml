unit_tests:
  - name: an_owner_has_the_days_of_its_term_and_an_outage_lowers_no_capacity
    model: resource_facts
    given:
      - input: source('ercot_raw', 'resource_attributes')
        format: csv
        rows: |
          load_id,resource,is_own,operating_day,capacity_mw,owner
          1,A,false,2025-01-30,50,DME
          1,A,false,2025-01-31,0,
      - input: ref('resource_file_days')
        format: csv
        rows: |
          resource,operating_day,own_owner
          A,2025-01-31,BUYER
      - input: ref('resource_terms')
        rows: []
      - input: source('ercot_raw', 'reported_qses')
        rows: []
      - input: source('ercot_raw', 'loads')
        format: csv
        rows: |
          load_id,action
          1,load
      - input: ref('runs')
        format: csv
        rows: |
          operating_day
          2025-01-30
          2025-01-31
      - input: ref('resource_earnings')
        rows: []
    expect:
      format: csv
      rows: |
        operating_day,capacity_mw,owner
        2025-01-30,50,DME
        2025-01-31,50,BUYER

  - name: a_site_with_two_owners_is_two_assets
    model: resource_days
    given:
      - input: ref('resource_facts')
        format: csv
        rows: |
          operating_day,resource,resource_type,reported_type,owner,qse
          2025-01-30,S_BESS1,PWRSTR,PWRSTR,X,QA
          2025-01-30,S_BESS2,PWRSTR,PWRSTR,Y,QB
          2025-01-30,S_LD1,LOAD,LOAD,,QB
          2025-01-30,S_LD2,LOAD,LOAD,,
          2025-01-30,S_LD3,LOAD,LOAD,,
          2025-01-30,P_CC1_2,CCGT90,CCGT90,X,QA
      - input: source('ercot_raw', 'listings')
        format: csv
        rows: |
          load_id,resource,is_industrial
          1,S_LD1,false
          1,S_LD2,false
          1,S_LD3,true
      - input: source('ercot_raw', 'loads')
        format: csv
        rows: |
          load_id,action
          1,load
      - input: ref('rulebooks')
    expect:
      format: csv
      rows: |
        resource,asset,owner,is_storage
        S_BESS1,S (X),X,true
        S_BESS2,S (Y),Y,true
        S_LD1,S (Y),Y,true
        S_LD2,S_LD2,,true
        S_LD3,S_LD3,,false
        P_CC1_2,P_CC1,X,false
