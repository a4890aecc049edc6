//! Headers, one `name:value` to a line. `$` stands for the right signature and `@` for its
//! timestamp, since a fuzzer cannot find a MAC.

#![no_main]

use cashfree_webhooks::Source;
use cashfree_webhooks::internal::{HEADER_INITIALS, is_wanted_header};
use cashfree_webhooks_fuzz::{signature, verify};

const TIMESTAMP: &str = "1790000000000";
const BODY: &str = r#"{"type":"WEBHOOK","data":{}}"#;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let signature = signature([TIMESTAMP, BODY].concat().as_bytes());
    let expand = |byte: &u8| match byte {
        b'$' => signature.as_bytes().to_vec(),
        b'@' => TIMESTAMP.into(),
        _ => vec![*byte],
    };
    let headers: Vec<(&[u8], Vec<u8>)> = (input.split(|byte| *byte == b'\n'))
        .filter_map(|line| Some(line.split_at(line.iter().position(|byte| *byte == b':')?)))
        .map(|(name, value)| (name, value[1..].iter().flat_map(expand).collect()))
        .collect();
    let outcome = |headers| {
        verify(Source::Payments, BODY.as_bytes(), headers).map(|event| event.delivery().clone())
    };
    let result = outcome(headers.clone());

    // A binding passes on only the wanted headers, and a framework may reorder them.
    let is_wanted =
        |name: &[u8]| is_wanted_header(name) && HEADER_INITIALS.as_bytes().contains(&name[0]);
    assert_eq!(
        result,
        outcome(headers.iter().rev().filter(|(name, _)| is_wanted(name)).cloned().collect())
    );

    let says = |pair: &str, part: &str, expected: &str| {
        let wanted = format!("x-{pair}-{part}");
        let mut values = (headers.iter())
            .filter(|(name, _)| {
                let name = String::from_utf8_lossy(name).to_ascii_lowercase().replace('_', "-");
                name.strip_prefix("http-").unwrap_or(&name) == wanted
            })
            .flat_map(|(_, value)| value.split(|byte| *byte == b','))
            .peekable();
        values.peek().is_some() && values.all(|value| value.trim_ascii() == expected.as_bytes())
    };
    match result {
        Ok(delivery) => {
            let is_signed =
                |pair| says(pair, "signature", &signature) && says(pair, "timestamp", TIMESTAMP);
            assert!(is_signed("webhook") || is_signed("cashfree"));
            let mut unsigned = delivery.version.iter().chain(&delivery.idempotency_key);
            assert!(unsigned.all(|text| text.bytes().all(|byte| byte.is_ascii_graphic())));
        }
        Err(error) => assert!(!error.to_string().contains(&signature)),
    }
});
