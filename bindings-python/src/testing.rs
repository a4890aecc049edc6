//! The functions behind `cashfree_webhooks.testing`.

use crate::arguments::{self, Headers, Name, sequence};
use crate::errors::{guarded, invalid_option, mistake};
use crate::values::decimal_type;
use cashfree_webhooks::ConfigurationError;
use cashfree_webhooks::testing::{self, Input, Suspect};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyFloat, PyInt, PyString};

/// Stops at a value that holds itself.
const MAX_DEPTH: usize = 64;

type Pairs = Vec<(&'static str, String)>;

/// The body, and the headers' names and values.
#[pyfunction]
pub fn _sign(
    body: &Bound<'_, PyAny>,
    secret: &Bound<'_, PyAny>,
    source: Name,
    now: Option<&Bound<'_, PyAny>>,
) -> PyResult<(Vec<u8>, Pairs)> {
    if sequence(secret).is_some() {
        return Err(mistake(ConfigurationError::invalid_secret("is a list, and sign takes one")));
    }
    let (body, secrets) = (arguments::body(body)?, arguments::secrets(secret)?);
    let (source, now_ms) = (source.0.parse().map_err(mistake)?, arguments::now_ms(now)?);
    let secret = secrets.first().map_or("", |secret| secret.as_str());
    let signed =
        guarded(|| testing::sign_at_ms(body.as_ref(), secret, source, now_ms).map_err(mistake))?;
    Ok((signed.body, signed.headers))
}

#[pyfunction]
pub fn _sample(
    name: Name,
    source: Option<Name>,
    overrides: &Bound<'_, PyAny>,
) -> PyResult<Vec<u8>> {
    let source = source.map(|source| source.0.parse()).transpose().map_err(mistake)?;
    let overrides = read_overrides(overrides)?;
    guarded(|| {
        let mut sample = testing::sample(&name.0, source).map_err(mistake)?;
        for (path, value) in overrides {
            sample.set(&path, value).map_err(mistake)?;
        }
        Ok(sample.body().into_bytes())
    })
}

/// A payment with this id or, given a payment's body, a refund of it.
#[pyfunction]
pub fn _sample_for_order(
    id: &str,
    payment: Option<&Bound<'_, PyAny>>,
    overrides: &Bound<'_, PyAny>,
) -> PyResult<Vec<u8>> {
    let (payment, overrides) =
        (payment.map(arguments::body).transpose()?, read_overrides(overrides)?);
    guarded(|| {
        let body = match &payment {
            None => testing::orders::payment(id, overrides),
            Some(payment) => testing::orders::refund(id, payment.as_ref(), overrides),
        };
        body.map(String::into_bytes).map_err(mistake)
    })
}

pub fn read_overrides(overrides: &Bound<'_, PyAny>) -> PyResult<Vec<(String, Input)>> {
    match input(overrides, 0)? {
        Input::Map(overrides) => Ok(overrides),
        _ => Err(not_overrides()),
    }
}

fn not_overrides() -> PyErr {
    invalid_option(
        "overrides",
        "a mapping from paths to None, bool, int, Decimal, str, datetime, lists or mappings",
    )
}

fn input(value: &Bound<'_, PyAny>, depth: usize) -> PyResult<Input> {
    let py = value.py();
    let written = |spec: &str| value.call_method1("__format__", (spec,))?.extract();
    Ok(if depth > MAX_DEPTH {
        return Err(invalid_option("overrides", &format!("nested less than {MAX_DEPTH} deep")));
    } else if value.is_none() {
        Input::Null
    } else if let Ok(truth) = value.cast::<PyBool>() {
        Input::Bool(truth.is_true())
    } else if let Ok(text) = value.cast::<PyString>() {
        Input::Text(text.to_string_lossy().into())
    } else if value.is_instance_of::<PyInt>() {
        Input::Number(written("d")?)
    } else if value.is_instance(decimal_type(py)?)? {
        Input::Number(value.str()?.extract()?)
    } else if value.is_instance_of::<PyFloat>() {
        Input::Float(written("")?)
    } else if value.is_instance(&py.import("datetime")?.getattr("date")?)? {
        Input::Time(value.call_method0("isoformat")?.extract()?)
    } else if let Some(items) = sequence(value) {
        Input::List(items.iter().map(|item| input(item, depth + 1)).collect::<PyResult<_>>()?)
    } else {
        let member = |key: PyResult<Bound<'_, PyAny>>| {
            let key = key?;
            Ok((key.str()?.to_string_lossy().into(), input(&value.get_item(key)?, depth + 1)?))
        };
        let keys = value.call_method0("keys").map_err(|_| not_overrides())?;
        Input::Map(keys.try_iter()?.map(member).collect::<PyResult<_>>()?)
    })
}

/// The verdict, the summary, the whole report, and each finding's code and message.
#[pyfunction]
pub fn _diagnose(
    body: &Bound<'_, PyAny>,
    was_parsed: bool,
    headers: &Bound<'_, PyAny>,
    secret: &Bound<'_, PyAny>,
    source: Name,
    now: Option<&Bound<'_, PyAny>>,
) -> PyResult<(&'static str, String, String, Pairs)> {
    let py = body.py();
    let (body, headers) = (arguments::body(body)?, Headers::read(headers)?);
    let (source, now_ms) = (source.0.parse().map_err(mistake)?, arguments::now_ms(now)?);
    let secrets = arguments::secrets(secret)?;
    let secrets: Vec<_> = secrets.iter().map(|secret| secret.as_str()).collect();
    let suspect = Suspect { body: body.as_ref(), was_parsed };
    let diagnosis = guarded(|| {
        py.detach(|| testing::diagnose_at_ms(suspect, headers.pairs(), &secrets, source, now_ms))
            .map_err(mistake)
    })?;
    let report = diagnosis.to_string();
    let findings = diagnosis.findings.into_iter().map(|found| (found.code.as_str(), found.message));
    Ok((diagnosis.verdict.as_str(), diagnosis.summary, report, findings.collect()))
}
