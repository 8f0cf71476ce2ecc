{#- The standing loads that are pages of a query which lacks others. The command renders this file too. -#}
{% macro missing_pages(raw) -%}
    with standing as (
        select pages.* from {{ raw.pages }} as pages
        inner join ({{ logged_loads(raw.loads) }}) as loads on pages.load_id = loads.load_id
        where loads.withdrawn_at is null
    ),

    queries as (
        select
            query_id,
            count(distinct page) as loaded_count,
            max(page_count) as page_count,
            min(load_id) as first_load_id
        from standing
        group by query_id
    ),

    next_pages as (
        select query_id, page + 1 as page from standing
        union
        select query_id, 1 as page from standing
        except
        select query_id, page from standing
    ),

    gaps as (select query_id, min(page) as page from next_pages group by query_id)

    select
        standing.load_id,
        standing.query_id,
        concat(
            'Load ', queries.first_load_id, ' is one of ', queries.page_count, ' pages. Pages missing: ',
            queries.page_count - queries.loaded_count, ', from page ', gaps.page, '. Load them.'
        ) as message
    from standing
    inner join queries on standing.query_id = queries.query_id
    inner join gaps on standing.query_id = gaps.query_id
    where queries.loaded_count < queries.page_count
{%- endmacro %}
