//! Asking an incident what it affects.

mod kit;

use cashfree_webhooks::incident::Instrument::{self, Card, NetBanking, Upi, Wallet};
use cashfree_webhooks::incident::{BANK_NAMES, Filter, WALLET_NAMES, affects_json};
use cashfree_webhooks::{Data, Event, Source};
use kit::*;
use serde_json::{Value as Json, json};

const ANY: Filter<'static> = Filter { issuer: None, card_type: None, card_scheme: None };

fn alert(data: Json) -> Event {
    deliver(Source::Payments, json!({"type": "HEALTH_ALERT", "data": data}).to_string()).unwrap()
}

fn affects(instruments: &Json, instrument: Instrument, filter: Filter<'_>) -> bool {
    let event = alert(json!({"incident": {"id": "i1"}, "instruments": instruments}));
    let Data::HealthAlert(alert) = event.data() else { panic!("{event:?}") };
    let answer = alert.affects(instrument, filter);
    assert_eq!(affects_json(&data(&event)["instruments"].to_string(), instrument, filter), answer);
    answer
}

fn issuer(name: &str) -> Filter<'_> {
    Filter { issuer: Some(name), ..ANY }
}

#[test]
fn an_incident_covers_only_its_instruments_and_issuers() {
    let instruments =
        json!({"netbanking": {"issuers": ["Bank of India"]}, "wallet": {"issuers": "Paytm"}});
    assert!(affects(&instruments, NetBanking, ANY));
    assert!(affects(&instruments, NetBanking, issuer(" BANK OF INDIA")));
    assert!(affects(&instruments, Wallet, issuer("paytm")));
    assert!(!affects(&instruments, NetBanking, issuer("State Bank Of India")));
    assert!(!affects(&instruments, Upi, ANY));
    assert!(!affects(&Json::Null, Upi, ANY));
}

#[test]
fn all_banks_and_a_missing_list_cover_everything() {
    for issuers in [json!(["Yes Bank Ltd", "All Banks"]), json!("ALL"), json!([]), Json::Null] {
        assert!(affects(&json!({"upi": {"issuers": issuers}}), Upi, issuer("Axis Bank")));
    }
}

#[test]
fn a_card_must_match_in_type_scheme_and_issuer() {
    let cards = json!({"card": {"type": "DEBIT_CARD", "scheme": "ALL", "issuers": ["Axis Bank"]}});
    let debit =
        Filter { card_type: Some("DEBIT_CARD"), card_scheme: Some("VISA"), ..issuer("Axis Bank") };
    assert!(affects(&cards, Card, debit));
    assert!(!affects(&cards, Card, Filter { card_type: Some("CREDIT_CARD"), ..debit }));
    assert!(!affects(&cards, Card, Filter { issuer: Some("RBL Bank"), ..debit }));
    assert!(!affects(&json!({"card": {"scheme": "RUPAY"}}), Card, debit));
}

#[test]
fn the_spellings_of_payment_events_match() {
    let card = |name: &str, sent: &str| json!({"card": {name: sent}});
    for (sent, asked) in [
        ("MASTER", "mastercard"),
        ("Mastercard", "MASTER"),
        ("AMEX", "American Express"),
        ("RUPAY", "rupay"),
    ] {
        let filter = Filter { card_scheme: Some(asked), ..ANY };
        assert!(affects(&card("scheme", sent), Card, filter), "{asked}");
        assert!(!affects(&card("scheme", "MAESTRO"), Card, filter), "{asked}");
    }
    for asked in ["credit_card", "credit", "credit_card_emi"] {
        let filter = Filter { card_type: Some(asked), ..ANY };
        assert!(affects(&card("type", "CREDIT_CARD"), Card, filter), "{asked}");
        assert!(!affects(&card("type", "DEBIT_CARD"), Card, filter), "{asked}");
    }
    for (sent, asked) in [
        ("Amazon Pay", "AmazonPay"),
        ("Reliance Jio Money", "jio"),
        ("Yes Bank Ltd", "YES BANK"),
        ("Bank of Baroda - Retail Banking", "Bank Of Baroda"),
    ] {
        assert!(affects(&json!({"upi": {"issuers": [sent]}}), Upi, issuer(asked)), "{asked}");
    }
}

#[test]
fn no_listed_issuer_passes_for_another() {
    let names = || BANK_NAMES.iter().chain(WALLET_NAMES);
    for (sent, asked) in names().flat_map(|sent| names().map(move |asked| (sent, asked))) {
        let instruments = json!({"upi": {"issuers": [sent]}}).to_string();
        assert_eq!(affects_json(&instruments, Upi, issuer(asked)), sent == asked, "{sent} {asked}");
    }
}

#[test]
fn a_flat_alert_is_given_the_nested_members() {
    let flat = |is_resolved| {
        alert(json!({
            "incident": null, "incident_id": 9, "incident_impact": "High", "is_resolved": is_resolved,
            "payment_mode": "Credit Card", "card_type": "Visa", "bank_name": "Axis Bank", "issuers": [],
        }))
    };
    let data = data(&flat(true));
    let incident = ["id", "impact", "status"].map(|name| &data["incident"][name]);
    assert_eq!(incident, ["9", "HIGH", "RESOLVED"]);
    assert_eq!(
        data["instruments"]["card"],
        json!({"type": "CREDIT_CARD", "scheme": "VISA", "issuers": ["Axis Bank"]})
    );
    assert_ne!(flat(true).id(), flat(false).id());
}

#[test]
fn an_alert_with_no_incident_in_either_layout_is_unknown() {
    let event = alert(json!({"incident": null, "message": "down"}));
    assert_eq!(event.event_type(), "UNKNOWN");
    assert_eq!(event.warnings(), ["data.incident: required, but missing"]);
}
