//! `cashfree-webhooks verify` on any file: the saved-request parser, then the diagnosis. `$` stands
//! for the signature of `BODY`, and `@` for the headers that carry it.

#![no_main]

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use cashfree_webhooks::Source;
use cashfree_webhooks_cli::step as cli_step;
use cashfree_webhooks_fuzz::{SECRET, read, signature};
use serde_json::{Value as Json, json};

const TIMESTAMP: &str = "1790000000000";
const BODY: &str = r#"{"a":5.00}"#;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((choice, input)) = input.split_first() else { return };
    let source = Source::ALL[usize::from(*choice) % Source::ALL.len()];
    let signature = signature([TIMESTAMP, BODY].concat().as_bytes());
    let headers = format!("x-webhook-timestamp: {TIMESTAMP}\nx-webhook-signature: {signature}\n");
    let expand = |byte: &u8| match byte {
        b'$' => signature.as_bytes().to_vec(),
        b'@' => headers.as_bytes().to_vec(),
        _ => vec![*byte],
    };
    let file: Vec<u8> = input.iter().flat_map(expand).collect();
    let transcript = json!({
        "arguments": ["verify", "saved.txt", "--source", source.as_str()],
        "secret": SECRET,
        "now_ms": 1_790_000_000_000_i64,
        "outcomes": [{ "data": STANDARD.encode(file) }],
    });
    let step: Json = serde_json::from_str(&cli_step(&transcript.to_string())).unwrap();
    let [stdout, stderr] = ["stdout", "stderr"].map(|stream| step[stream].as_str().unwrap());
    for text in [stdout, stderr] {
        assert!(!text.contains(SECRET));
        assert!(text.chars().all(|character| character == '\n' || !character.is_control()));
    }
    match step["action"]["code"].as_u64() {
        Some(0) => {
            let event: Json = serde_json::from_str(stdout).unwrap();
            assert_eq!(event["id"], read(source, BODY.as_bytes()).unwrap().id());
        }
        code => assert!(matches!(code, Some(1 | 2)) && !stderr.is_empty()),
    }
});
