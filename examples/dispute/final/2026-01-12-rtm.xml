<?xml version="1.0" encoding="UTF-8"?>
<Statement>
<AccountSection><MarketType>RTM</MarketType><OperatingDay>01/12/2026</OperatingDay><BatchDate>03/06/2026</BatchDate><StatementType>FINAL</StatementType><Channel>2</Channel><ParticipantName>An invented QSE</ParticipantName><AccountID>MESA_STORAGE</AccountID><StatementID>MESA_STORAGE-01122026-RTM-2</StatementID></AccountSection>
<DataSection>
<ChargeType><AmountDescription>RTRUIMBAMT</AmountDescription><AmountCode>RTRUIMBAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder>
<BillingDetails><Activity>PREVIOUS</Activity><SaveChannel>1</SaveChannel><Amount>-150.00</Amount></BillingDetails>
<BillingDetails><Activity>CURRENT</Activity><SaveChannel>2</SaveChannel><Amount>-150.00</Amount><BillAmount>0.00</BillAmount></BillingDetails>
<NumberOfIntervals>96</NumberOfIntervals>
<Interval NUM="75"><IntervalEnding>18:45</IntervalEnding><IntervalValue>-70.00</IntervalValue></Interval>
<Interval NUM="76"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-80.00</IntervalValue></Interval>
</ChargeType>
<ChargeType><AmountDescription>RTEIAMT</AmountDescription><AmountCode>RTEIAMT</AmountCode><SortGroup>AS</SortGroup><SortOrder>1</SortOrder>
<BillingDetails><Activity>PREVIOUS</Activity><SaveChannel>1</SaveChannel><Amount>-310.50</Amount></BillingDetails>
<BillingDetails><Activity>CURRENT</Activity><SaveChannel>2</SaveChannel><Amount>-310.50</Amount><BillAmount>0.00</BillAmount></BillingDetails>
<NumberOfIntervals>96</NumberOfIntervals>
<Interval NUM="75"><IntervalEnding>18:45</IntervalEnding><IntervalValue>-310.50</IntervalValue></Interval>
</ChargeType>
</DataSection>
<Summary><History><PrevChannel>1</PrevChannel><PrevTotal>-460.50</PrevTotal></History>
<CurrentDollars><StatementTotal>-460.50</StatementTotal><NetAmount>0.00</NetAmount></CurrentDollars>
</Summary>
</Statement>
