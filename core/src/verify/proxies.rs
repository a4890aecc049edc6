//! Finds the sender's address behind proxies.

use super::headers::{Header, Headers};
use super::ip::{AllowList, parse_address};
use crate::error::ConfigurationError;
use std::net::IpAddr;

/// The option as a host gives it.
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs)]
pub enum TrustedProxies<'a> {
    /// NaN for what is neither a number nor a list.
    Hops(f64),
    Ranges(&'a [&'a str]),
}

pub(super) enum Proxies {
    Hops(u8),
    Ranges(AllowList),
}

impl Proxies {
    pub fn new(option: TrustedProxies<'_>) -> Result<Self, ConfigurationError> {
        match option {
            TrustedProxies::Hops(count) => {
                (f64::from(count as u8) == count).then_some(Self::Hops(count as u8))
            }
            TrustedProxies::Ranges(entries) => AllowList::of_ranges(entries).map(Self::Ranges),
        }
        .ok_or_else(|| {
            ConfigurationError::invalid_option(
                "the trusted proxies",
                "the number of proxies before this server, or a list of their addresses and \
                 ranges such as \"10.0.0.0/8\"",
            )
        })
    }

    /// The nearest address that is not one of our proxies. Each proxy appends the address that
    /// called it, so all that is further left is the sender's own text.
    pub fn sender(&self, peer: Option<&str>, headers: &Headers<'_>) -> Option<IpAddr> {
        let is_dashed = headers.values(Header::ForwardedFor).next().is_some();
        let name = if is_dashed { Header::ForwardedFor } else { Header::EnvironForwardedFor };
        let mut chain: Vec<&[u8]> = headers.values(name).collect();
        chain.push(peer.unwrap_or_default().as_bytes());
        let parse = |hop: &[u8]| parse_address(str::from_utf8(hop).ok()?);
        let hop = match self {
            Self::Hops(count) => chain.iter().rev().nth(usize::from(*count)),
            Self::Ranges(trusted) => (chain.iter().rev())
                .find(|hop| !parse(hop).is_some_and(|address| trusted.contains(address)))
                .or(chain.first()),
        };
        parse(hop?)
    }
}
