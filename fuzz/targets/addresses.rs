//! `X-Forwarded-For` and the allow-list. The lines are a client's own header, an entry of a list
//! and an address.

#![no_main]

use cashfree_webhooks::internal::HostOptions;
use cashfree_webhooks::internal::receive::{GateOptions, TrustedProxies};
use cashfree_webhooks::ip::AllowList;
use cashfree_webhooks_fuzz::{SECRET, signature};
use std::net::{IpAddr, SocketAddr};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut lines = input.split(|byte| *byte == b'\n');
    let planted = lines.next().unwrap_or_default();
    for proxies in [TrustedProxies::Hops(1.0), TrustedProxies::Ranges(&["10.0.0.0/8"])] {
        assert!(is_admitted(proxies, planted, "52.66.101.190"));
        assert!(!is_admitted(proxies, planted, "203.0.113.7"));
    }
    let mut texts = lines.map(String::from_utf8_lossy);
    check_list(&texts.next().unwrap_or_default(), &texts.next().unwrap_or_default());
});

/// Sends an authentic delivery from `client`, through one proxy that appends that address.
fn is_admitted(trusted_proxies: TrustedProxies<'_>, planted: &[u8], client: &str) -> bool {
    let options = GateOptions {
        verifier: HostOptions { source: "payments", tolerance_seconds: None, max_body_bytes: 9.0 },
        is_tolerance_given: true,
        retention_seconds: 60.0,
        lease_seconds: 60.0,
        allowed_ips: Some(&["production"]),
        trusted_proxies,
    };
    let headers = [
        ("x-webhook-timestamp", b"1790000000".to_vec()),
        ("x-webhook-signature", signature(b"1790000000{}").into()),
        ("x-forwarded-for", [planted, b", ", client.as_bytes()].concat()),
        ("x_forwarded_for", planted.to_vec()),
        ("HTTP_X_FORWARDED_FOR", planted.to_vec()),
    ];
    let gate = options.gate([SECRET]).unwrap();
    gate.admit(b"{}", headers, Some("10.0.0.1"), 1_790_000_000_000).is_ok()
}

/// An address as 128 bits, with IPv4 in its mapped form.
fn bits(address: IpAddr) -> u128 {
    match address {
        IpAddr::V4(address) => address.to_ipv6_mapped().into(),
        IpAddr::V6(address) => address.into(),
    }
}

fn check_list(entry: &str, text: &str) {
    if AllowList::new(["0.0.0.0/0"]).unwrap().allows(text) && !text.contains("::") {
        assert!(text.matches('.').count() >= 3 || text.matches(':').count() >= 7);
    }
    let Ok(list) = AllowList::new([entry]) else {
        return assert!(entry.parse::<IpAddr>().is_err());
    };
    let Ok(address) = text.parse().or_else(|_| text.parse().map(|socket: SocketAddr| socket.ip()))
    else {
        return;
    };
    let entry = entry.trim_ascii();
    let (network, length) = entry.split_once('/').map_or((entry, None), |(a, b)| (a, Some(b)));
    let Ok(network) = network.parse::<IpAddr>() else {
        return assert!(matches!(entry, "production" | "sandbox"));
    };
    let unwritten = if network.is_ipv4() { 96 } else { 0 };
    let length = length.map_or(128, |length| length.parse::<u32>().unwrap() + unwritten);
    let is_same_family = network.to_canonical().is_ipv4() == address.to_canonical().is_ipv4();
    let is_inside = (bits(network) ^ bits(address)).leading_zeros() >= length;
    assert_eq!(list.allows(text), is_same_family && is_inside);
}
