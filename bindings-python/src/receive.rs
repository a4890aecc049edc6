//! What the `Receiver` asks of the core, and `is_ip_allowed`.

use crate::arguments::{self, Count, Headers, Name, Number, switch};
use crate::errors::{guarded, invalid_option, mistake};
use crate::event::Event;
use crate::inbox::values_dict;
use crate::steps::{Description, Line, Refusal, line, named};
use crate::verifier::on_body;
use cashfree_webhooks::internal::receive::{
    self, DEFAULT_LEASE, Database, GateOptions, InboxMode, Notice, SetupOptions, Spelling,
    StoreKind, TrustedProxies,
};
use cashfree_webhooks::internal::{DEFAULT_MAX_BODY_BYTES, HostOptions};
use cashfree_webhooks::ip::{AllowList, PRODUCTION_IPS, SANDBOX_IPS};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyInt, PyString, PyTuple};
use std::time::Instant;

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Setup>()?;
    module.add_function(wrap_pyfunction!(is_ip_allowed, module)?)?;
    for (name, list) in [("PRODUCTION_IPS", PRODUCTION_IPS), ("SANDBOX_IPS", SANDBOX_IPS)] {
        module.add(name, PyTuple::new(module.py(), list.iter().map(ToString::to_string))?)?;
    }
    module.add("_DEFAULT_LEASE", DEFAULT_LEASE.as_secs())?;
    module.add("_DEFAULT_MAX_BODY_BYTES", DEFAULT_MAX_BODY_BYTES)
}

/// One entry, or those of a list or a tuple. What is not text is empty, which the core refuses.
fn entries(list: &Bound<'_, PyAny>) -> Vec<String> {
    let items = arguments::sequence(list).unwrap_or_else(|| vec![list.clone()]);
    items.iter().map(|item| item.extract().unwrap_or_default()).collect()
}

fn borrowed(entries: &[String]) -> Vec<&str> {
    entries.iter().map(String::as_str).collect()
}

fn address(object: Option<&Bound<'_, PyAny>>) -> PyResult<String> {
    match object.map(|object| object.cast::<PyString>()) {
        None => Ok(String::new()),
        Some(Ok(text)) => Ok(text.to_string_lossy().into_owned()),
        Some(Err(_)) => Err(invalid_option("the address", "text, such as \"203.0.113.7\"")),
    }
}

/// Whether an address is on a list. It may have a port, brackets or a zone, or be IPv4-mapped.
///
/// `allowed` is "production", "sandbox", or a list of those names, addresses and ranges.
#[pyfunction]
#[pyo3(signature = (address, allowed))]
fn is_ip_allowed(address: Option<&Bound<'_, PyAny>>, allowed: &Bound<'_, PyAny>) -> PyResult<bool> {
    let (address, allowed) = (self::address(address)?, entries(allowed));
    guarded(|| Ok(AllowList::new(borrowed(&allowed)).map_err(mistake)?.allows(&address)))
}

const SPELLING: Spelling = Spelling {
    auto_drain: "auto_drain",
    inbox_on: "inbox=True",
    stores_with_a_table: "a TransactionalStore, SQLiteStore, PostgresStore or DjangoStore",
};

/// The members of a store's `Database` that the core decides on.
#[derive(FromPyObject)]
struct StoreDatabase {
    transacts: bool,
    timeout: f64,
    client: DatabaseClient,
}

#[derive(FromPyObject)]
struct DatabaseClient {
    is_driver: bool,
}

#[pyclass(frozen, name = "_Setup", module = "cashfree_webhooks._native")]
pub struct Setup(pub receive::Setup);

