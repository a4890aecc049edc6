//! The operations behind the package's small functions.

use crate::Answer;
use crate::reply::{Failure, Reply};
use crate::request::Request;
use cashfree_webhooks::incident::{self, Filter};
use cashfree_webhooks::{ConfigurationError, Value, to_minor_units};

pub fn minor_units(request: &mut Request<'_>) -> Answer {
    Ok(Reply::of(Value::Int(to_minor_units(request.text(), request.text())?)))
}

pub fn affects(request: &mut Request<'_>) -> Answer {
    let (instruments, instrument) = (request.text(), request.text().parse()?);
    let filter = Filter {
        issuer: request.optional(),
        card_type: request.optional(),
        card_scheme: request.optional(),
    };
    Ok(Reply::of(Value::Bool(incident::affects_json(instruments, instrument, filter))))
}

/// The core's wording for a mistake that only JavaScript can see.
pub fn mistake(request: &mut Request<'_>) -> Failure {
    let (kind, detail) = (request.text(), request.text());
    Failure::from(match kind {
        "secret" => ConfigurationError::invalid_secret(detail),
        "body" => ConfigurationError::body_not_raw(detail),
        _ => ConfigurationError::body_consumed(detail),
    })
}
