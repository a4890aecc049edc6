//! Properties over generated deliveries. The seeds are fixed, so a failure repeats.

mod kit;

use cashfree_webhooks::{Data, ErrorCode, Source, Verifier};
use fastrand::Rng;
use kit::*;
use serde_json::json;
use std::collections::BTreeMap;

fn text(rng: &mut Rng) -> String {
    let length = rng.usize(1..30);
    let mut character = || if rng.bool() { rng.char('\0'..='\x7f') } else { rng.char(..) };
    (0..length).map(|_| character()).collect()
}

fn digits(rng: &mut Rng, count: std::ops::Range<usize>) -> String {
    (0..rng.usize(count)).map(|_| rng.digit(10)).collect()
}

const TIMESTAMPS: [&str; 6] = [
    TIMESTAMP,
    "1790000000",
    "2026-09-21T14:13:20Z",
    "2026-09-21T14:13:20.25Z",
    "2026-09-21T19:43:20+05:30",
    "2026-09-21T19:43:20+0530",
];

fn bodies(rng: &mut Rng) -> [String; 4] {
    let object = json!({ "a": text(rng) }).to_string();
    [
        format!("\u{feff}{object}"),
        format!(" {object}\n"),
        object,
        format!("Z1={}", encoded(&text(rng))),
    ]
}

/// With no limit on age, only the signature and the forms can refuse.
fn is_accepted(timestamp: &[u8], signature: &[u8], body: &[u8]) -> bool {
    let verifier = Verifier::builder().secret(SECRET).tolerance(None).build().unwrap();
    let headers = [("x-webhook-timestamp", timestamp), ("x-webhook-signature", signature)];
    verifier.verify(body, headers, now()).is_ok()
}

/// Each byte changed, removed and preceded by another; and one more byte at the end.
fn edits(original: &[u8], rng: &mut Rng) -> Vec<Vec<u8>> {
    let mut all = vec![[original, &[rng.u8(..)]].concat()];
    for (index, byte) in original.iter().enumerate() {
        let (before, after) = (&original[..index], &original[index + 1..]);
        for replacement in [&[byte ^ rng.u8(1..)][..], &[], &[rng.u8(..), *byte]] {
            all.push([before, replacement, after].concat());
        }
    }
    all
}

#[test]
fn any_edit_of_the_body_timestamp_or_signature_is_refused() {
    let mut rng = Rng::with_seed(1);
    for timestamp in TIMESTAMPS {
        for body in bodies(&mut rng) {
            let signature = signature([timestamp, &body].concat());
            let parts = [timestamp, &signature, &body].map(str::as_bytes);
            assert!(is_accepted(parts[0], parts[1], parts[2]));
            for part in 0..3 {
                for edit in edits(parts[part], &mut rng) {
                    let mut edited = parts;
                    edited[part] = &edit;
                    assert!(!is_accepted(edited[0], edited[1], edited[2]), "{edit:?}");
                }
            }
        }
    }
}

#[test]
fn no_other_byte_can_stand_anywhere_in_a_signature() {
    let signature = signature([TIMESTAMP, "{}"].concat()).into_bytes();
    for (index, byte) in
        (0..signature.len()).flat_map(|index| (0..=255).map(move |byte| (index, byte)))
    {
        let mut edited = signature.clone();
        edited[index] = byte;
        assert_eq!(is_accepted(TIMESTAMP.as_bytes(), &edited, b"{}"), edited == signature);
    }
}

#[test]
fn no_character_can_move_between_the_timestamp_and_the_body() {
    let mut rng = Rng::with_seed(2);
    for timestamp in TIMESTAMPS {
        for body in bodies(&mut rng) {
            let message = [timestamp, &body].concat().into_bytes();
            let signature = signature(&message);
            for cut in 0..=message.len() {
                let (left, right) = message.split_at(cut);
                assert_eq!(is_accepted(left, signature.as_bytes(), right), cut == timestamp.len());
            }
        }
    }
}

#[test]
fn any_text_signed_with_any_secret_verifies_and_survives() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..500 {
        let secret = format!("<{}>", text(&mut rng).replace(['\0', '\u{fffd}'], ""));
        let note = text(&mut rng);
        let verifier = Verifier::new(&secret).unwrap();
        for body in [json!({ "note": note }).to_string(), format!("note={}", encoded(&note))] {
            let headers = headers_by(&secret, rng.choice(TIMESTAMPS).unwrap(), &body);
            let event = verifier.verify(body.as_bytes(), headers, now()).unwrap();
            assert_eq!((data(&event), event.raw()), (json!({ "note": note }), body.as_bytes()));
        }
    }
}

#[test]
fn sorted_values_verify_in_any_order_until_one_changes() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..300 {
        let fields: BTreeMap<_, _> =
            (0..5).map(|_| (format!("x{}", text(&mut rng)), text(&mut rng))).collect();
        let message: String = fields.values().map(String::as_str).collect();
        let mut pairs: Vec<_> = fields
            .iter()
            .map(|(name, value)| format!("{}={}", encoded(name), encoded(value)))
            .collect();
        rng.shuffle(&mut pairs);
        for source in [Source::PayoutsV1, Source::PartnerLegacy] {
            assert!(post(source, with_signature(&json!(fields).to_string(), &message)).is_ok());
            assert!(post(source, with_signature(&pairs.join("&"), &message)).is_ok());
            let changed = with_signature(&(pairs.join("&") + "0"), &message);
            assert_eq!(code(post(source, changed)), Some(ErrorCode::SignatureMismatch));
        }
    }
}

#[test]
fn amounts_and_ids_survive_digit_for_digit_in_any_spelling() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..1000 {
        let id = format!("{}{}", rng.u8(1..10), digits(&mut rng, 0..40));
        let whole = format!(
            "{}{}{}",
            if rng.bool() { "-" } else { "" },
            rng.u8(1..10),
            digits(&mut rng, 0..30)
        );
        let fraction = format!("{}{}", digits(&mut rng, 1..12), rng.u8(1..10));
        let amount = format!("{whole}.{fraction}");
        let exponent = format!("{whole}{fraction}e-{}", fraction.len());
        let spellings = [
            (id.clone(), format!("{amount}000")),
            (format!("\"{id}\""), format!("\"{amount}\"")),
            (format!("{id}.0"), exponent),
        ];
        for (sent_id, sent_amount) in spellings {
            let payment = format!(r#""cf_payment_id":{sent_id},"payment_amount":{sent_amount}"#);
            let body = PAYMENT.replace(r#""cf_payment_id":71,"payment_amount":170"#, &payment);
            let event = deliver(Source::Payments, body).unwrap();
            let Data::PaymentSuccess(paid) = event.data() else { panic!("{payment}") };
            assert_eq!(paid.payment().cf_payment_id(), id);
            assert_eq!(paid.payment().payment_amount().as_str(), amount);
            assert_eq!(event.id(), format!("payments:PAYMENT_SUCCESS_WEBHOOK:{id}:"));
        }
    }
}
