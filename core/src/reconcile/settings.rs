//! Where requests go, and what they carry.

use crate::catalogue::source::Source;
use crate::error::{ConfigurationCode, ConfigurationError};
use std::net::{Ipv4Addr, Ipv6Addr};

/// The version whose replies `webhook.rs` reads.
const API_VERSION: &str = "2025-01-01";

pub const DEFAULT_TIMEOUT_SECONDS: u32 = 10;

const MAX_TIMEOUT_SECONDS: f64 = 600.0;

struct Environment {
    name: &'static str,
    base_url: &'static str,
}

const PRODUCTION: Environment =
    Environment { name: "production", base_url: "https://api.cashfree.com/pg" };
const SANDBOX: Environment =
    Environment { name: "sandbox", base_url: "https://sandbox.cashfree.com/pg" };

/// Options as Python and JavaScript give them. A binding passes NaN for what is not a number.
#[derive(Debug, Clone, Copy)]
pub struct ApiOptions<'a> {
    pub environment: Option<&'a str>,
    pub base_url: Option<&'a str>,
    pub timeout_seconds: f64,
    /// The merchant whom a partner asks about.
    pub merchant_id: Option<&'a str>,
    /// The receiver's.
    pub source: &'a str,
    pub retention_seconds: f64,
    pub has_memory_store: bool,
    pub has_inbox: bool,
}

/// Cashfree's API, as one receiver uses it. It holds no credential.
#[derive(Debug, Clone)]
pub struct Api {
    pub(super) base_url: String,
    pub(super) is_sandbox: bool,
    pub(super) merchant_id: Option<String>,
    pub(super) has_inbox: bool,
    pub(super) retention_ms: i64,
    pub timeout_ms: u32,
    /// A proxy would take a loopback address for its own, and see plain HTTP's credentials.
    pub is_loopback: bool,
}

impl ApiOptions<'_> {
    pub fn api(self) -> Result<Api, ConfigurationError> {
        self.check_receiver()?;
        let environment = self.environment()?;
        let base_url = self.base_url.unwrap_or(environment.base_url).trim_end_matches('/');
        let is_loopback = is_loopback(base_url).ok_or_else(|| {
            ConfigurationError::invalid_option(
                "base_url (baseUrl in JavaScript)",
                "an https:// URL, or http:// on localhost, 127.0.0.1 or [::1], with no user name, \
                 query or fragment",
            )
        })?;
        if !(self.timeout_seconds > 0.0 && self.timeout_seconds <= MAX_TIMEOUT_SECONDS) {
            let expected = "a number of seconds above zero, up to 600";
            return Err(ConfigurationError::invalid_option("timeout", expected));
        }
        Ok(Api {
            base_url: base_url.into(),
            is_sandbox: environment.name == SANDBOX.name,
            merchant_id: self.merchant_id.map(String::from),
            has_inbox: self.has_inbox,
            retention_ms: (self.retention_seconds * 1000.0) as i64,
            timeout_ms: (self.timeout_seconds * 1000.0).ceil() as u32,
            is_loopback,
        })
    }

    fn check_receiver(self) -> Result<(), ConfigurationError> {
        let (source, expected) = match self.merchant_id {
            Some(_) => (Source::Partner, "a Receiver whose source is \"partner\""),
            None => (
                Source::Payments,
                "a Receiver whose source is \"payments\". For \"partner\", call \
                 Reconciler.for_partner (forPartner in JavaScript)",
            ),
        };
        if self.source != source.as_str() {
            return Err(ConfigurationError::invalid_option("receiver", expected));
        }
        if self.has_memory_store {
            return Err(ConfigurationError::new(
                ConfigurationCode::InvalidOption,
                "A Reconciler cannot use a receiver that has a MemoryStore, which is the default.",
                "After a restart, or in another process, reopening the return URL would fulfil the \
                 order again. Give the Receiver a durable store, such as TransactionalStore.",
            ));
        }
        Ok(())
    }

    fn environment(self) -> Result<Environment, ConfigurationError> {
        let mut known = [PRODUCTION, SANDBOX].into_iter();
        let found = match (self.environment, self.base_url) {
            (Some(name), _) => known.find(|known| known.name == name),
            (None, Some(url)) => known.find(|it| url.starts_with(it.base_url)).or(Some(PRODUCTION)),
            (None, None) => None,
        };
        found.ok_or_else(|| {
            let expected = "\"sandbox\" or \"production\". There is no default";
            ConfigurationError::invalid_option("environment", expected)
        })
    }
}

