//! Signs a body as a source would.

use super::dialect::form_encode;
use super::tokens::member_values;
use crate::body::{self, Document, Tape};
use crate::catalogue::source::{BodyScheme, SIGNATURE_FIELD, Source};
use crate::error::{ConfigurationError, VerificationError};
use crate::verify::freshness;
use crate::verify::signature::Key;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use std::ops::Range;
use std::time::SystemTime;

/// A delivery, ready to verify or to post.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Signed {
    /// The body that was given, with its `signature` field set if the source signs there.
    pub body: Vec<u8>,
    /// Lower-case names and their values, `content-type` among them.
    pub headers: Vec<(&'static str, String)>,
}

/// Signs a JSON object or a form under the scheme of `source`, at the time `now`.
pub fn sign(
    body: &[u8],
    secret: &str,
    source: Source,
    now: SystemTime,
) -> Result<Signed, ConfigurationError> {
    sign_at_ms(body, secret, source, freshness::epoch_ms(now))
}

/// As [`sign`], with the time in epoch milliseconds.
pub fn sign_at_ms(
    body: &[u8],
    secret: &str,
    source: Source,
    now_ms: i64,
) -> Result<Signed, ConfigurationError> {
    let key = Key::new(secret)?;
    let content_type = match body::parse(body) {
        Ok(document) if document.is_flat_form => "application/x-www-form-urlencoded",
        _ => "application/json",
    };
    let mut signed =
        Signed { body: body.to_vec(), headers: vec![("content-type", content_type.into())] };
    match source.body_scheme() {
        None => signed.add_header_pair(&key, source, now_ms)?,
        Some(scheme) => signed.sign_values(&key, scheme).map_err(|refusal| {
            let cause = refusal.message().trim_end_matches('.');
            let expected =
                format!("a JSON object or a form that source \"{source}\" can sign. {cause}");
            ConfigurationError::invalid_option("body", &expected)
        })?,
    }
    Ok(signed)
}

impl Signed {
    fn add_header_pair(
        &mut self,
        key: &Key,
        source: Source,
        now_ms: i64,
    ) -> Result<(), ConfigurationError> {
        let timestamp = now_ms.to_string();
        if freshness::parse_timestamp(timestamp.as_bytes()) != Ok(now_ms) {
            return Err(ConfigurationError::invalid_option("now", "a time from 2002 to 2285"));
        }
        let signature = STANDARD.encode(key.mac(&[timestamp.as_bytes(), &self.body]));
        let names = match source {
            Source::Baas => ["x-cashfree-timestamp", "x-cashfree-signature"],
            _ => ["x-webhook-timestamp", "x-webhook-signature"],
        };
        self.headers.extend(names.into_iter().zip([timestamp, signature]));
        Ok(())
    }

    fn sign_values(&mut self, key: &Key, scheme: BodyScheme) -> Result<(), VerificationError> {
        let mut document = body::parse(&self.body)?;
        let (is_form, field) = (document.is_flat_form, field_index(&document));
        let signature = STANDARD.encode(key.mac(&[&scheme.signed_message(&mut document)?]));
        let is_in_header = scheme == BodyScheme::NestedValues;
        if field.is_some() || !is_in_header {
            let edit = if is_form { form_edit } else { json_edit };
            let (place, text) = edit(&self.body, field, &signature);
            self.body.splice(place, text.into_bytes());
        }
        if is_in_header {
            self.headers.push(("x-cashfree-signature", signature));
        }
        Ok(())
    }
}

/// Which of the top-level members is the signature.
fn field_index(document: &Document) -> Option<usize> {
    (document.tape.children(Tape::ROOT))
        .position(|(_, item)| document.bytes(item.key) == SIGNATURE_FIELD.as_bytes())
}

/// The bytes to replace, and their replacement.
type Edit = (Range<usize>, String);

fn json_edit(json: &[u8], field: Option<usize>, signature: &str) -> Edit {
    let values = member_values(json);
    if let Some(value) = field.and_then(|index| values.get(index)) {
        return (value.clone(), format!("\"{signature}\""));
    }
    let (end, comma) = match values.last() {
        Some(last) => (last.end, ","),
        None => (json.trim_ascii_end().len() - 1, ""),
    };
    (end..end, format!("{comma}\"{SIGNATURE_FIELD}\":\"{signature}\""))
}

fn form_edit(form: &[u8], field: Option<usize>, signature: &str) -> Edit {
    let (form, encoded) = (form.trim_ascii_end(), form_encode(signature));
    let mut next = 0;
    let mut values = form.split(|byte| *byte == b'&').filter_map(|pair| {
        let start = next;
        next += pair.len() + 1;
        let name = pair.iter().take_while(|byte| **byte != b'=').count();
        (!pair.is_empty()).then_some(start + name..start + pair.len())
    });
    match field.and_then(|index| values.nth(index)) {
        Some(value) => (value, format!("={encoded}")),
        None => (form.len()..form.len(), format!("&{SIGNATURE_FIELD}={encoded}")),
    }
}
