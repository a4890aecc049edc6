//! `sample`

use crate::arguments::Arguments;
use crate::host::{Host, Stop};
use crate::problem::{Exit, Problem};
use cashfree_webhooks::ConfigurationError;
use cashfree_webhooks::testing::{self, Input, Sample};
use serde_json::json;

pub fn run(host: &mut Host, arguments: &Arguments) -> Result<Exit, Stop> {
    let sample = with_overrides(named(arguments.operand(0), arguments)?, arguments)?;
    let body = sample.body();
    if arguments.as_json {
        let (source, name) = (sample.source().as_str(), sample.event_type());
        host.stdout.json(&json!({ "ok": true, "source": source, "type": name, "body": body }));
    } else {
        host.stdout.body(body.as_bytes());
    }
    Ok(Exit::Ok)
}

pub fn named(event_type: &str, arguments: &Arguments) -> Result<Sample, Problem> {
    testing::sample(event_type, arguments.chosen_source).map_err(|error| Problem {
        hint: format!("{} cashfree-webhooks events lists them all.", error.hint()),
        ..error.into()
    })
}

pub fn with_overrides(
    mut sample: Sample,
    arguments: &Arguments,
) -> Result<Sample, ConfigurationError> {
    for (path, value) in &arguments.overrides {
        sample.set(path, if value == "null" { Input::Null } else { value.as_str().into() })?;
    }
    Ok(sample)
}
