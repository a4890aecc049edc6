//! `sign`

use crate::arguments::Arguments;
use crate::host::{Host, Stop};
use crate::problem::{Exit, Problem};
use crate::request::Request;
use crate::terminal::printable_body;
use crate::url::Url;
use crate::{encoding, saved, secret};
use cashfree_webhooks::testing::{Signed, sign_at_ms};
use cashfree_webhooks::{Source, Verifier};
use serde_json::{Map, json};

pub fn run(host: &mut Host, arguments: &Arguments) -> Result<Exit, Stop> {
    let url = arguments.curl_url.as_deref().map(Url::parse).transpose()?;
    let (secret, mut notes) = secret::for_signing(host, arguments)?;
    let path = arguments.operand(0);
    let name = if path == "-" { "the body" } else { path };
    let file = host.read(path, name)?;
    let source = arguments.source();
    let now_ms = arguments.now_ms.unwrap_or(host.now_ms);
    // Headers alone go with the file as it is, so it can be decoded only if the body is printed.
    let prints_body = url.is_some() || signs_in_body(source);
    let (body, decoding) = body_of(file, name, source, prints_body)?;
    notes.extend(decoding);
    let signed = sign_at_ms(&body, &secret, source, now_ms)?;

    let verifier = Verifier::builder().secret(&secret).source(source).build()?;
    let refusal = |body: &[u8]| verifier.verify_at_ms(body, signed.headers.clone(), now_ms).err();
    if let Some(refusal) = refusal(&signed.body) {
        notes.push(format!("A verifier will refuse this. {}", refusal.message()));
    }
    let Signed { headers, body: signed_body, .. } = &signed;
    let curl = url.map(|url| Request::new(&url, signed.clone()).curl());
    if arguments.as_json {
        let headers: Map<_, _> =
            headers.iter().map(|(name, value)| ((*name).into(), json!(value))).collect();
        let body = str::from_utf8(signed_body).ok();
        let result =
            json!({ "ok": true, "headers": headers, "body": body, "curl": curl, "notes": notes });
        host.stdout.json(&result);
        return Ok(Exit::Ok);
    }
    if let Some(curl) = curl {
        host.stdout.line(&curl);
    } else if prints_body || *signed_body != body {
        if refusal(printable_body(signed_body).as_bytes()) != refusal(signed_body) {
            let message = "The signed body has bytes that cannot be printed.";
            return Err(Problem::input(message, "Use --curl, which escapes them.").into());
        }
        host.stdout.body(signed_body);
    } else {
        headers.iter().for_each(|(name, value)| host.stdout.line(&format!("{name}: {value}")));
        if body.ends_with(b"\n") {
            notes.push(NEWLINE.into());
        }
    }
    notes.iter().for_each(|note| host.stderr.note(note));
    Ok(Exit::Ok)
}

const NEWLINE: &str = "The body's final newline is signed too. curl keeps it with --data-binary, \
                       and drops it with -d.";

fn signs_in_body(source: Source) -> bool {
    source.signs_values() && source != Source::PartnerLegacy
}

fn body_of(
    file: Vec<u8>,
    name: &str,
    source: Source,
    may_decode: bool,
) -> Result<(Vec<u8>, Option<String>), Problem> {
    let decoded = encoding::decode(&file, name)?;
    if saved::holds_request(&decoded.bytes, source) {
        let message = "This is a whole request, and sign takes a body alone.";
        return Err(Problem::input(message, "Keep only its body, or post it afresh with send."));
    }
    match decoded.saved_as {
        _ if decoded.bytes.is_empty() => {
            Err(Problem::input("The body is empty.", "cashfree-webhooks sample prints one."))
        }
        None => Ok((file, None)),
        Some(_) if may_decode => Ok((decoded.bytes.clone(), decoded.note())),
        Some(how) => Err(Problem::input(
            format!("The file {how}, and Cashfree sends plain UTF-8."),
            "Save it as UTF-8 with no byte-order mark, or use --curl, which converts it.",
        )),
    }
}
