<?xml version="1.0" encoding="UTF-8"?>
<Statement>
<AccountSection><MarketType>RTM</MarketType><OperatingDay>01/14/2026</OperatingDay><BatchDate>01/18/2026</BatchDate><StatementType>INITIAL</StatementType><Channel>1</Channel><ParticipantName>An invented QSE</ParticipantName><AccountID>MESA_STORAGE</AccountID><StatementID>MESA_STORAGE-01142026-RTM-1</StatementID></AccountSection>
<DataSection>
<ChargeType><AmountDescription>RTRUIMBAMT</AmountDescription><AmountCode>RTRUIMBAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder>
<BillingDetails><Activity>CURRENT</Activity><SaveChannel>1</SaveChannel><Amount>-65.00</Amount><BillAmount>-65.00</BillAmount></BillingDetails>
<NumberOfIntervals>96</NumberOfIntervals>
<Interval NUM="74"><IntervalEnding>18:30</IntervalEnding><IntervalValue>-65.00</IntervalValue></Interval>
</ChargeType>
<ChargeType><AmountDescription>RTEIAMT</AmountDescription><AmountCode>RTEIAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder>
<BillingDetails><Activity>CURRENT</Activity><SaveChannel>1</SaveChannel><Amount>-510.50</Amount><BillAmount>-510.50</BillAmount></BillingDetails>
<NumberOfIntervals>96</NumberOfIntervals>
<Interval NUM="75"><IntervalEnding>18:45</IntervalEnding><IntervalValue>-510.50</IntervalValue></Interval>
</ChargeType>
</DataSection>
<Summary><CurrentDollars><StatementTotal>-575.50</StatementTotal><NetAmount>-575.50</NetAmount></CurrentDollars>
</Summary>
</Statement>