#[pymethods]
impl Setup {
    #[new]
    #[pyo3(signature = (
        secret, database, *, source, tolerance, is_tolerance_given, max_body_bytes, retention, lease,
        allowed_ips, trusted_proxies, inbox, defer, auto_drain, log_error_messages,
    ))]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn new(
        secret: &Bound<'_, PyAny>,
        database: Option<StoreDatabase>,
        source: Name,
        tolerance: Option<Number>,
        is_tolerance_given: bool,
        max_body_bytes: Number,
        retention: Number,
        lease: Number,
        allowed_ips: Option<&Bound<'_, PyAny>>,
        trusted_proxies: Option<&Bound<'_, PyAny>>,
        inbox: &Bound<'_, PyAny>,
        defer: &Bound<'_, PyAny>,
        auto_drain: &Bound<'_, PyAny>,
        log_error_messages: &Bound<'_, PyAny>,
    ) -> PyResult<Self> {
        let allowed_ips = allowed_ips.map(entries);
        let allowed_ips = allowed_ips.as_deref().map(borrowed);
        let ranges = trusted_proxies.map(entries).unwrap_or_default();
        let ranges = borrowed(&ranges);
        let gate = GateOptions {
            verifier: HostOptions {
                source: &source.0,
                tolerance_seconds: tolerance.map(|seconds| seconds.0),
                max_body_bytes: max_body_bytes.0,
            },
            is_tolerance_given,
            retention_seconds: retention.0,
            lease_seconds: lease.0,
            allowed_ips: allowed_ips.as_deref(),
            trusted_proxies: match trusted_proxies {
                Some(count) if count.is_instance_of::<PyInt>() => {
                    TrustedProxies::Hops(count.extract::<Number>()?.0)
                }
                _ => TrustedProxies::Ranges(&ranges),
            },
        };
        let transacts = database.as_ref().is_some_and(|database| database.transacts);
        let options = SetupOptions {
            gate,
            store: if transacts { StoreKind::Transaction } else { StoreKind::Lease },
            // Each attempt names the dialect. With none, the client fails at its first statement.
            database: if database.is_some() { Database::Sqlite } else { Database::None },
            is_driver: database.as_ref().is_some_and(|database| database.client.is_driver),
            timeout_seconds: database.map_or(0.0, |database| database.timeout),
            inbox: switch("inbox", inbox)?,
            defer: defer.is_callable() || switch("defer", defer)?,
            is_defer_a_function: defer.is_callable(),
            auto_drain: switch("auto_drain", auto_drain)?,
            logs_messages: switch("log_error_messages", log_error_messages)?,
            spelling: SPELLING,
        };
        let secrets = arguments::secrets(secret)?;
        guarded(|| {
            options.setup(secrets.iter().map(|secret| secret.as_str())).map(Self).map_err(mistake)
        })
    }

    /// The event, or the refusal.
    #[pyo3(signature = (body, headers, peer, now))]
    fn receive<'py>(
        &self,
        body: &Bound<'py, PyAny>,
        headers: &Bound<'py, PyAny>,
        peer: Option<&Bound<'py, PyAny>>,
        now: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (py, gate, began) = (body.py(), &self.0.gate, Instant::now());
        guarded(|| {
            let (body, headers) = (arguments::body(body)?, Headers::read(headers)?);
            let (body, peer, now_ms) = (body.as_ref(), address(peer)?, arguments::now_ms(now)?);
            match on_body(py, body, || gate.admit(body, headers.pairs(), Some(&peer), now_ms)) {
                Ok(event) => Event::wrap(py, event),
                Err(refusal) => {
                    let step = receive::refusal_step(&refusal);
                    Ok(Bound::new(py, Refusal { step, began })?.into_any())
                }
            }
        })
    }

    #[getter]
    fn warning(&self) -> Option<&'static str> {
        self.0.gate.warning()
    }

    #[getter]
    fn fingerprints(&self) -> &[String] {
        self.0.gate.fingerprints()
    }

    fn main_spelling(&self, event_type: Name) -> PyResult<&'static str> {
        let source = self.0.source();
        guarded(|| receive::main_spelling(source, &event_type.0).map_err(mistake))
    }

    #[getter]
    fn source(&self) -> &'static str {
        self.0.source().as_str()
    }

    #[getter]
    fn max_body_bytes(&self) -> usize {
        self.0.gate.verifier().max_body_bytes()
    }

    #[getter]
    fn ttl(&self) -> u32 {
        self.0.gate.ttl_seconds()
    }

    #[getter]
    fn has_inbox(&self) -> bool {
        self.0.facts.inbox != InboxMode::Off
    }

    #[pyo3(signature = (name, key, error))]
    fn notice(&self, name: &str, key: &str, error: Option<Description>) -> PyResult<Line> {
        Ok(line(named!(Notice, name).line(&error.unwrap_or_default().words(self, key))))
    }

    fn key_values<'py>(&self, key: &Bound<'py, PyAny>) -> PyResult<Option<Bound<'py, PyDict>>> {
        let text = key.cast::<PyString>().ok().map(|key| key.to_string_lossy());
        let values = self.0.key_values(text.as_deref()).map_err(mistake)?;
        values.map(|values| values_dict(key.py(), values)).transpose()
    }

    fn page_values<'py>(&self, py: Python<'py>, page: Count) -> PyResult<Bound<'py, PyDict>> {
        values_dict(py, self.0.page_values(page.0).map_err(mistake)?)
    }
}
