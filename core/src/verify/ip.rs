//! The addresses that Cashfree sends from, and a check against them.
//!
//! ```
//! use cashfree_webhooks::ip::AllowList;
//!
//! let allowed = AllowList::new(["production", "10.0.0.0/8"])?;
//! assert!(allowed.allows("[::ffff:52.66.101.190]:44312"));
//! assert!(!allowed.allows("203.0.113.7"));
//! # Ok::<(), cashfree_webhooks::ConfigurationError>(())
//! ```

use crate::error::ConfigurationError;
use ipnet::IpNet;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

/// The addresses of Cashfree's production environment. Cashfree may change them.
pub const PRODUCTION_IPS: &[Ipv4Addr] = &[
    Ipv4Addr::new(52, 66, 101, 190),
    Ipv4Addr::new(3, 109, 102, 144),
    Ipv4Addr::new(18, 60, 134, 245),
    Ipv4Addr::new(18, 60, 183, 142),
];

/// The addresses of Cashfree's sandbox. Cashfree may change them.
pub const SANDBOX_IPS: &[Ipv4Addr] =
    &[Ipv4Addr::new(52, 66, 25, 127), Ipv4Addr::new(15, 206, 45, 168)];

/// The length of `::ffff:0:0/96`, under which IPv6 spells IPv4 addresses.
const MAPPED_PREFIX: u8 = 96;

/// A set of addresses and ranges. An IPv4-mapped address is the IPv4 address that it spells.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AllowList(Vec<IpNet>);

impl AllowList {
    /// Each entry is `production`, `sandbox`, an address, or a range such as `10.0.0.0/8`. There
    /// must be at least one.
    pub fn new<'a>(entries: impl IntoIterator<Item = &'a str>) -> Result<Self, ConfigurationError> {
        let invalid = || {
            ConfigurationError::invalid_option(
                "the IP allow-list",
                "\"production\", \"sandbox\", or a list of one or more of those names, addresses \
                 and ranges such as \"10.0.0.0/8\"",
            )
        };
        let single = |address: &Ipv4Addr| IpNet::from(IpAddr::V4(*address));
        let mut ranges = Vec::new();
        for entry in entries {
            match entry.trim_ascii() {
                "production" => ranges.extend(PRODUCTION_IPS.iter().map(single)),
                "sandbox" => ranges.extend(SANDBOX_IPS.iter().map(single)),
                other => ranges.push(parse_range(other).ok_or_else(invalid)?),
            }
        }
        if ranges.is_empty() { Err(invalid()) } else { Ok(Self(ranges)) }
    }

    /// Addresses and ranges only, and perhaps none.
    pub(crate) fn of_ranges(entries: &[&str]) -> Option<Self> {
        entries.iter().map(|entry| parse_range(entry.trim_ascii())).collect::<Option<_>>().map(Self)
    }

    /// Whether the list holds this address.
    pub fn contains(&self, address: IpAddr) -> bool {
        self.0.iter().any(|range| range.contains(&address.to_canonical()))
    }

    /// As [`contains`](Self::contains), for an address as a server or a proxy writes it: perhaps
    /// with a port, brackets or a zone. Text that is no address is not allowed.
    pub fn allows(&self, address: &str) -> bool {
        parse_address(address).is_some_and(|address| self.contains(address))
    }
}

fn parse_range(text: &str) -> Option<IpNet> {
    let Some((address, length)) = text.split_once('/') else {
        return text.parse().ok().map(|address: IpAddr| address.to_canonical().into());
    };
    let (written, length) = (address.parse::<IpAddr>().ok()?, digits(length)?);
    let (address, length) = (written.to_canonical(), u8::try_from(length).ok()?);
    let length = if address == written { length } else { length.checked_sub(MAPPED_PREFIX)? };
    IpNet::new(address, length).ok()
}

pub(crate) fn parse_address(text: &str) -> Option<IpAddr> {
    let text = text.trim_ascii();
    let host = match text.split_once(':') {
        Some((host, port)) if digits(port).is_some() => return host.parse().ok().map(IpAddr::V4),
        None => return text.parse().ok().map(IpAddr::V4),
        Some(_) => without_brackets(text)?,
    };
    let host = match host.split_once('%') {
        Some((host, zone)) => is_zone(zone).then_some(host)?,
        None => host,
    };
    host.parse().ok().map(|address: Ipv6Addr| address.to_canonical())
}

fn without_brackets(text: &str) -> Option<&str> {
    let Some(rest) = text.strip_prefix('[') else { return Some(text) };
    let (host, after) = rest.split_once(']')?;
    (after.is_empty() || after.strip_prefix(':').and_then(digits).is_some()).then_some(host)
}

fn is_zone(text: &str) -> bool {
    !text.is_empty()
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._-".contains(&byte))
}

/// `parse` alone would take a sign.
fn digits(text: &str) -> Option<u16> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}
