<?xml version="1.0" encoding="UTF-8"?>
<Statement>
<AccountSection><MarketType>RTM</MarketType><OperatingDay>01/12/2026</OperatingDay><BatchDate>01/16/2026</BatchDate><StatementType>INITIAL</StatementType><Channel>1</Channel><ParticipantName>An invented QSE</ParticipantName><AccountID>MESA_STORAGE</AccountID><StatementID>MESA_STORAGE-01122026-RTM-1</StatementID></AccountSection>
<DataSection>
<ChargeType><AmountDescription>RTRUIMBAMT</AmountDescription><AmountCode>RTRUIMBAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder>
<BillingDetails><Activity>CURRENT</Activity><SaveChannel>1</SaveChannel><Amount>-150.00</Amount><BillAmount>-150.00</BillAmount></BillingDetails>
<NumberOfIntervals>96</NumberOfIntervals>
<Interval NUM="75"><IntervalEnding>18:45</IntervalEnding><IntervalValue>-70.00</IntervalValue></Interval>
<Interval NUM="76"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-80.00</IntervalValue></Interval>
</ChargeType>
<ChargeType><AmountDescription>RTEIAMT</AmountDescription><AmountCode>RTEIAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder>
<BillingDetails><Activity>CURRENT</Activity><SaveChannel>1</SaveChannel><Amount>-310.50</Amount><BillAmount>-310.50</BillAmount></BillingDetails>
<NumberOfIntervals>96</NumberOfIntervals>
<Interval NUM="75"><IntervalEnding>18:45</IntervalEnding><IntervalValue>-310.50</IntervalValue></Interval>
</ChargeType>
</DataSection>
<Summary><CurrentDollars><StatementTotal>-460.50</StatementTotal><NetAmount>-460.50</NetAmount></CurrentDollars>
</Summary>
</Statement>
