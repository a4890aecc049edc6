//! `cashfree-webhooks verify` on any file: the readers of saved requests, then the diagnosis. The
//! first byte chooses the source, and the second a form whose `~`s the input's parts fill. Bytes
//! from 1 to 5 stand for what a fuzzer cannot find: the signature of `BODY`, and what carries it.

#![no_main]

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use cashfree_webhooks::Source;
use cashfree_webhooks_cli::step as cli_step;
use cashfree_webhooks_fuzz::{SECRET, read, signature};
use serde_json::{Value as Json, json};

const TIMESTAMP: &str = "1790000000000";
const BODY: &str = r#"{"a":5.00}"#;

/// Each verifies while its `~`s are empty.
const FORMS: [&str; 9] = [
    "~\x02~\n~\x05~",
    "~curl ~\x03 ~--data-raw $'~\x05~'~",
    "~printf '~\x05~' | curl \x03 ~--data-binary @-~",
    "~curl ^\"~^\" ^\n \x03 ~-d ^\"~^{^\\^\"a^\\^\":5.00~^}^\"~",
    "~curl \x03 ~-d \"{\"\"a\"\":~5.00}\"~",
    "~{~\"headers\":\x04,\"body\":\"~{\\\"a\\\":5.00}\"~}~",
    "{~\"headers\":\x04,\"isBase64Encoded\":true,\"body\":\"~eyJhIjo1LjAwfQ==\"~}",
    "{\"log\":[~{\"headers\":\x04,\"postData\":{~\"text\":\"{\\\"a\\\":5.00}\"}}~]}",
    "{~\"headers\":\x04,\"raw\":\"~\",\"content\":\"{\\\"a\\\":5.00}\"~}",
];

fn file(form: Option<&str>, input: &[u8]) -> Vec<u8> {
    let signature = signature([TIMESTAMP, BODY].concat().as_bytes());
    let headers = [("x-webhook-timestamp", TIMESTAMP), ("x-webhook-signature", &signature)];
    let tokens = [
        signature.clone(),
        headers.map(|(name, value)| format!("{name}: {value}\n")).concat(),
        headers.map(|(name, value)| format!("-H \"{name}: {value}\"")).join(" "),
        json!(headers).to_string(),
        BODY.to_owned(),
    ];
    let mut parts = input.split(|byte| *byte == b'~');
    let filled = form.map_or(input.to_vec(), |form| {
        let fill = |fixed: &str| [fixed.as_bytes(), parts.next().unwrap_or_default()].concat();
        form.split('~').flat_map(fill).collect()
    });
    let expand = |byte: u8| match tokens.get(usize::from(byte).wrapping_sub(1)) {
        Some(token) => token.as_bytes().to_vec(),
        None => vec![byte],
    };
    filled.into_iter().flat_map(expand).collect()
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [source, form, input @ ..] = input else { return };
    let source = Source::ALL[usize::from(*source) % Source::ALL.len()];
    let form = FORMS.get(usize::from(*form) % (FORMS.len() + 1)).copied();
    let transcript = json!({
        "arguments": ["verify", "saved.txt", "--source", source.as_str()],
        "secret": SECRET,
        "now_ms": 1_790_000_000_000_i64,
        "outcomes": [{ "data": STANDARD.encode(file(form, input)) }],
    });
    let step: Json = serde_json::from_str(&cli_step(&transcript.to_string())).unwrap();
    let [stdout, stderr] = ["stdout", "stderr"].map(|stream| step[stream].as_str().unwrap());
    for text in [stdout, stderr] {
        assert!(!text.contains(SECRET));
        assert!(text.chars().all(|character| character == '\n' || !character.is_control()));
    }
    // Whatever the file names, the host is asked to open or send nothing more.
    assert_eq!(step["action"]["do"], "exit");
    match step["action"]["code"].as_u64() {
        Some(0) => {
            let event: Json = serde_json::from_str(stdout).unwrap();
            assert_eq!(event["id"], read(source, BODY.as_bytes()).unwrap().id());
        }
        code => {
            assert!(matches!(code, Some(1 | 2)) && !stderr.is_empty());
            assert!(form.is_none() || !input.is_empty() || source != Source::Payments);
        }
    }
});
