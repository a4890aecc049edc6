//! Payments, their methods, and the dashboard's ping.

choices! {
    /// The state of one attempt to pay. Only `SUCCESS` is final.
    PaymentStatus { SUCCESS, FAILED, USER_DROPPED, NOT_ATTEMPTED, PENDING, VOID, CANCELLED }
    /// The kind of instrument that paid.
    PaymentGroup {
        upi, credit_card, debit_card, net_banking, prepaid_card, credit_card_emi, debit_card_emi,
        cardless_emi, upi_credit_card, upi_ppi, upi_ppi_offline, wallet, pay_later, paypal,
        bank_transfer, cash, vba_transfer, sbc_upi, cash_on_delivery,
    }
    /// Whether held money was taken or released.
    AuthorizationAction { CAPTURE, VOID }
    /// What an offer gives.
    OfferType { DISCOUNT, CASHBACK, DISCOUNT_AND_CASHBACK, NO_COST_EMI }
    /// Whose fault a failure was.
    ErrorSource { cashfree, customer, bank, user }
    /// What funded a UPI payment.
    UpiInstrument { UPI, UPI_CREDIT_CARD }
    /// A card's network.
    CardNetwork { visa, mastercard, rupay, amex, diners }
    /// Retail, premium or corporate.
    CardSubType { R, P, C }
}