/// `None` for a URL that credentials must not go to. The grammar is narrow, so that every
/// host's own parser finds the same server in it.
fn is_loopback(url: &str) -> Option<bool> {
    let (scheme, rest) = url.split_once("://")?;
    let (authority, path) = rest.split_once('/').unwrap_or((rest, ""));
    let (host, port) = match authority.rsplit_once(':') {
        Some(parts) if !authority.ends_with(']') => parts,
        _ => (authority, "443"),
    };
    let has_only = |text: &str, others: &[u8]| {
        text.bytes().all(|byte| byte.is_ascii_alphanumeric() || others.contains(&byte))
    };
    let is_loopback = match host.strip_prefix('[') {
        Some(inner) => inner.strip_suffix(']')?.parse::<Ipv6Addr>().ok()?.is_loopback(),
        None if host.is_empty() || !has_only(host, b".-_") => return None,
        None => host == "localhost" || host.parse().is_ok_and(|ip: Ipv4Addr| ip.is_loopback()),
    };
    let is_plain = has_only(path, b"/.-_~") && has_only(port, b"");
    let is_private = scheme == "https" || (scheme == "http" && is_loopback);
    (is_plain && is_private && port.parse::<u16>().ok()? > 0).then_some(is_loopback)
}

impl Api {
    /// The headers of every request. A partner gives the merchant's id, and its own key.
    pub fn headers<'a>(
        &self,
        id: &'a str,
        secret: &'a str,
    ) -> Result<[(&'static str, &'a str); 5], ConfigurationError> {
        let [id, secret] = if self.merchant_id.is_some() {
            let hint = "Pass the API key from Cashfree's partner dashboard, and the id under which \
                        you created the merchant.";
            [
                ("x-partner-merchantid", credential("merchant id", id, hint)?),
                ("x-partner-apikey", credential("partner key", secret, hint)?),
            ]
        } else {
            let hint = "Pass the App ID and the Secret Key from the Payment Gateway's API keys in \
                        the Cashfree dashboard.";
            [
                ("x-client-id", credential("client id", id, hint)?),
                ("x-client-secret", credential("client secret", secret, hint)?),
            ]
        };
        let agent = concat!("cashfree-webhooks/", env!("CARGO_PKG_VERSION"));
        let version = ("x-api-version", API_VERSION);
        Ok([("accept", "application/json"), ("user-agent", agent), version, id, secret])
    }

    pub(super) fn source(&self) -> Source {
        if self.merchant_id.is_some() { Source::Partner } else { Source::Payments }
    }
}

/// An HTTP client would quote a value that no header can hold in its own error.
fn credential<'a>(name: &str, value: &'a str, hint: &str) -> Result<&'a str, ConfigurationError> {
    let problem = match value {
        "" => "is missing, empty or not text",
        "None" | "null" | "undefined" => "is the text of an unset variable",
        _ if value.bytes().all(|byte| byte.is_ascii_graphic()) => return Ok(value),
        _ => "has a space, a line break or a character that is not ASCII",
    };
    Err(ConfigurationError::new(
        ConfigurationCode::InvalidSecret,
        format!("The {name} {problem}."),
        format!(
            "{hint} If they come from environment variables, check that this process has them."
        ),
    ))
}
