//! Reads a `Verifier`'s or a `Receiver`'s settings, which come with every request.

use crate::request::Request;
use cashfree_webhooks::ConfigurationError;
use cashfree_webhooks::internal::HostOptions;
use std::cell::RefCell;
use std::rc::Rc;
use zeroize::Zeroizing;

/// More than an app has endpoints. A platform with a secret for each tenant just misses more.
const REMEMBERED: usize = 8;

/// Takes the arguments that `packSettings` in `ts/wire/settings.ts` writes before the secrets.
pub fn host_options<'a>(request: &mut Request<'a>) -> HostOptions<'a> {
    HostOptions {
        source: request.text(),
        tolerance_seconds: request.optional_number(),
        max_body_bytes: request.number(),
    }
}

/// What the latest few settings were read into. They are found by their whole text, secrets
/// included, so there is no handle to free or to go stale.
pub struct Remembered<T>(RefCell<Vec<(Zeroizing<String>, Rc<T>)>>);

impl<T> Remembered<T> {
    pub const fn new() -> Self {
        Self(RefCell::new(Vec::new()))
    }

    /// Takes the settings that come next in `request`, with `read` if they are new.
    pub fn get(
        &self,
        request: &mut Request<'_>,
        read: fn(&mut Request<'_>) -> Result<T, ConfigurationError>,
    ) -> Result<Rc<T>, ConfigurationError> {
        let mut known = self.0.borrow_mut();
        if let Some((_, value)) = known.iter().find(|(text, _)| request.skip(text)) {
            return Ok(value.clone());
        }
        let (value, text) = request.recording(read);
        let value = Rc::new(value?);
        known.truncate(REMEMBERED - 1);
        known.insert(0, (Zeroizing::new(text.into()), value.clone()));
        Ok(value)
    }
}
