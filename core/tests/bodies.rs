//! Which authentic bodies are read, and what passes through them untyped.

mod kit;

use cashfree_webhooks::{ErrorCode, Source};
use kit::*;
use serde_json::json;

#[test]
fn a_cosmetic_fault_keeps_the_typed_event_and_the_raw_bytes() {
    let (head, tail) = (br#"{"type":"TRANSFER_SUCCESS","data":{"transfer_id":""#, br#""}}"#);
    for (before, sent, read) in [
        (&b"\xef\xbb\xbf \r\n"[..], "₹ राम".as_bytes(), "₹ राम"),
        (b"", b"Jos\xe9", "Jos\u{fffd}"),
        (b"", b"a\tb\n", "a\tb\n"),
        (b"", br"\ud83d\ude00\ud83d!\ude00", "😀\u{fffd}!\u{fffd}"),
        (b"", br#"\"\\\/\b\f\n\r\t\u0000"#, "\"\\/\u{8}\u{c}\n\r\t\0"),
    ] {
        let body = [before, head, sent, tail, b"\n"].concat();
        let event = deliver(Source::Payouts, &body).unwrap();
        assert_eq!((event.event_type(), event.raw()), ("TRANSFER_SUCCESS", &body[..]));
        assert_eq!(data(&event)["transfer_id"], read);
    }
}

#[test]
fn what_is_neither_one_json_object_nor_a_form_is_invalid() {
    let values =
        ["01", "1.", "+1", "-", "1e", "nul", "'a'", "[1,]", "[1}", r#""\x""#, r#""\u12""#, "\"a"];
    let bodies = ["", " ", "[]", "null", "\"a=1\"", "0{}", "{", "{}{}", "{a:1}", r#"{"a":1,}"#];
    for body in values
        .map(|value| format!(r#"{{"a":{value}}}"#))
        .into_iter()
        .chain(bodies.map(String::from))
    {
        assert_eq!(code(deliver(Source::Payments, &body)), Some(ErrorCode::InvalidBody), "{body}");
    }
}

#[test]
fn nesting_is_allowed_to_a_depth_of_64() {
    let nested = |lists| format!(r#"{{"a":{}{}}}"#, "[".repeat(lists), "]".repeat(lists));
    assert_eq!(code(deliver(Source::Payments, nested(63))), None);
    assert_eq!(code(deliver(Source::Payments, nested(64))), Some(ErrorCode::InvalidBody));
}

#[test]
fn an_unknown_type_keeps_every_digit_and_the_merchants_keys() {
    let body = r#"{"type":"NEW","data":{"bigId":1460000000000000016,"rate":[1.10,1E400],"orderTags":{"myKey":1},"fooBar":1,"foo_bar":2}}"#;
    let event = deliver(Source::Payments, body).unwrap();
    assert_eq!(
        (event.event_type(), event.raw_type(), event.warnings()),
        ("UNKNOWN", Some("NEW"), &[][..])
    );
    assert_eq!(
        data(&event),
        json!({"big_id": "1460000000000000016", "rate": ["1.10", "1E400"], "order_tags": {"myKey": "1"}, "fooBar": "1", "foo_bar": "2"})
    );
    assert_ne!(event.id(), deliver(Source::Payments, body.replace("16,", "17,")).unwrap().id());
}

#[test]
fn an_id_that_went_through_a_float_is_not_trusted() {
    assert_eq!(data(&transfer(r#""cf_transfer_id":81.0"#))["cf_transfer_id"], "81");
    for sent in ["1.46e18", "146E16", "81.5"] {
        let event = transfer(&format!(r#""cf_transfer_id":{sent}"#));
        assert_eq!(event.warnings(), ["data.cf_transfer_id: expected an id"]);
    }
}

#[test]
fn a_known_enum_value_is_respelt_and_a_new_one_is_not() {
    for (sent, read) in [("Sent to bank", "SENT_TO_BANK"), ("On hold", "On hold")] {
        assert_eq!(data(&transfer(&format!(r#""status_code":"{sent}""#)))["status_code"], read);
    }
}

#[test]
fn a_field_sent_twice_warns_only_if_the_values_differ() {
    let twice = |second| transfer(&format!(r#""transfer_amount":5,"transferAmount":{second}"#));
    assert!(twice("5.0").warnings().is_empty() && twice("null").warnings().is_empty());
    assert_eq!(twice("6").warnings(), ["data.transfer_amount: sent twice with different values"]);
    assert_eq!(data(&twice("6"))["transfer_amount"], "6.00");
}

#[test]
fn a_warning_holds_no_value_and_no_control_character() {
    let body =
        PAYMENT.replace(r#""order_1""#, r#""order_1","order_tags":{"a\n\u001bb":["private"]}"#);
    let event = deliver(Source::Payments, body).unwrap();
    assert_eq!(event.warnings(), ["data.order.order_tags.a??b: expected text"]);
}

#[test]
fn ids_stay_short_and_apart_whatever_the_fields_hold() {
    let id = |order: &str, transaction: &str| {
        let order = json!({"order_id": order, "transaction_id": transaction});
        let body = json!({"type": "PAYMENT_FORM_ORDER_WEBHOOK", "data": {"order": order}});
        deliver(Source::Payments, body.to_string()).unwrap().id().to_owned()
    };
    let long = "₹".repeat(500);
    assert_ne!(id("a:b", "c"), id("a", "b:c"));
    assert_ne!(id(&long, "1"), id(&long, "2"));
    assert!(id(&long, "1").len() <= 200 && id("₹", "1").is_ascii());
}

#[test]
fn an_unreadable_merchant_is_null_with_a_warning() {
    for (merchant, warnings) in [
        ("null", &[][..]),
        (r#""NA""#, &[]),
        (r#""shop_42""#, &["merchant: expected an object"]),
        ("[42]", &["merchant: expected an object"]),
        (r#"{"merchant_id":[]}"#, &["merchant.merchant_id: expected an id"]),
    ] {
        let body = PAYMENT.replacen('{', &format!(r#"{{"merchant":{merchant},"#), 1);
        let event = deliver(Source::Partner, body).unwrap();
        assert_eq!((event.event_type(), event.merchant_id()), ("PAYMENT_SUCCESS_WEBHOOK", None));
        assert_eq!(event.warnings(), warnings);
    }
}
