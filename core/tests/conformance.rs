//! Runs the vectors that every language shares.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use cashfree_webhooks::{ConfigurationError, ErrorCode, Verifier};
use serde_json::Value;
use std::fs;
use std::time::{Duration, UNIX_EPOCH};

fn vectors() -> Vec<Value> {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/vectors")).unwrap();
    folder
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "json"))
        .flat_map(|path| serde_json::from_slice::<Vec<Value>>(&fs::read(path).unwrap()).unwrap())
        .collect()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().unwrap().iter()
}

fn verifier(vector: &Value) -> Result<Verifier, ConfigurationError> {
    let mut builder = Verifier::builder().source(text(&vector["source"]).parse()?);
    for secret in items(&vector["secrets"]) {
        builder = builder.secret(text(secret));
    }
    if let Some(seconds) = vector["options"].get("tolerance") {
        builder = builder.tolerance(seconds.as_f64().map(Duration::from_secs_f64));
    }
    if let Some(limit) = vector["options"]["max_body_bytes"].as_u64() {
        builder = builder.max_body_bytes(limit as usize);
    }
    builder.build()
}

fn body(vector: &Value) -> Vec<u8> {
    let mut body = match vector["body"].as_str() {
        Some(body) => body.into(),
        None => STANDARD.decode(text(&vector["body_base64"])).unwrap(),
    };
    if let Some(length) = vector["padded_to"].as_u64() {
        body.resize(length as usize, b' ');
    }
    body
}

/// The event's JSON, or the error's code and hint.
fn outcome(vector: &Value) -> Result<Value, (&'static str, String)> {
    let headers = items(&vector["headers"]).map(|pair| (text(&pair[0]), text(&pair[1])));
    let now = UNIX_EPOCH + Duration::from_millis(vector["now_ms"].as_u64().unwrap());
    let event = verifier(vector)
        .map_err(|error| (error.code().as_str(), error.hint().to_owned()))?
        .verify(&body(vector), headers, now)
        .map_err(|error| (error.code().as_str(), error.hint().to_owned()))?;
    assert_eq!(event.raw(), body(vector), "{}", vector["name"]);
    Ok(serde_json::from_str(&event.to_json()).unwrap())
}

#[test]
fn every_vector_has_its_outcome() {
    let vectors = vectors();
    assert!(!vectors.is_empty());
    for vector in &vectors {
        let name = &vector["name"];
        match outcome(vector) {
            Ok(event) => assert_eq!(event, vector["event"], "{name}"),
            Err((code, hint)) => {
                assert_eq!(code, vector["error"], "{name}");
                assert!(
                    items(&vector["hint"]).all(|part| hint.contains(text(part))),
                    "{name}: {hint}"
                );
            }
        }
    }
    println!("{} vectors", vectors.len());
}

#[test]
fn every_refusal_of_a_verifier_has_a_vector() {
    let vectors = vectors();
    // Only a receiver knows the sender's address.
    for code in ErrorCode::ALL.iter().filter(|code| **code != ErrorCode::IpNotAllowed) {
        assert!(vectors.iter().any(|vector| vector["error"] == code.as_str()), "{code}");
    }
}
