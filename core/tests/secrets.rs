//! Secrets and the other settings of a verifier.

mod kit;

use cashfree_webhooks::ConfigurationCode::{InvalidOption, InvalidSecret};
use cashfree_webhooks::internal::HostOptions;
use cashfree_webhooks::{
    ConfigurationError, ErrorCode, Event, Source, VerificationError, Verifier, VerifierBuilder,
};
use kit::*;

fn verify(verifier: &Verifier, signed_by: &str) -> Outcome {
    verifier.verify(PAYMENT.as_bytes(), headers_by(signed_by, TIMESTAMP, PAYMENT), now())
}

#[test]
fn a_secret_that_anyone_could_guess_is_refused() {
    for secret in
        ["", " \r\n", "\u{feff}", "undefined", "null", " None\n", "\0\0", "a\0b\0", "\u{fffd}k"]
    {
        assert_eq!(Verifier::new(secret).unwrap_err().code(), InvalidSecret, "{secret:?}");
        let among_others = Verifier::builder().secret("a").secret(secret).secret("b").build();
        assert_eq!(among_others.unwrap_err().code(), InvalidSecret, "{secret:?}");
    }
    assert_eq!(Verifier::builder().build().unwrap_err().code(), InvalidSecret);
}

#[test]
fn only_the_whitespace_around_a_secret_is_dropped() {
    for configured in ["a B\n", "\t a B\r\n", "\u{feff}a B", "a B\u{a0}"] {
        let verifier = Verifier::new(configured).unwrap();
        assert!(verify(&verifier, "a B").is_ok());
        for other in [configured, "aB", "a b"] {
            assert_eq!(code(verify(&verifier, other)), Some(ErrorCode::SignatureMismatch));
        }
    }
}

#[test]
fn a_secret_of_any_length_or_script_is_its_utf8_bytes() {
    for secret in ["k".into(), "कुंजी".into(), "k".repeat(64), "k".repeat(65), "k".repeat(999)]
    {
        assert!(verify(&Verifier::new(&secret).unwrap(), &secret).is_ok());
    }
}

#[test]
fn the_event_says_which_secret_matched() {
    let secrets = ["new", "old", "oldest"];
    let verifier =
        secrets.into_iter().fold(Verifier::builder(), VerifierBuilder::secret).build().unwrap();
    for (index, secret) in secrets.into_iter().enumerate() {
        assert_eq!(verify(&verifier, secret).unwrap().delivery().secret_index, index);
    }
    assert_eq!(code(verify(&verifier, "other")), Some(ErrorCode::SignatureMismatch));
}

#[test]
fn debug_output_has_settings_but_no_secret_or_data() {
    let verifier = verifier(Source::Payments);
    assert_eq!(
        format!("{verifier:?}"),
        "Verifier { source: Payments, tolerance: Some(300s), max_body_bytes: 1048576, .. }"
    );
    assert_eq!(
        format!("{:?}", verify(&verifier, SECRET).unwrap()),
        r#"Event { type: "PAYMENT_SUCCESS_WEBHOOK", id: "payments:PAYMENT_SUCCESS_WEBHOOK:71:", .. }"#
    );
}

#[test]
fn no_error_holds_a_secret_a_signature_or_the_body() {
    let refusal = verify(&verifier(Source::Payments), "other").unwrap_err();
    let mistake = Verifier::new(&format!("{SECRET}\0")).unwrap_err();
    let shown = format!("{refusal} {refusal:?} {mistake} {mistake:?}");
    let (expected, sent) = (&headers(PAYMENT)[1].1, &headers_by("other", TIMESTAMP, PAYMENT)[1].1);
    for private in [SECRET, expected, sent, "order_1"] {
        assert!(!shown.contains(private));
    }
}

#[test]
fn the_size_limit_is_exact_and_comes_first() {
    let limited = |bytes| Verifier::builder().secret(SECRET).max_body_bytes(bytes).build();
    let exact = limited(PAYMENT.len()).unwrap();
    assert_eq!(exact.max_body_bytes(), PAYMENT.len());
    assert!(verify(&exact, SECRET).is_ok());
    let short = limited(PAYMENT.len() - 1).unwrap();
    assert_eq!(code(verify(&short, SECRET)), Some(ErrorCode::BodyTooLarge));
    assert_eq!(
        code(short.verify(PAYMENT.as_bytes(), NO_HEADERS, now())),
        Some(ErrorCode::BodyTooLarge)
    );
    assert!(limited(1 << 28).is_ok());
    for bytes in [0, (1 << 28) + 1] {
        assert_eq!(limited(bytes).unwrap_err().code(), InvalidOption);
    }
}

#[test]
fn a_host_number_that_is_not_a_setting_is_refused() {
    let good = HostOptions { source: "ppi", tolerance_seconds: Some(0.0), max_body_bytes: 9.0 };
    assert_eq!(good.verifier([SECRET]).unwrap().source(), Source::Ppi);
    let mut bad =
        vec![HostOptions { source: "PPI", ..good }, HostOptions { max_body_bytes: 1.5, ..good }];
    for number in [f64::NAN, f64::INFINITY, -1.0, 1e300] {
        bad.push(HostOptions { tolerance_seconds: Some(number), ..good });
        bad.push(HostOptions { max_body_bytes: number, ..good });
    }
    for options in bad {
        assert_eq!(options.verifier([SECRET]).unwrap_err().code(), InvalidOption, "{options:?}");
    }
}

#[test]
fn one_verifier_serves_many_threads() {
    fn is_shareable<T: Send + Sync + 'static>() {}
    is_shareable::<(Verifier, Event, VerificationError, ConfigurationError)>();

    let verifier = &verifier(Source::Payments);
    std::thread::scope(|scope| {
        for thread in 0..8 {
            scope.spawn(move || {
                for id in (0..100).map(|round| (thread * 100 + round).to_string()) {
                    let body = PAYMENT.replace("71", &id);
                    let event = verifier.verify(body.as_bytes(), headers(&body), now()).unwrap();
                    assert_eq!(data(&event)["payment"]["cf_payment_id"], id);
                }
            });
        }
    });
}
