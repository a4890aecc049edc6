//! The native engine: one function, whose protocol is in the `wire` crate.

use napi_derive::napi;

#[napi(catch_unwind)]
pub fn run(request: String, body: &[u8], now_ms: f64) -> String {
    cashfree_webhooks_wire::run(request, body, now_ms)
}
