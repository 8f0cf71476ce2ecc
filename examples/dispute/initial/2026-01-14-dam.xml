<?xml version="1.0" encoding="UTF-8"?>
<Statement>
<AccountSection><MarketType>DAM</MarketType><OperatingDay>01/14/2026</OperatingDay><BatchDate>01/15/2026</BatchDate><StatementType>DAM</StatementType><Channel>1</Channel><ParticipantName>An invented QSE</ParticipantName><AccountID>MESA_STORAGE</AccountID><StatementID>MESA_STORAGE-01142026-DAM-1</StatementID></AccountSection>
<DataSection>
<ChargeType><AmountDescription>PCRUAMT</AmountDescription><AmountCode>PCRUAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder>
<BillingDetails><Activity>CURRENT</Activity><SaveChannel>1</SaveChannel><Amount>-600.00</Amount><BillAmount>-600.00</BillAmount></BillingDetails>
<NumberOfIntervals>24</NumberOfIntervals>
<Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-600.00</IntervalValue></Interval>
</ChargeType>
</DataSection>
<Summary><CurrentDollars><StatementTotal>-600.00</StatementTotal><NetAmount>-600.00</NetAmount></CurrentDollars>
</Summary>
</Statement>
