//! All that decides whether a request is accepted or refused. Start at `verifier`.

pub(crate) mod freshness;
pub(crate) mod gate;
pub(crate) mod headers;
mod hints;
pub mod ip;
pub(crate) mod options;
pub(crate) mod proxies;
pub(crate) mod restore;
pub(crate) mod scheme;
pub(crate) mod signature;
pub(crate) mod verifier;
