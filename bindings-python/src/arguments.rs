//! Takes bodies, headers, secrets and times in the forms that Python programs have them.

use crate::errors::{invalid_option, mistake};
use cashfree_webhooks::ConfigurationError;
use cashfree_webhooks::internal::is_wanted_header;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::pybacked::{PyBackedBytes, PyBackedStr};
use pyo3::types::{
    PyBool, PyByteArray, PyBytes, PyDict, PyInt, PyList, PyMemoryView, PyString, PyTuple,
};
use std::time::{SystemTime, UNIX_EPOCH};
use zeroize::Zeroizing;

/// Bytes that a Python object holds.
pub enum Bytes {
    Binary(PyBackedBytes),
    Text(PyBackedStr),
}

impl AsRef<[u8]> for Bytes {
    fn as_ref(&self) -> &[u8] {
        match self {
            Self::Binary(bytes) => bytes,
            Self::Text(text) => text.as_bytes(),
        }
    }
}

/// `None` if the object is neither bytes nor text.
fn bytes(object: &Bound<'_, PyAny>) -> PyResult<Option<Bytes>> {
    let binary = if let Ok(text) = object.cast::<PyString>() {
        if let Ok(text) = PyBackedStr::try_from(text.clone()) {
            return Ok(Some(Bytes::Text(text)));
        }
        // `surrogateescape` gives back the bytes that could not be decoded.
        let encode = |errors: &str| text.call_method1("encode", ("utf-8", errors));
        encode("surrogateescape").or_else(|_| encode("surrogatepass"))?
    } else if object.is_instance_of::<PyBytes>() {
        object.clone()
    } else if object.is_instance_of::<PyByteArray>() || object.is_instance_of::<PyMemoryView>() {
        object.py().get_type::<PyBytes>().call1((object,))?
    } else {
        return Ok(None);
    };
    Ok(Some(Bytes::Binary(binary.cast_into::<PyBytes>()?.into())))
}

pub fn body(object: &Bound<'_, PyAny>) -> PyResult<Bytes> {
    match bytes(object)? {
        Some(bytes) => Ok(bytes),
        None => Err(mistake(ConfigurationError::body_not_raw(&format!(
            "of type {}",
            object.get_type().name()?
        )))),
    }
}

/// The headers that the core reads.
pub struct Headers(Vec<(Bytes, Bytes)>);

impl Headers {
    pub fn pairs(&self) -> impl Iterator<Item = (&[u8], &[u8])> + Clone {
        self.0.iter().map(|(name, value)| (name.as_ref(), value.as_ref()))
    }

    pub fn read(object: &Bound<'_, PyAny>) -> PyResult<Self> {
        let py = object.py();
        let mut headers = Self(Vec::with_capacity(8));
        if let Ok(dict) = object.cast_exact::<PyDict>() {
            dict.iter().try_for_each(|(name, value)| headers.add(&name, &value))?;
        } else if !object.is_none() {
            // Werkzeug's headers are a slow view of the environ.
            let environ = object
                .getattr_opt(intern!(py, "environ"))?
                .filter(|environ| environ.is_exact_instance_of::<PyDict>());
            if let Some(environ) = environ {
                return Self::read(&environ);
            }
            let items =
                object.getattr_opt(intern!(py, "items"))?.map(|items| items.call0()).transpose()?;
            for pair in items.as_ref().unwrap_or(object).try_iter().map_err(|_| not_headers())? {
                match sequence(&pair?).as_deref() {
                    Some([name, value]) => headers.add(name, value)?,
                    _ => return Err(not_headers()),
                }
            }
        }
        Ok(headers)
    }

