//! The likely cause that a refusal names.

mod kit;

use cashfree_webhooks::Source;
use kit::*;

fn hint(outcome: Outcome) -> String {
    outcome.unwrap_err().hint().into()
}

fn mismatch(source: Source, body: &str) -> String {
    hint(verifier(source).verify(body.as_bytes(), headers("other"), now()))
}

#[test]
fn an_empty_request_suggests_return_url_under_every_source() {
    for source in Source::ALL {
        assert!(hint(post(*source, "")).contains("return_url"), "{source}");
    }
}

#[test]
fn a_mismatch_names_the_environment_and_the_product() {
    let general = mismatch(Source::Payments, PAYMENT);
    assert!(general.contains("sandbox and production") && general.contains("Payment Gateway"));
    assert!(mismatch(Source::Baas, "{}").contains("oldest active BaaS secret"));
    assert!(mismatch(Source::Payments, "").contains("read the request first"));
}

#[test]
fn a_delivery_for_another_source_names_that_source() {
    for (body, source) in [
        ("event=TRANSFER_SUCCESS&transferId=1", "payouts_v1"),
        (r#"{"event":"AMOUNT_COLLECTED"}"#, "auto_collect"),
        ("orderId=1&txStatus=SUCCESS", "payments_legacy"),
        ("cf_subReferenceId=1", "subscriptions_v1"),
        (r#"{"event_type":"KYC_LINK_SUCCESS"}"#, "secure_id_legacy"),
    ] {
        let hint = hint(post(Source::Payouts, with_signature(body, "")));
        assert!(hint.contains(&format!("for source \"{source}\",")), "{hint}");
    }
    assert!(hint(deliver(Source::PayoutsV1, PAYMENT)).contains(r#""payments" or "partner""#));
}

#[test]
fn the_type_is_found_at_either_end_of_a_long_body() {
    let (padding, sent) =
        (format!(r#""a":"{}""#, "x ".repeat(5000)), r#""type":"TRANSFER_FAILED""#);
    for body in [format!("{{{padding},{sent}}}"), format!("{{{sent},{padding}}}")] {
        assert!(mismatch(Source::Payments, &body).contains("source \"payouts\""));
    }
}

#[test]
fn where_the_signature_travels_decides_between_two_sources() {
    let body = with_signature(r#"{"event_type":"KYC_LINK_SUCCESS"}"#, "");
    let names_headers_source = |value| {
        let headers = [("x-webhook-signature", value)];
        hint(verifier(Source::Payments).verify(body.as_bytes(), headers, now()))
            .contains("\"secure_id\"")
    };
    assert!(names_headers_source("x") && !names_headers_source(""));
}

#[test]
fn an_authentic_event_of_another_product_is_unknown_with_a_warning() {
    let event = deliver(Source::Payouts, PAYMENT).unwrap();
    assert_eq!(event.event_type(), "UNKNOWN");
    assert_eq!(event.warnings(), [r#"type: belongs to source "payments" or "partner""#]);
}

#[test]
fn no_text_from_the_request_reaches_an_error() {
    let bodies =
        ["type=PLANTED&PLANTED=1&PLANTED=2&signature=PLANTED", r#"{"type":"PLANTED" PLANTED"#];
    for (source, body) in Source::ALL.iter().flat_map(|source| bodies.map(|body| (*source, body))) {
        let planted = [("x-webhook-signature", "PLANTED"), ("x-webhook-timestamp", "PLANTED")];
        let errors = [
            verifier(source).verify(body.as_bytes(), planted, now()).err(),
            deliver(source, body).err(),
        ];
        assert!(errors[0].is_some() && !format!("{errors:?}").contains("PLANTED"));
    }
}
