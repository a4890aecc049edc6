//! Payment links and payment forms.

use super::types::*;

choices! {
    /// The state of a payment link.
    LinkStatus { PAID, PARTIALLY_PAID, EXPIRED, CANCELLED }
    /// The state of a form's order.
    OrderStatus { PAID, ACTIVE, EXPIRED, TERMINATED, TERMINATION_REQUESTED }
}

shapes! {
    /// A payment link whose state changed. An expired or cancelled one has no order.
    PaymentLinkData {
        cf_link_id: id required = "7500001",
        link_id: reference = "invoice_77",
        link_status: choice(LinkStatus) = "PAID",
        link_currency: text = "INR",
        link_amount: amount = "170.00",
        link_amount_paid: amount = "170.00",
        link_partial_payments: bool = "false",
        link_minimum_partial_amount: amount,
        link_purpose: text = "Invoice 77",
        link_created_at: time = "2026-03-01T18:00:00+05:30",
        customer_details: record(CustomerDetails) = "{}",
        link_meta: record(LinkMeta) = "{}",
        link_url: text = "https://pay.example/links/77",
        link_expiry_time: time = "2026-03-31T18:00:00+05:30",
        link_notes: tags,
        link_auto_reminders: bool = "true",
        link_notify: record(LinkNotify) = "{}",
        order: record(LinkOrder) = "{}",
    }
    /// Where a link reports to.
    LinkMeta {
        notify_url: text = "https://shop.example/webhook",
    }
    /// How a link was sent to the customer.
    LinkNotify {
        send_sms: bool = "true",
        send_email: bool = "false",
    }
    /// The order made by one payment of a link.
    LinkOrder {
        order_amount: amount = "170.00",
        order_id: reference = "CFPay_invoice_77",
        order_expiry_time: time = "2026-03-02T11:30:00+05:30",
        order_hash: id = "a1B2c3D4e5F6",
        transaction_id: id = "7100000003",
        transaction_status: choice(PaymentStatus) = "SUCCESS",
        transaction_amount: amount,
    }
    /// The payload of a payment form's event.
    PaymentFormData {
        form: record(PaymentForm) = "{}",
        order: record(FormOrder) required,
    }
    /// A payment form.
    PaymentForm {
        form_id: reference = "workshop",
        cf_form_id: id = "7600001",
        form_url: text = "https://pay.example/forms/workshop",
        form_currency: text = "INR",
    }
    /// An order placed through a form.
    FormOrder {
        order_amount: amount = "170.00",
        order_id: reference required = "CFPay_workshop_1",
        order_status: choice(OrderStatus) = "PAID",
        transaction_id: id = "7100000004",
        customer_details: record(FormCustomer) = "{}",
        amount_details: list(record FormAmount) = "[{}]",
    }
    /// The customer who filled in a form.
    FormCustomer {
        customer_phone: text = "9000000000",
        customer_email: text = "buyer@example.com",
        customer_name: text = "Test Buyer",
        customer_fields: list(record FormAnswer) = "[{}]",
    }
    /// The answer to one of the merchant's own questions.
    FormAnswer {
        title: text = "City",
        value: text = "Pune",
    }
    /// One priced row of a form.
    FormAmount {
        title: text = "Seat",
        value: amount = "170.00",
        quantity: int = "1",
        selectedoption | selected_option: text,
    }
}
