//! The WebAssembly engine: one function, whose protocol is in the `wire` crate.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
pub fn run(request: String, body: &[u8], now_ms: f64) -> String {
    cashfree_webhooks_wire::run(request, body, now_ms)
}
