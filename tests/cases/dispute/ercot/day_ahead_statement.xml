<?xml version="1.0" encoding="UTF-8"?>
<Statement>
<AccountSection><MarketType>DAM</MarketType><OperatingDay>07/15/2025</OperatingDay><BatchDate>07/17/2025</BatchDate><StatementType>INITIAL</StatementType><Channel>1</Channel><ParticipantName>An invented QSE</ParticipantName><AccountID>MESA_STORAGE</AccountID><StatementID>INVENTED</StatementID></AccountSection>
<DataSection>
<ChargeType><AmountDescription>PCRUAMT</AmountDescription><AmountCode>PCRUAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder><NumberOfIntervals>24</NumberOfIntervals>
<Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>-452.25</IntervalValue></Interval>
<Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>-1080.00</IntervalValue></Interval>
<Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-2460.00</IntervalValue></Interval>
</ChargeType>
<ChargeType><AmountDescription>PCRRAMT</AmountDescription><AmountCode>PCRRAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder><NumberOfIntervals>24</NumberOfIntervals>
<Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>-520.00</IntervalValue></Interval>
<Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>-1460.00</IntervalValue></Interval>
<Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-3760.00</IntervalValue></Interval>
</ChargeType>
<ChargeType><AmountDescription>DAESAMT</AmountDescription><AmountCode>DAESAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder><NumberOfIntervals>24</NumberOfIntervals>
<Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-8120.00</IntervalValue></Interval>
</ChargeType>
</DataSection>
<Summary><CurrentDollars><StatementTotal>-17852.25</StatementTotal><NetAmount>-17852.25</NetAmount></CurrentDollars>
</Summary>
</Statement>
