<?xml version="1.0" encoding="UTF-8"?>
<STL_Invoice>
<AccountSection><RecipientSection><RecipientAccountName>An invented QSE</RecipientAccountName><RecipientAccountID>MESA_STORAGE</RecipientAccountID><RecipientFinancialInst>INVENTED-BANK</RecipientFinancialInst><RecipientBankName>INVENTED-BANK</RecipientBankName><RecipientBankAcctNum>INVENTED-BANK</RecipientBankAcctNum><RecipientRoutingNum>INVENTED-BANK</RecipientRoutingNum></RecipientSection>
<ERCOT_SECTION><ERCOTFinancialInst>INVENTED-BANK</ERCOTFinancialInst><ERCOTBankName>INVENTED-BANK</ERCOTBankName><ERCOTBankAcctNum>INVENTED-BANK</ERCOTBankAcctNum><ERCOTRoutingNum>INVENTED-BANK</ERCOTRoutingNum></ERCOT_SECTION>
</AccountSection>
<InvoiceData>
<InvoiceGroup><InvoiceDetail><StatementType>RTM INITIAL</StatementType><OperatingDate>01/12/2026</OperatingDate><StatementID>MESA_STORAGE-01122026-RTM-1</StatementID><SaveChannel>1</SaveChannel><StatementAmount>-460.50</StatementAmount></InvoiceDetail>
<Subtotal>-460.50</Subtotal></InvoiceGroup>
<InvoiceGroup><InvoiceDetail><StatementType>RTM INITIAL</StatementType><OperatingDate>01/13/2026</OperatingDate><StatementID>MESA_STORAGE-01132026-RTM-1</StatementID><SaveChannel>1</SaveChannel><StatementAmount>-630.50</StatementAmount></InvoiceDetail>
<Subtotal>-630.50</Subtotal></InvoiceGroup>
<InvoiceGroup><InvoiceDetail><StatementType>RTM INITIAL</StatementType><OperatingDate>01/14/2026</OperatingDate><StatementID>MESA_STORAGE-01142026-RTM-1</StatementID><SaveChannel>1</SaveChannel><StatementAmount>-575.50</StatementAmount></InvoiceDetail>
<Subtotal>-575.50</Subtotal></InvoiceGroup>
</InvoiceData>
<SummarySection><TimePeriod>01/20/2026</TimePeriod><InvoiceID>STL1</InvoiceID><InvoiceDueTime>17:00</InvoiceDueTime><InvoiceTerms>Invented</InvoiceTerms><InvoiceDate>01/20/2026</InvoiceDate><InvoiceDueDate>01/22/2026</InvoiceDueDate><InvoicePayoutDate>01/23/2026</InvoicePayoutDate><InvoiceTotal>-1666.50</InvoiceTotal></SummarySection>
</STL_Invoice>
