//! What `MemoryStore` keeps. No method lets go of the interpreter's lock, so each is atomic.

use cashfree_webhooks::internal::receive::store::MemoryMarks;
use pyo3::prelude::*;

fn microseconds(seconds: f64) -> i64 {
    (seconds * 1e6) as i64
}

/// Times are in seconds.
#[pyclass(name = "_MemoryMarks", module = "cashfree_webhooks._native")]
pub struct Marks(MemoryMarks);

#[pymethods]
impl Marks {
    #[new]
    fn new() -> Self {
        Self(MemoryMarks::default())
    }

    fn claim(&mut self, key: &str, token: &str, lease: f64, now: f64) -> &'static str {
        self.0.claim(key, token, microseconds(now), microseconds(now + lease)).as_str()
    }

    fn complete(&mut self, key: &str, ttl: f64, now: f64) {
        self.0.complete(key, microseconds(now), microseconds(now + ttl));
    }

    fn release(&mut self, key: &str, token: &str) {
        self.0.release(key, token);
    }

    fn __len__(&self) -> usize {
        self.0.size()
    }
}
