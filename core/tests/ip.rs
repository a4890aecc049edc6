//! The address check.

use cashfree_webhooks::ConfigurationCode;
use cashfree_webhooks::ip::AllowList;

fn allows(entry: &str, address: &str) -> bool {
    AllowList::new([entry]).unwrap().allows(address)
}

#[test]
fn each_environment_has_its_own_addresses() {
    for address in ["52.66.101.190", "3.109.102.144", "18.60.134.245", "18.60.183.142"] {
        assert!(allows("production", address) && !allows("sandbox", address), "{address}");
    }
    for address in ["52.66.25.127", "15.206.45.168"] {
        assert!(allows("sandbox", address) && !allows("production", address), "{address}");
    }
}

#[test]
fn an_address_is_read_as_servers_write_it() {
    for address in [
        " 192.0.2.1\t",
        "192.0.2.1:65535",
        "::ffff:192.0.2.1",
        "::FFFF:c000:201",
        "[::ffff:192.0.2.1]",
        "[::ffff:192.0.2.1]:443",
    ] {
        assert!(allows("192.0.2.1", address), "{address}");
    }
    for address in ["fe80::1", "FE80:0::0001", "fe80::1%eth0", "[fe80::1%25en0]:443", "[fe80::1]"] {
        assert!(allows("fe80::1", address), "{address}");
    }
    assert!(allows("::1", "::1"));
}

#[test]
fn text_that_is_no_address_is_on_no_list() {
    let everything = AllowList::new(["0.0.0.0/0", "::/0"]).unwrap();
    for text in [
        "",
        "unknown",
        "192.0.2",
        "192.0.2.01",
        "0xc0.0.2.1",
        "3221225985",
        "192.0.2.1.example",
        "192.0.2.1/32",
        "192.0.2.1:",
        "192.0.2.1:+1",
        "192.0.2.1:65536",
        "192.0.2.1%eth0",
        "192.0.2.1, 192.0.2.2",
        "[192.0.2.1]",
        "[::1",
        "[::1]443",
        "[::1]:x",
        "::1%",
        "::1%a, ::2",
    ] {
        assert!(!everything.allows(text), "{text}");
    }
}

#[test]
fn only_a_mapped_address_stands_for_an_ipv4_one() {
    for address in ["::192.0.2.1", "64:ff9b::192.0.2.1", "2002:c000:201::", "1::ffff:192.0.2.1"] {
        assert!(!allows("192.0.2.1", address), "{address}");
    }
    assert!(!allows("::/0", "::ffff:192.0.2.1"));
    assert!(allows("::ffff:192.0.2.1", "192.0.2.1"));
    assert!(AllowList::new(["192.0.2.1"]).unwrap().contains("::ffff:192.0.2.1".parse().unwrap()));
}

#[test]
fn a_range_ends_where_its_prefix_says() {
    for range in ["192.0.2.16/28", "192.0.2.20/28", "::ffff:192.0.2.16/124"] {
        let found = [15, 16, 31, 32].map(|last| allows(range, &format!("192.0.2.{last}")));
        assert_eq!(found, [false, true, true, false], "{range}");
    }
    assert!(allows("2001:db8::/32", "2001:db8:ffff::1"));
    assert!(!allows("2001:db8::/32", "2001:db9::"));
}

#[test]
fn a_list_that_is_empty_or_has_a_bad_entry_is_refused() {
    assert_eq!(AllowList::new([]).unwrap_err().code(), ConfigurationCode::InvalidOption);
    for entry in [
        "",
        "Production",
        "example.com",
        "192.0.2.1:443",
        "192.0.2.0/",
        "192.0.2.0/33",
        "192.0.2.0/+8",
        "192.0.2.0/264",
        "::/129",
        "::ffff:192.0.2.0/24",
    ] {
        assert!(AllowList::new(["production", entry]).is_err(), "{entry}");
    }
}
