//! Hostile bodies of up to 1 MiB finish within a stated multiple of their size in memory.

mod kit;

use cap::Cap;
use cashfree_webhooks::{ErrorCode, Source};
use kit::*;
use peak_alloc::PeakAlloc;
use std::sync::Mutex;

const MIB: usize = 1 << 20;

/// The most memory that anyone can make a verifier take, in bodies.
const FORGED_MULTIPLE: usize = 5;

/// The most that a holder of the secret can.
const AUTHENTIC_MULTIPLE: usize = 120;

/// A refusal by the header scheme takes this much, whatever the body.
const REFUSAL_BYTES: usize = 64 << 10;

#[global_allocator]
static ALLOCATOR: Cap<PeakAlloc> = Cap::new(PeakAlloc, 512 * MIB);

/// The allocator counts for the whole process, so the tests take turns.
fn take_turn() -> impl Drop {
    static TURN: Mutex<()> = Mutex::new(());
    TURN.lock().unwrap_or_else(|poisoned| poisoned.into_inner())
}

/// Verifies, and gives the most bytes that were in use at once beyond those at the start.
fn measure(source: Source, body: &[u8], headers: &[(&str, String)]) -> (Outcome, usize) {
    let verifier = verifier(source);
    let before = PeakAlloc.current_usage();
    PeakAlloc.reset_peak_usage();
    let outcome = verifier.verify(body, headers.iter().map(|(name, value)| (name, value)), now());
    std::hint::black_box(outcome.as_ref().map(|event| event.key()).ok());
    (outcome, PeakAlloc.peak_usage().saturating_sub(before))
}

