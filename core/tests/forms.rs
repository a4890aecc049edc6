//! Forms, and their nested fields.

mod kit;

use cashfree_webhooks::Source;
use kit::*;
use serde_json::{Value as Json, json};

fn read(form: &str) -> Json {
    let event = deliver(Source::Payments, form).unwrap();
    assert_eq!(event.raw(), form.as_bytes());
    data(&event)
}

#[test]
fn names_and_values_are_decoded_once() {
    assert_eq!(
        read("a=1+2%2B3&%62=%E2%82%b9&c=%2541&d=x=y&e&&f=100%&g=%zz&h=%FF\r\n"),
        json!({"a": "1 2+3", "b": "₹", "c": "%41", "d": "x=y", "e": "", "f": "100%", "g": "%zz", "h": "\u{fffd}"})
    );
}

#[test]
fn halves_of_a_character_in_two_fields_do_not_join() {
    assert_eq!(read("a=%E2%82&%B9=1"), json!({"a": "\u{fffd}", "\u{fffd}": "1"}));
}

#[test]
fn each_nesting_gives_the_event_of_its_json_twin() {
    let twin = deliver(Source::Payments, PAYMENT).unwrap().to_json();
    let embedded = serde_json::from_str::<Json>(PAYMENT).unwrap()["data"].to_string();
    for fields in [
        "data[order][order_id]=order_1&data[payment][cf_payment_id]=71&data%5Bpayment%5D%5Bpayment_amount%5D=170",
        "data.payment.cf_payment_id=71&data.order.order_id=order_1&data.payment.payment_amount=170",
        &format!("data={}", encoded(&embedded)),
    ] {
        let form = format!("type=PAYMENT_SUCCESS_WEBHOOK&{fields}");
        assert_eq!(deliver(Source::Payments, form).unwrap().to_json(), twin);
    }
}

#[test]
fn indexes_make_a_list_in_numeric_order() {
    let fields: Vec<_> = (0..12).rev().map(|index| format!("data[a][{index}]={index}")).collect();
    let expected: Json = (0..12).map(|index| index.to_string()).collect();
    assert_eq!(read(&fields.join("&"))["a"], expected);
    assert_eq!(
        read("data[a][]=z&data[a][]=y&data[b][7]=x"),
        json!({"a": ["z", "y"], "b": {"7": "x"}})
    );
}

#[test]
fn a_name_that_is_no_path_stays_whole() {
    assert_eq!(
        read("a.b=1&database[x]=2&data..c=3&data[[d]=4&merchant={"),
        json!({"a.b": "1", "database[x]": "2", "data..c": "3", "data[[d]": "4", "merchant": "{"})
    );
}

#[test]
fn a_path_is_split_no_deeper_than_the_nesting_limit() {
    let data = read(&format!("data{}=1", ".a".repeat(10_000)));
    assert_eq!(std::iter::successors(Some(&data), |inner| inner.get("a")).count(), 63);
}
