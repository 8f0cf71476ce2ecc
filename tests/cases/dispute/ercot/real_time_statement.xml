<?xml version="1.0" encoding="UTF-8"?>
<Statement>
<AccountSection><MarketType>RTM</MarketType><OperatingDay>07/15/2025</OperatingDay><BatchDate>07/20/2025</BatchDate><StatementType>INITIAL</StatementType><Channel>1</Channel><ParticipantName>An invented QSE</ParticipantName><AccountID>MESA_STORAGE</AccountID><StatementID>INVENTED</StatementID></AccountSection>
<DataSection>
<ChargeType><AmountDescription>RUFQAMTQSETOT</AmountDescription><AmountCode>RUFQAMTQSETOT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder><NumberOfIntervals>24</NumberOfIntervals>
<Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>240.00</IntervalValue></Interval>
</ChargeType>
<ChargeType><AmountDescription>RTASIAMT</AmountDescription><AmountCode>RTASIAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder><NumberOfIntervals>96</NumberOfIntervals>
<Interval NUM="70"><IntervalEnding>17:30</IntervalEnding><IntervalValue>-31.20</IntervalValue></Interval>
</ChargeType>
</DataSection>
<Summary><CurrentDollars><StatementTotal>208.80</StatementTotal><NetAmount>208.80</NetAmount></CurrentDollars>
</Summary>
</Statement>