shapes! {
    /// The payload of the four payment events.
    PaymentData {
        order: record(Order) required,
        payment: record(Payment) required,
        customer_details: record(CustomerDetails) = "{}",
        payment_gateway_details: record(PaymentGatewayDetails) = "{}",
        payment_offers: list(record Offer),
        terminal_details: record(TerminalDetails),
        error_details: record(ErrorDetails),
        charges_details: record(ChargesDetails),
    }
    /// The order that a payment is an attempt on.
    Order {
        order_id: reference required = "order_1042",
        order_amount: amount = "170.00",
        order_currency: text = "INR",
        order_tags: tags,
        order_note: text,
    }
    /// One attempt to pay. Its amount can differ from the order's, by an offer or a surcharge.
    Payment {
        cf_payment_id: id required = "7100000001",
        payment_status: choice(PaymentStatus) = "SUCCESS",
        payment_amount: amount required = "170.00",
        payment_currency: text = "INR",
        payment_message: text = "Payment received",
        payment_time: time = "2026-03-02T11:04:05+05:30",
        bank_reference: id = "606100000042",
        auth_id: id,
        payment_method: record(PaymentMethod) = "{}",
        payment_group: choice(PaymentGroup) = "upi",
        international_payment: record(InternationalPayment),
        payment_surcharge: record(PaymentSurcharge),
        is_captured: bool,
        authorization: record(PaymentAuthorization),
    }
    /// What became of a hold on the customer's money. Only events from the API are known to have it.
    PaymentAuthorization {
        action: choice(AuthorizationAction) = "CAPTURE",
        status: text = "SUCCESS",
        captured_amount: amount = "170.00",
        start_time: time,
        end_time: time,
        approve_by: time,
        action_reference: id,
        action_time: time,
    }
    /// How a payment was made. At most one member is set.
    PaymentMethod {
        upi: record(Upi) = "{}",
        card: record(Card),
        netbanking | net_banking: record(Netbanking),
        app: record(WalletApp),
        emi: record(Card),
        cardless_emi: record(CreditProvider),
        pay_later | paylater: record(CreditProvider),
        vba_transfer: record(VbaTransfer),
        bank_transfer | banktransfer: record(BankTransfer),
    }
    /// A UPI payment.
    Upi {
        channel: text = "collect",
        upi_id: text = "buyer@examplebank",
        upi_instrument: choice(UpiInstrument) = "UPI",
        upi_instrument_number: text,
        upi_payer_ifsc: text,
        upi_payer_account_number: text,
    }
    /// A card payment, in full or in instalments. The number is masked.
    Card {
        channel: text,
        card_number: text = "XXXXXXXXXXXX4242",
        card_network: choice(CardNetwork) = "visa",
        card_type: text = "credit_card",
        card_sub_type | sub_type: choice(CardSubType) = "R",
        card_country: text = "IN",
        card_bank_name: text = "Example Bank",
        card_network_reference_id: id,
        instrument_id: id,
        par | card_par: id,
        emi_details: record(EmiDetails),
    }
    /// The terms of a payment in instalments.
    EmiDetails {
        emi_amount: amount = "58.50",
        emi_tenure: int = "3",
        emi_interest: amount = "15.00",
    }
    /// A net banking payment.
    Netbanking {
        channel: text,
        netbanking_bank_code: id = "3999",
        netbanking_bank_name: text = "Example Bank",
        netbanking_ifsc: text,
        netbanking_account_number: text,
    }
    /// A wallet payment.
    WalletApp {
        channel: text = "ExampleWallet",
        upi_id: text,
        provider: text,
    }
    /// A cardless EMI or pay later payment.
    CreditProvider {
        channel: text,
        provider: text = "examplecredit",
        phone: text = "9000000000",
        emi_details: record(EmiDetails),
    }
    /// A transfer into a virtual bank account.
    VbaTransfer {
        utr: id = "EXMP606100000042",
        credit_ref_no: id,
        remitter_account: text = "000011112222",
        remitter_name: text = "Test Buyer",
        remitter_ifsc: text = "EXMP0000001",
        email: text,
        phone: text,
        vaccount_id: reference = "buyer42",
        vaccount_number: text = "900000BUYER42",
    }
    /// A bank transfer.
    BankTransfer {
        transfer_type: text = "NEFT",
        bank: text = "Example Bank",
    }
    /// Whether a payment came from abroad.
    InternationalPayment {
        international: bool = "false",
    }
    /// The part of Cashfree's fee that the customer paid.
    PaymentSurcharge {
        payment_surcharge_service_charge: amount = "3.00",
        payment_surcharge_service_tax: amount = "0.54",
    }
    /// The customer, as the merchant described them.
    CustomerDetails {
        customer_name: text = "Test Buyer",
        customer_id: reference = "customer_42",
        customer_email: text = "buyer@example.com",
        customer_phone: text = "9000000000",
    }
    /// The gateway that processed a payment.
    PaymentGatewayDetails {
        gateway_name: text = "CASHFREE",
        gateway_order_id: id = "7000000001",
        gateway_payment_id: id = "7100000001",
        gateway_order_reference_id: id,
        gateway_settlement: text = "CASHFREE",
        gateway_status_code: text,
        gateway_reference_name: text,
    }
    /// An offer applied to a payment.
    Offer {
        offer_id: id = "offer-0001",
        offer_type: choice(OfferType) = "DISCOUNT",
        offer_meta: record(OfferMeta) = "{}",
        offer_redemption: record(OfferRedemption) = "{}",
    }
    /// An offer's description.
    OfferMeta {
        offer_title: text = "Ten rupees off",
        offer_description: text,
        offer_code: text = "TENOFF",
        offer_start_time: time = "2026-03-01T00:00:00Z",
        offer_end_time: time = "2026-03-31T00:00:00Z",
    }
    /// What an offer gave on this payment.
    OfferRedemption {
        redemption_status: text = "SUCCESS",
        discount_amount: amount = "10.00",
        cashback_amount: amount = "0.00",
    }
    /// The offline terminal that took a payment.
    TerminalDetails {
        cf_terminal_id: id = "4200",
        terminal_phone: text = "9000000001",
    }
    /// Why a payment or a tokenisation failed.
    ErrorDetails {
        error_code: text = "TRANSACTION_DECLINED",
        error_description: text = "The bank declined the request",
        error_reason: text = "auth_declined",
        error_source: choice(ErrorSource) = "bank",
        error_code_raw: text,
        error_description_raw: text,
        error_subcode_raw: text,
    }
    /// Cashfree's fee for a payment.
    ChargesDetails {
        service_charge: amount = "3.00",
        service_tax: amount = "0.54",
        settlement_amount: amount = "166.46",
        settlement_currency: text = "INR",
        service_charge_discount: amount,
    }
    /// The payload of the dashboard's test.
    PingData {
        test_object: record(TestObject) = "{}",
    }
    /// The fixed content of the dashboard's test.
    TestObject {
        test_key: text = "test_value",
    }
}