/// A head, a piece to repeat and a tail. In the piece, `#` is a short name that never repeats.
type Pattern = (&'static str, &'static str, &'static str);

/// Leaves room within `size` for a signature field.
fn body_of((head, piece, tail): Pattern, size: usize) -> Vec<u8> {
    let mut body = head.as_bytes().to_vec();
    if !piece.contains(['#', '~']) {
        body.extend(piece.repeat((size - 100 - head.len() - tail.len()) / piece.len()).as_bytes());
    }
    for index in 0_usize.. {
        let digits = std::iter::successors(Some(index), |rest| Some(rest / 26).filter(|n| *n > 0));
        let name: String = digits.map(|rest| char::from(b'a' + (rest % 26) as u8)).collect();
        let piece = piece.replace('#', &name);
        if body.len() + piece.len() + tail.len() > size - 100 {
            break;
        }
        body.extend(piece.bytes().map(|byte| if byte == b'~' { 0xff } else { byte }));
    }
    body.extend(tail.bytes());
    body
}

/// An unoptimised build takes seconds over each full-size body, so most patterns run smaller.
fn sized(patterns: &[Pattern]) -> impl Iterator<Item = (Pattern, usize)> {
    let is_plainest =
        |(_, piece, _): &&Pattern| ["&#", "1,", "{},", r#""x#":1,"#, r#""":1,"#].contains(piece);
    let full = patterns.iter().filter(is_plainest).map(|pattern| (*pattern, MIB));
    patterns.iter().map(|pattern| (*pattern, MIB / 16)).chain(full)
}

/// `~` stands for a byte that is not UTF-8.
const SHAPES: &[Pattern] = &[
    ("z=1", "&#=", ""),
    ("z=1", "&#", ""),
    ("z=1", "&a", ""),
    ("z=1", "&cf_#=1", ""),
    ("z=1", "&data[#]=1", ""),
    ("z=1", "&data[a][]=1", ""),
    ("z=1", "&data.#.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a", ""),
    ("z=1", "&data.#..............................................................", ""),
    ("z=1", "&data[#][][][][][][][][][][][][][][][][][][][][][][][][][][][][][][][][][][][][]", ""),
    ("data", "[a]", "=1"),
    ("z=", "%", ""),
    ("data={\"a\":[", "1,", "1]}"),
    (r#"{"data":{"a":["#, "1,", "1]}}"),
    (r#"{"data":{"a":["#, "{},", "1]}}"),
    (r#"{"data":{"a":["#, "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]]]]],", "1]}}"),
    (r#"{"data":{"#, r#""x#":1,"#, r#""z":1}}"#),
    (r#"{"data":{"#, r#""aA#":1,"#, r#""z":1}}"#),
    (r#"{"data":{"#, r#""":1,"#, r#""z":1}}"#),
    ("{", r#""x#":1,"#, r#""z":1}"#),
    (r#"{"data":{"a":""#, r"\ud800", r#""}}"#),
    (r#"{"data":{"a":""#, "~", r#""}}"#),
];

/// Bodies within the limit on fields, whose one long text is copied most often.
const LONG_TEXTS: &[Pattern] = &[
    ("cf_a=", "x", "&orderId=1&z=1"),
    ("orderId=", "x", "&txMsg=1"),
    ("data[", "x", "]=1"),
    ("data[a]=", "x", "&data[b]=1"),
    (r#"data={"a":"\n"#, "x", r#"","b":1}"#),
    (r#"data={"a":"\n"#, "x", r#"","b":"\n"}&merchant={"a":"\n"}"#),
    (r#"{"cf_a":"\n"#, "x", r#"","z":1}"#),
    (r#"{"data":{"a":"\n"#, "x", r#"","b":[1]}}"#),
    (r#"{"data":{"a":{"\n"#, "x", r#"":1},"b":1}}"#),
];

const REFUND: &str = r#"{"type":"REFUND_STATUS_WEBHOOK","data":{"#;
const DETAILS: &str =
    r#"{"type":"PAYMENT_VERIFICATION_UPDATE","data":{"cf_payment_id":1,"required_details":["#;
const INCIDENT: &str =
    r#"{"type":"HEALTH_ALERT","data":{"incident_id":1,"payment_mode":"UPI","issuers":["#;

/// Bodies that cost most when read as their declared type.
const TYPED_SHAPES: &[Pattern] = &[
    (DETAILS, "{},", "{}]}}"),
    (DETAILS, r#"{"":1},"#, "{}]}}"),
    (DETAILS, "1,", "{}]}}"),
    (INCIDENT, "1,", "1]}}"),
    (REFUND, r#""refund":{},"#, r#""z":1}}"#),
    (REFUND, r#""refund":{"cf_refund_id":1,"":1},"#, r#""z":1}}"#),
    (
        r#"{"type":"REFUND_STATUS_WEBHOOK","data":{"refund":{"#,
        r#""refund_amount":1e40,"#,
        r#""z":1}}}"#,
    ),
    (r#"{"type":"REFUND_STATUS_WEBHOOK","data":{"refund":{"refund_amount":"#, "9", "e40}}}"),
];

#[test]
fn the_header_scheme_refuses_without_reading_the_body() {
    let _turn = take_turn();
    for pattern in [("z=1", "&a", ""), (r#"{"a":["#, "1,", "1]}")] {
        let (outcome, peak) = measure(Source::Payments, &body_of(pattern, MIB), &headers("other"));
        assert_eq!(code(outcome), Some(ErrorCode::SignatureMismatch));
        assert!(peak < REFUSAL_BYTES, "{pattern:?} took {peak} bytes");
    }
}

#[test]
fn a_body_over_the_limit_is_not_read() {
    let _turn = take_turn();
    let body = b"a=1&".repeat(4 * MIB);
    for source in Source::ALL {
        let (outcome, peak) = measure(*source, &body, &[]);
        assert_eq!(code(outcome), Some(ErrorCode::BodyTooLarge));
        assert!(peak < REFUSAL_BYTES, "{source} took {peak} bytes");
    }
}

#[test]
fn nesting_stops_at_the_limit() {
    let _turn = take_turn();
    for pattern in [(r#"{"a":"#, "[", ""), ("", r#"{"a":"#, "")] {
        let body = body_of(pattern, MIB);
        for source in BODY_SOURCES.into_iter().chain([Source::Payments]) {
            let (outcome, peak) = measure(source, &body, &headers(&body));
            assert_eq!(outcome.unwrap_err().message(), "The body is nested more than 64 deep.");
            assert!(peak < 3 * MIB, "{source} took {peak} bytes");
        }
    }
}

#[test]
fn a_huge_exponent_is_not_spelt_out() {
    let _turn = take_turn();
    for amount in ["1e999999999", "1e-999999999", "\"1E+999999999999999999999\""] {
        let body = PAYMENT.replace("170", amount);
        let (outcome, peak) = measure(Source::Payments, body.as_bytes(), &headers(&body));
        assert_eq!(
            outcome.unwrap().warnings(),
            ["data.payment.payment_amount: expected an amount"]
        );
        assert!(peak < REFUSAL_BYTES, "{amount} took {peak} bytes");
    }
}

#[test]
fn the_older_schemes_parse_a_forgery_in_bounded_memory() {
    let _turn = take_turn();
    let mut worst = 0;
    let names: String = (0..990).map(|index| format!("n{index}&")).collect();
    let crowded = format!(r#"{names}data={{"b":[{}1],"a":"\n"#, "1,".repeat(990));
    for pattern in SHAPES.iter().chain(LONG_TEXTS).chain([&(&*crowded.leak(), "x", r#""}"#)]) {
        let mut body = body_of(*pattern, MIB);
        if body[0] == b'{' {
            body.splice(1..1, format!(r#""signature":"{}","#, signature("other")).bytes());
        } else {
            body.extend(format!("&signature={}", signature("other")).bytes());
        }
        for source in BODY_SOURCES {
            let (outcome, peak) = measure(source, &body, &[]);
            assert!(matches!(
                code(outcome),
                Some(ErrorCode::SignatureMismatch | ErrorCode::InvalidBody)
            ));
            assert!(peak < FORGED_MULTIPLE * MIB, "{pattern:?} took {peak} bytes as {source}");
            worst = worst.max(peak);
        }
    }
    println!("at most {:.2} times the body", worst as f64 / MIB as f64);
}

#[test]
fn an_authentic_body_is_read_in_bounded_memory() {
    let _turn = take_turn();
    for (pattern, size) in sized(SHAPES).chain(sized(TYPED_SHAPES)) {
        let body = body_of(pattern, size);
        let headers = headers(&body);
        let (outcome, peak) = measure(Source::Payments, &body, &headers);
        assert!(outcome.unwrap().warnings().len() <= 257);
        assert!(peak < AUTHENTIC_MULTIPLE * size, "{pattern:?} took {peak} bytes");
    }
}

#[test]
fn a_long_signature_field_is_refused_in_bounded_memory() {
    let _turn = take_turn();
    for pattern in
        [("data[a]=1&signature=", "x", ""), (r#"{"data":{},"signature":"\n"#, "x", r#""}"#)]
    {
        for source in BODY_SOURCES {
            let (outcome, peak) = measure(source, &body_of(pattern, MIB), &[]);
            assert!(outcome.is_err() && peak < FORGED_MULTIPLE * MIB, "{source} took {peak} bytes");
        }
    }
}
