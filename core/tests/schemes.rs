//! The five schemes that sign values. Each message here is written out in full.

mod kit;

use cashfree_webhooks::ErrorCode::{
    ConflictingHeaders, InvalidBody, MalformedSignature, MissingSignature, SignatureMismatch,
};
use cashfree_webhooks::Source::{
    self, AutoCollect, GlobalCollections, PartnerLegacy, PaymentsLegacy, PayoutsV1, SecureIdLegacy,
    SubscriptionsV1,
};
use cashfree_webhooks::{Event, Verifier};
use kit::*;
use serde_json::json;

/// A source, a body without its signature, the signed message and the event's type.
const DELIVERIES: [(Source, &str, &str, &str); 10] = [
    (
        PartnerLegacy,
        r#"{"type":"MERCHANT_ONBOARDING_STATUS","data":{"z":[2,{"b":"B","a":"A"},1.50],"merchant_id":"m1","n":null,"t":true,"f":false}}"#,
        "m112AB1.50MERCHANT_ONBOARDING_STATUS",
        "MERCHANT_ONBOARDING_STATUS",
    ),
    (
        PartnerLegacy,
        "type=MERCHANT_ONBOARDING_STATUS&merchant_name=A+%26+B&merchant_id=m1",
        "m1A & BMERCHANT_ONBOARDING_STATUS",
        "MERCHANT_ONBOARDING_STATUS",
    ),
    (
        PayoutsV1,
        "event=TRANSFER_FAILED&transferId=p7&referenceId=90&Zone=x&reason=Closed+%E2%82%B9",
        "xTRANSFER_FAILEDClosed ₹90p7",
        "TRANSFER_FAILED",
    ),
    (
        AutoCollect,
        r#"{"event":"AMOUNT_COLLECTED","amount":100.00,"referenceId":8,"isVpa":true,"x":false,"y":null}"#,
        "100.00AMOUNT_COLLECTED18",
        "AMOUNT_COLLECTED",
    ),
    (
        GlobalCollections,
        r#"{"referenceId":5,"event":"INTERNATIONAL_PAYMENT_COLLECTED"}"#,
        "INTERNATIONAL_PAYMENT_COLLECTED5",
        "INTERNATIONAL_PAYMENT_COLLECTED",
    ),
    (
        SubscriptionsV1,
        "cf_paymentId=3&cf_event=SUBSCRIPTION_NEW_PAYMENT&cf_reasons=",
        "cf_eventSUBSCRIPTION_NEW_PAYMENTcf_paymentId3cf_reasons",
        "SUBSCRIPTION_NEW_PAYMENT",
    ),
    (SubscriptionsV1, r#"{"cf_subReferenceId":12}"#, "cf_subReferenceId12", "SUBSCRIPTION_RETURN"),
    (
        PaymentsLegacy,
        "txTime=2026-03-02+11%3A04%3A05&txMsg=ok&paymentMode=UPI&txStatus=SUCCESS&referenceId=7&orderAmount=2.50&orderId=o_",
        "o_2.507SUCCESSUPIok2026-03-02 11:04:05",
        "PAYMENT_NOTIFICATION",
    ),
    (
        SecureIdLegacy,
        r#"{"event_type":"ESIGN_VERIFICATION_SUCCESS","data":{"status":"SUCCESS","reference_id":4,"signers":[{"name":"A","is_notified":true},{}],"signed_doc_url":null}}"#,
        "4null[{name=A, is_notified=true}, {}]SUCCESS",
        "ESIGN_VERIFICATION_SUCCESS",
    ),
    (
        SecureIdLegacy,
        "event_type=ESIGN_VERIFICATION_EXPIRED&data[status]=EXPIRED&data[reference_id]=4",
        "4EXPIRED",
        "ESIGN_VERIFICATION_EXPIRED",
    ),
];

fn accepted(source: Source, body: &str, message: &str) -> Event {
    post(source, with_signature(body, message)).unwrap()
}

#[test]
fn each_scheme_accepts_its_own_message() {
    for (source, body, message, event_type) in DELIVERIES {
        let event = accepted(source, body, message);
        assert_eq!((event.event_type(), event.warnings()), (event_type, &[][..]));
        assert_eq!(event.delivery().timestamp_ms, None);
        assert_eq!(event.fields().get("signature"), None);
        assert_eq!(event.raw(), with_signature(body, message).as_bytes());
    }
}

#[test]
fn every_byte_of_a_message_counts() {
    for (source, body, message, _) in DELIVERIES {
        for index in 0..message.len() {
            let mut changed = message.as_bytes().to_vec();
            changed[index] ^= 1;
            assert_eq!(code(post(source, with_signature(body, changed))), Some(SignatureMismatch));
        }
    }
}

#[test]
fn no_source_falls_back_to_the_other_kind_of_scheme() {
    for (source, body, message, _) in DELIVERIES {
        assert_eq!(code(deliver(source, body)), Some(MissingSignature));
        let signed = with_signature(body, message);
        assert_eq!(code(post(Source::Payments, &signed)), Some(MissingSignature));
        let forged = verifier(Source::Partner).verify(signed.as_bytes(), headers("other"), now());
        assert_eq!(code(forged), Some(SignatureMismatch));
    }
}

#[test]
fn a_later_secret_matches_and_unsigned_headers_are_reported() {
    for (source, body, message, _) in DELIVERIES {
        let verifier = Verifier::builder().secret("new").secret(SECRET).source(source).build();
        let body = with_signature(body, message);
        let event = verifier.unwrap().verify(body.as_bytes(), [("x-webhook-attempt", "2")], now());
        let delivery = event.unwrap().delivery().clone();
        assert_eq!((delivery.secret_index, delivery.attempt), (1, Some(2)));
    }
}

#[test]
fn a_repeated_name_is_refused() {
    let bodies = [
        "a=1&b=2&a=1",
        "a=1&%61=2",
        "a=1&signature=x",
        "data[a][0]=1&data[a][0]=2",
        r#"{"a":1,"\u0061":2}"#,
        r#"{"data":{"a":[{"b":1,"b":1}]}}"#,
    ];
    for source in BODY_SOURCES {
        for body in bodies {
            assert_eq!(code(post(source, with_signature(body, ""))), Some(InvalidBody), "{body}");
        }
    }
    let twice = with_signature("data[a]=1&data.a=2", "12");
    assert_eq!(code(post(SecureIdLegacy, twice)), Some(InvalidBody));
}

#[test]
fn a_missing_or_malformed_signature_field_is_named() {
    let missing = ["", "a=1", "a=1&signature=", r#"{"signature":null}"#, r#"{"signature":12}"#];
    for source in BODY_SOURCES {
        for body in missing {
            assert_eq!(code(post(source, body)), Some(MissingSignature), "{body}");
        }
        assert_eq!(code(post(source, "data[a]=1&signature=abc")), Some(MalformedSignature));
        assert_eq!(code(post(source, "[]")), Some(InvalidBody));
    }
}

#[test]
fn an_unescaped_plus_in_the_signature_is_restored() {
    let value = (0..).map(|n: u32| n.to_string()).find(|n| signature(n).contains('+')).unwrap();
    assert!(post(PayoutsV1, format!("a={value}&signature={}", signature(&value))).is_ok());
}

#[test]
fn only_partner_legacy_takes_the_signature_from_a_header() {
    let check = |source, body: &str, signatures: &[&str]| {
        let headers = signatures.iter().map(|message| ("X-Cashfree-Signature", signature(message)));
        code(verifier(source).verify(body.as_bytes(), headers, now()))
    };
    assert_eq!(check(PartnerLegacy, "a=1", &["1"]), None);
    assert_eq!(check(PartnerLegacy, &with_signature("a=1", "2"), &["1"]), None);
    assert_eq!(check(PartnerLegacy, &with_signature("a=1", "1"), &["2"]), Some(SignatureMismatch));
    assert_eq!(check(PartnerLegacy, "a=1", &["1", "2"]), Some(ConflictingHeaders));
    assert_eq!(check(PartnerLegacy, "", &[""]), Some(InvalidBody));
    assert_eq!(check(PayoutsV1, "a=1", &["1"]), Some(MissingSignature));
}

#[test]
fn a_flat_scheme_refuses_a_nested_value_that_it_would_have_to_sign() {
    for (source, body) in [
        (PayoutsV1, r#"{"a":{"b":1}}"#),
        (SubscriptionsV1, r#"{"cf_a":[1]}"#),
        (PaymentsLegacy, r#"{"orderId":{}}"#),
        (SecureIdLegacy, r#"{"data":[]}"#),
        (SecureIdLegacy, r#"{"a":1}"#),
    ] {
        assert_eq!(code(post(source, with_signature(body, ""))), Some(InvalidBody), "{body}");
    }
}

#[test]
fn an_unsigned_field_changes_nothing_in_the_event() {
    let form = "&amount=9&merchant[merchant_id]=m&type=X&order_id=x&version=9";
    let members = r#""amount":9,"merchant":{"merchant_id":"m"},"type":"X","eventType":"Y","#;
    for (source, body, message, _) in DELIVERIES {
        if matches!(source, SubscriptionsV1 | PaymentsLegacy | SecureIdLegacy) {
            let padded = match body.strip_prefix('{') {
                Some(rest) => format!("{{{members}{rest}"),
                None => format!("{body}{form}"),
            };
            let json = |body| accepted(source, body, message).to_json();
            assert_eq!(json(&padded), json(body));
        }
    }
}

fn penny_drop(members: &str, message: &str) -> Event {
    let body = format!(
        r#"{{"event_type":"RPD_BANK_ACCOUNT_VERIFICATION_SUCCESS","data":{{"ref_id":4,{members}}}}}"#
    );
    accepted(SecureIdLegacy, &body, message)
}

#[test]
fn a_failure_under_the_unsigned_name_of_a_success_is_unknown() {
    for members in
        [r#""status":"FAILURE""#, r#""statut":"FAILURE""#, r#""status":"FAIL","t":"URE""#]
    {
        let event = penny_drop(members, "4FAILURE");
        assert_eq!(event.event_type(), "UNKNOWN", "{members}");
        assert_eq!(
            event.warnings(),
            ["event_type: unsigned, and contradicted by the signed status"]
        );
    }
}

#[test]
fn a_real_success_may_mention_a_failure_or_have_a_new_status() {
    for event in [
        penny_drop(r#""reversal_status":"FAILED","status":"SUCCESS""#, "4FAILEDSUCCESS"),
        penny_drop(r#""status":"DONE""#, "4DONE"),
    ] {
        assert_eq!(event.event_type(), "RPD_BANK_ACCOUNT_VERIFICATION_SUCCESS");
    }
}

#[test]
fn the_unsigned_envelope_cannot_give_a_replay_a_new_id() {
    let id = |event_type: &str, time: &str| {
        let body =
            json!({"event_type": event_type, "event_time": time, "data": {"reference_id": 4}});
        accepted(SecureIdLegacy, &body.to_string(), "4").id().to_owned()
    };
    let original = id("VKYC_USER_CALL_STARTED", "2026-03-02T11:00:00Z");
    assert_eq!(id("vkyc_user_call_STARTED", "2027-01-01T00:00:00Z"), original);
    assert_ne!(id("VKYC_USER_CALL_COMPLETED", "2026-03-02T11:00:00Z"), original);
}

#[test]
fn a_payer_cannot_cut_a_success_out_of_a_failure_message() {
    let message = "o_2.507FAILEDUPIPayment unsuccessful";
    let order = "orderId=o_&orderAmount=2.50";
    let real =
        format!("{order}&referenceId=7&txStatus=FAILED&paymentMode=UPI&txMsg=Payment+unsuccessful");
    assert_eq!(data(&accepted(PaymentsLegacy, &real, message))["tx_status"], "FAILED");

    let recut = format!("{order}&referenceId=7FAILEDUPIPayment+un&txStatus=success&txMsg=ful");
    let event = accepted(PaymentsLegacy, &recut, message);
    assert_eq!(event.event_type(), "UNKNOWN");
    assert_eq!(
        event.warnings(),
        ["data.reference_id: expected only digits in a successful payment"]
    );

    let cancelled = format!("{order}&referenceId=N%2FA&txStatus=CANCELLED");
    let event = accepted(PaymentsLegacy, &cancelled, "o_2.50N/ACANCELLED");
    assert_eq!(event.event_type(), "PAYMENT_NOTIFICATION");
}