    fn add(&mut self, name: &Bound<'_, PyAny>, value: &Bound<'_, PyAny>) -> PyResult<()> {
        // Most headers are not wanted, and this sees that without taking a reference.
        let text = name.cast_exact::<PyString>().ok().and_then(|name| name.to_str().ok());
        if text.is_some_and(|text| !is_wanted_header(text.as_bytes())) {
            return Ok(());
        }
        let wanted = bytes(name)?.ok_or_else(not_headers)?;
        if let Some(value) = bytes(value)? {
            self.0.push((wanted, value));
        } else if value.is_instance_of::<PyInt>() {
            self.add(name, value.str()?.as_any())?;
        } else if let Some(repeats) = sequence(value) {
            repeats
                .iter()
                .filter(|one| sequence(one).is_none())
                .try_for_each(|one| self.add(name, one))?;
        }
        Ok(())
    }
}

fn not_headers() -> PyErr {
    invalid_option(
        "headers",
        "the request's headers: the framework's object, a mapping or a list of pairs",
    )
}

/// The items of a list or a tuple.
pub fn sequence<'py>(object: &Bound<'py, PyAny>) -> Option<Vec<Bound<'py, PyAny>>> {
    match object.cast::<PyTuple>() {
        Ok(tuple) => Some(tuple.iter().collect()),
        Err(_) => object.cast::<PyList>().ok().map(|list| list.iter().collect()),
    }
}

pub fn secrets(object: &Bound<'_, PyAny>) -> PyResult<Vec<Zeroizing<String>>> {
    let one = |secret: &Bound<'_, PyAny>| match bytes(secret)? {
        Some(bytes) => Ok(Zeroizing::new(String::from_utf8_lossy(bytes.as_ref()).into_owned())),
        None if secret.is_none() => Err(mistake(ConfigurationError::invalid_secret("is missing"))),
        None => Err(mistake(ConfigurationError::invalid_secret("is not text"))),
    };
    sequence(object).unwrap_or_else(|| vec![object.clone()]).iter().map(one).collect()
}

/// A number. Anything else is NaN, which the core refuses in its own words.
#[derive(Clone, Copy)]
pub struct Number(pub f64);

impl FromPyObject<'_, '_> for Number {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let number = object.extract::<f64>().ok().filter(|_| !object.is_instance_of::<PyBool>());
        Ok(Self(number.unwrap_or(f64::NAN)))
    }
}

/// An `int`. Anything else is NaN, which the core refuses in its own words.
pub struct Count(pub f64);

impl FromPyObject<'_, '_> for Count {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let is_int = object.is_instance_of::<PyInt>() && !object.is_instance_of::<PyBool>();
        // Python refuses to make a float of a huge one.
        let huge = || Ok::<_, PyErr>(if object.gt(0)? { f64::MAX } else { f64::MIN });
        Ok(Self(if is_int { object.extract().or_else(|_| huge())? } else { f64::NAN }))
    }
}

pub fn switch(name: &str, object: &Bound<'_, PyAny>) -> PyResult<bool> {
    let switch = object.cast::<PyBool>().map_err(|_| invalid_option(name, "True or False"))?;
    Ok(switch.is_true())
}

/// Text. Anything else is empty, which the core refuses in its own words.
pub struct Name(pub String);

impl FromPyObject<'_, '_> for Name {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        Ok(Self(object.extract().unwrap_or_default()))
    }
}

/// An aware `datetime` in epoch milliseconds, or else the present.
pub fn now_ms(now: Option<&Bound<'_, PyAny>>) -> PyResult<i64> {
    let Some(now) = now else {
        return Ok(
            SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_millis() as i64
        );
    };
    let py = now.py();
    let seconds = match now.call_method0(intern!(py, "utcoffset")) {
        Ok(offset) if !offset.is_none() => now
            .call_method0(intern!(py, "timestamp"))
            .and_then(|seconds| seconds.extract::<f64>())
            .ok(),
        _ => None,
    };
    let seconds = seconds.ok_or_else(|| {
        invalid_option("now", "a datetime with a time zone, such as datetime.now(timezone.utc)")
    })?;
    // Rounding to the microsecond first undoes the float's error.
    Ok(((seconds * 1e6).round() as i64).div_euclid(1000))
}
