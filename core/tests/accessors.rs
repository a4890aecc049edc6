//! The typed views of an event.

mod kit;

use cashfree_webhooks::types::{PaymentStatus, RecordOrText};
use cashfree_webhooks::{Data, Source, Value};
use kit::*;
use serde_json::json;

#[test]
fn each_kind_of_field_has_its_own_type() {
    let body = json!({
        "type": "payment_success",
        "event_time": "2026-03-02T11:04:05+05:30",
        "merchant": { "merchant_id": 42 },
        "data": {
            "order": { "order_id": "NA", "order_tags": { "cartId": 7 } },
            "payment": {
                "cf_payment_id": 1_460_000_000_000_000_016_u64,
                "payment_status": "SUCCESS",
                "payment_amount": "170.5",
                "bank_reference": "NA",
                "payment_method": { "emi": { "emi_details": { "emi_tenure": "3" } } },
                "international_payment": { "international": true },
                "newField": "new",
            },
            "payment_offers": [{ "offer_id": 1 }, null, 5, { "offer_id": 2 }],
        },
    });
    let event = deliver(Source::Partner, body.to_string()).unwrap();
    assert_eq!(
        (event.event_type(), event.raw_type()),
        ("PAYMENT_SUCCESS_WEBHOOK", Some("payment_success"))
    );
    assert_eq!(event.merchant_id(), Some("42"));
    assert_eq!(event.event_time().unwrap().to_string(), "2026-03-02T11:04:05+05:30");

    let Data::PaymentSuccess(paid) = event.data() else { panic!("{event:?}") };
    let payment = paid.payment();
    assert_eq!(paid.order().order_id(), "NA");
    assert_eq!(paid.order().order_tags().unwrap().get("cartId"), Some(Value::Text("7")));
    assert_eq!(payment.cf_payment_id(), "1460000000000000016");
    assert_eq!(payment.payment_status(), Some(PaymentStatus::SUCCESS));
    assert_eq!(payment.payment_amount().to_minor_units("INR"), Ok(17_050));
    assert_eq!((payment.bank_reference(), paid.customer_details()), (None, None));
    let emi = payment.payment_method().unwrap().emi().unwrap();
    assert_eq!(emi.emi_details().unwrap().emi_tenure(), Some(3));
    assert_eq!(payment.international_payment().unwrap().international(), Some(true));
    assert_eq!(payment.fields().get("new_field"), Some(Value::Text("new")));
    assert_eq!(
        (payment.fields().get("auth_id"), payment.fields().get("absent")),
        (Some(Value::Null), None)
    );

    let offers = paid.payment_offers().unwrap();
    assert_eq!(
        offers.iter().map(|offer| offer.offer_id()).collect::<Vec<_>>(),
        [Some("1"), Some("2")]
    );
    assert_eq!(
        event.warnings(),
        [1, 2].map(|index| format!("data.payment_offers[{index}]: expected an object"))
    );
}

#[test]
fn a_field_can_be_an_object_in_one_version_and_a_name_in_another() {
    let event = |method| {
        let data = json!({"cf_payment_id": 1, "authorization_details": {"payment_method": method}});
        let body = json!({"type": "SUBSCRIPTION_AUTH_STATUS", "data": data});
        deliver(Source::Payments, body.to_string()).unwrap()
    };
    let events = [event(json!("upi")), event(json!({"upi": {}}))];
    let methods = events.each_ref().map(|event| match event.data() {
        Data::SubscriptionAuthStatus(data) => data.authorization_details()?.payment_method(),
        _ => None,
    });
    assert!(matches!(methods, [Some(RecordOrText::Text("upi")), Some(RecordOrText::Record(_))]));
}

#[test]
fn an_event_without_a_required_field_is_unknown() {
    let event = deliver(Source::Payments, PAYMENT.replace("170", "null")).unwrap();
    let Data::Unknown(payload) = event.data() else { panic!("{event:?}") };
    assert_eq!(Value::Object(payload).get("order").get("order_id"), Value::Text("order_1"));
    assert_eq!(event.warnings(), ["data.payment.payment_amount: required, but missing"]);
}

#[test]
fn data_is_equal_whatever_the_order_and_spelling_sent() {
    let first = transfer(r#""transfer_amount":5,"a":1,"b":[2]"#);
    assert_eq!(first.data(), transfer(r#""b":["2"],"a":1,"transferAmount":"5.0""#).data());
    assert_ne!(first.data(), transfer(r#""transfer_amount":5,"a":1,"b":[3]"#).data());
}
