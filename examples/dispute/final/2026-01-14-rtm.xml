<?xml version="1.0" encoding="UTF-8"?>
<Statement>
<AccountSection><MarketType>RTM</MarketType><OperatingDay>01/14/2026</OperatingDay><BatchDate>03/08/2026</BatchDate><StatementType>FINAL</StatementType><Channel>2</Channel><ParticipantName>An invented QSE</ParticipantName><AccountID>MESA_STORAGE</AccountID><StatementID>MESA_STORAGE-01142026-RTM-2</StatementID></AccountSection>
<DataSection>
<ChargeType><AmountDescription>RTRUIMBAMT</AmountDescription><AmountCode>RTRUIMBAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder>
<BillingDetails><Activity>PREVIOUS</Activity><SaveChannel>1</SaveChannel><Amount>-65.00</Amount></BillingDetails>
<BillingDetails><Activity>CURRENT</Activity><SaveChannel>2</SaveChannel><Amount>-845.00</Amount><BillAmount>-780.00</BillAmount></BillingDetails>
<NumberOfIntervals>96</NumberOfIntervals>
<Interval NUM="74"><IntervalEnding>18:30</IntervalEnding><IntervalValue>-65.00</IntervalValue></Interval>
<Interval NUM="75"><IntervalEnding>18:45</IntervalEnding><IntervalValue>-480.00</IntervalValue></Interval>
<Interval NUM="76"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-300.00</IntervalValue></Interval>
</ChargeType>
<ChargeType><AmountDescription>RTEIAMT</AmountDescription><AmountCode>RTEIAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder>
<BillingDetails><Activity>PREVIOUS</Activity><SaveChannel>1</SaveChannel><Amount>-510.50</Amount></BillingDetails>
<BillingDetails><Activity>CURRENT</Activity><SaveChannel>2</SaveChannel><Amount>-510.50</Amount><BillAmount>0.00</BillAmount></BillingDetails>
<NumberOfIntervals>96</NumberOfIntervals>
<Interval NUM="75"><IntervalEnding>18:45</IntervalEnding><IntervalValue>-510.50</IntervalValue></Interval>
</ChargeType>
</DataSection>
<Summary><History><PrevChannel>1</PrevChannel><PrevTotal>-575.50</PrevTotal></History>
<CurrentDollars><StatementTotal>-1355.50</StatementTotal><NetAmount>-780.00</NetAmount></CurrentDollars>
</Summary>
</Statement>
