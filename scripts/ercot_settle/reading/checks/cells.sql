-- How text becomes dates, hours and numbers. Each macro takes trimmed text, and gives null for what it cannot read.

create or replace temp macro cell_text(cell) as nullif(trim(replace(cell, chr(9), ' ')), '');

-- Every kind of space is a space, and one of no width is nothing.
create or replace temp macro with_plain_spaces(text) as
case
    when strlen(text) = length(text) then text
    else nullif(trim(regexp_replace(regexp_replace(text, '\p{Cf}', '', 'g'), '\pZ', ' ', 'g')), '')
end;

-- An apostrophe before =, +, - or @ is how a CSV file keeps a spreadsheet from running a name as a formula.
create or replace temp macro as_name(text) as
upper(with_plain_spaces(
    case when starts_with(text, '''') and text[2] in ('=', '+', '-', '@') then text[2:] else text end
));

create or replace temp macro as_whole(text) as
case
    when length(text) = 1 or regexp_full_match(text, '\d{1,6}([.,]0*)?') then try_cast(replace(text, ',', '.') as int)
end;

-- Month comes before day. Two-digit years are those of the markets, from 2000.
create or replace temp macro as_plain_date(text) as
case
    when regexp_full_match(text, '\d{1,2}/\d{1,2}/\d{4}') then try_strptime(text, '%m/%d/%Y')::date
    when regexp_full_match(text, '\d{1,2}/\d{1,2}/\d{2}') then try_strptime(text, '%m/%d/%y')::date
    when regexp_full_match(text, '\d{4}[-/.]\d{1,2}[-/.]\d{1,2}') then try_cast(translate(text, '/.', '--') as date)
    when regexp_full_match(text, '\d{8}') then try_strptime(text, '%Y%m%d')::date
    when regexp_full_match(text, '\d{5}([.,]0*)?') then date '1899-12-30' + text[:5]::int
    when regexp_matches(text, '[A-Za-z]{3}.*\d{4}$')
        then try_strptime(text, ['%d-%b-%Y', '%d %b %Y', '%d %B %Y', '%b %d, %Y', '%B %d, %Y'])::date
    else try_strptime(text, '%d-%b-%y')::date
end;

create or replace temp macro as_date(text) as
case
    when length(text) = 10 and text[5] = '-' and text[8] = '-' then try_cast(text as date)
    else as_plain_date(
        regexp_replace(text, '(?i)[ T]+(0?0:00(:00(\.0+)?)?(Z|[+-]00(:?00)?|-0[56]:?00)?|12:00(:00)? ?AM)$', '')
    )
end;

create or replace temp macro marks_repeat(text) as regexp_matches(text, '(?i)(DST|\*)$');

create or replace temp macro as_hour(text) as
case
    when length(text) <= 2 and text between '0' and '99' and text <> '2*' then try_cast(text as int)
    else try_cast(regexp_extract(text, '(?i)^(?:HE ?)?(\d{1,2})(?::00(?::00)?|[.,]0*)? ?(?:DST|\*)?$', 1) as int)
end;

create or replace temp macro as_flag(text) as
case
    when upper(text) in ('N', 'NO', 'F', 'FALSE', '0', '0.0') then false
    when upper(text) in ('Y', 'YES', 'T', 'TRUE', '1', '1.0', 'DST') then true
end;

create or replace temp macro has_offset(text) as regexp_matches(text, ':\d\d(\.\d+)? ?(Z|UTC|[+-]\d\d(:?\d\d)?)$');

-- A date and time as written. With an offset, it comes back in UTC.
create or replace temp macro as_timestamp(text) as
case
    when regexp_full_match(text, '\d{4}-\d\d-\d\d[ T]\d\d?:\d\d(:\d\d(\.\d+)?)?') then try_cast(text as timestamp)
    when has_offset(text)
        then make_timestamp(epoch_us(try_cast(
            regexp_replace(regexp_replace(text, '([ T]\d\d:\d\d)( ?[Z+-])', '\1:00\2'), ' ([Z+-])', '\1') as timestamptz
        )))
    when regexp_matches(text, '^\d{1,2}/\d{1,2}/\d{4} ')
        then try_strptime(
            text,
            ['%m/%d/%Y %H:%M:%S', '%m/%d/%Y %I:%M:%S %p', '%m/%d/%Y %H:%M', '%m/%d/%Y %I:%M %p', '%m/%d/%Y %H:%M:%S.%f']
        )
    when regexp_matches(text, '^\d{1,2}/\d{1,2}/\d{2} ')
        then try_strptime(text, ['%m/%d/%y %H:%M:%S', '%m/%d/%y %I:%M:%S %p', '%m/%d/%y %H:%M', '%m/%d/%y %I:%M %p'])
    when regexp_matches(text, '^\d{4}/') then try_strptime(text, ['%Y/%m/%d %H:%M:%S', '%Y/%m/%d %H:%M'])
    when regexp_full_match(text, '\d{5}[.,]\d{8,}')  -- a spreadsheet's, with enough digits to tell the second
        then
            timestamp '1899-12-30'
            + to_milliseconds((replace(text, ',', '.')::decimal(18, 12)::decimal(28, 12) * 86400000)::bigint)
    when regexp_matches(text, '^\d\d?[ -][A-Za-z]{3}[ -]\d{4} ')
        then try_strptime(text, ['%d %b %Y %H:%M:%S', '%d-%b-%Y %H:%M:%S'])
end;

-- The start or end of an interval: a time of day on a given day, or a date with its time, which may be 24:00.
create or replace temp macro as_clock(day, text) as
case
    when regexp_full_match(text, '\d\d?:\d\d(:00)?') then as_date(day) + try_cast(text as time)
    when regexp_matches(text, '[ T]24:00(:00)?$')
        then as_date(regexp_replace(text, '[ T]+24:00(:00)?$', '')) + interval 1 day
    else coalesce(as_timestamp(text), as_date(text))
end;

create or replace temp macro as_central_time(text) as
case
    when has_offset(text) then timezone('America/Chicago', as_timestamp(text)::timestamptz)
    else as_timestamp(text)
end;

-- A number without its currency sign, with a minus in front in place of brackets or a minus behind.
create or replace temp macro unadorned(text) as
regexp_replace(
    regexp_replace(replace(text, '−', '-'), '^([-+(]?) ?\$ *| *\$$', '\1'),
    '^\( *([^-+]+?) *\)$|^([^-+]+)-$', '-\1\2'
);

create or replace temp macro has_point_form(text) as
regexp_full_match(
    text, '[-+]?((\d+|[1-9]\d{0,2}(,\d{3})+|[1-9]\d{0,2}([\pZ'']\d{3})+)(\.\d*)?|\.\d+)([eE][-+]?\d{1,3})?'
);

create or replace temp macro swap_marks(text) as translate(text, '.,', ',.');

-- A number as text that DuckDB casts exactly.
create or replace temp macro as_digits(text) as
case
    when regexp_full_match(text, '-?\d+(\.\d+)?') then text
    when regexp_full_match(text, '\$ *-') then '0'  -- as the accounting format shows it
    when has_point_form(unadorned(text)) then regexp_replace(unadorned(text), '[,\pZ'']', '', 'g')
end;

create or replace temp macro quoted(text) as
case when text is null then 'empty' when length(text) > 60 then '"' || text[:60] || '..."' else '"' || text || '"' end;

-- Those digits times a power of ten.
create or replace temp macro shifted(digits, power) as
case
    when coalesce(power, 0) = 0 then digits
    else
        split_part(lower(digits), 'e', 1) || 'e'
        || (coalesce(try_cast(split_part(lower(digits), 'e', 2) as int), 0) + power)
end;

-- A header by its letters and digits alone.
create or replace temp macro plain(text) as regexp_replace(lower(coalesce(text, '')), '[^a-z0-9{}]', '', 'g');
