//! Format 1 of an inbox entry's row, and the values of the inbox's statements. The expected text is
//! spelt out, as users have it in their tables.

use cashfree_webhooks::Delivery;
use cashfree_webhooks::internal::HostOptions;
use cashfree_webhooks::internal::receive::{
    Code, Database, Facts, GateOptions, Parameter, Particulars, Patience, Routing, Row, Setup,
    SetupOptions, Spelling, Stage, State, StoreKind, Summary, TrustedProxies, Values, Words,
    first_step,
};

const BODY: &[u8] = br#"{"type":"NEW"}"#;
const BODY_IN_BASE64: &str = "eyJ0eXBlIjoiTkVXIn0=";
const DELIVERY: &str = concat!(
    r#"{"timestamp_ms":1790000000000,"secret_index":1,"attempt":null,"version":"\u20b9\"\ud83d\ude00","#,
    r#""idempotency_key":null,"origin":"webhook","own_handler":true}"#,
);
const ROW: Row<'_> = Row {
    event_key: "a:key",
    body: BODY_IN_BASE64,
    delivery: DELIVERY,
    note: "why out_of_stock NeedsReview",
    received_at_ms: 0,
};

fn setup_with(store: StoreKind) -> Setup {
    let gate = GateOptions {
        verifier: HostOptions { source: "payments", tolerance_seconds: None, max_body_bytes: 99.0 },
        is_tolerance_given: false,
        retention_seconds: 400.0,
        lease_seconds: 0.0001,
        allowed_ips: None,
        trusted_proxies: TrustedProxies::Hops(0.0),
    };
    let options = SetupOptions {
        gate,
        store,
        database: Database::Sqlite,
        is_driver: false,
        timeout_seconds: 2.5,
        inbox: true,
        defer: false,
        is_defer_a_function: false,
        auto_drain: false,
        logs_messages: false,
        spelling: Spelling { auto_drain: "", inbox_on: "", stores_with_a_table: "" },
    };
    options.setup(["key"]).unwrap()
}

fn setup() -> Setup {
    setup_with(StoreKind::Transaction)
}

fn delivery() -> Delivery {
    let mut delivery = Delivery::default();
    (delivery.timestamp_ms, delivery.secret_index) = (Some(1_790_000_000_000), 1);
    delivery.version = Some("₹\"😀".into());
    delivery
}

fn at(stage: Stage) -> State {
    State { stage, ..first_step(setup().facts, &Words::default()).state }
}

fn values_at(state: State, key: &str, reason: Option<&str>, error_class: &str) -> Values {
    let (mark, token, event_type, delivery) = ("mark", "token", "UNKNOWN", &delivery());
    let attempt =
        Particulars { key, mark, token, reason, error_class, event_type, body: BODY, delivery };
    setup().step_values(state, &attempt)
}

fn value(values: &Values, name: &str) -> String {
    match &values.iter().find(|(known, _)| *known == name).unwrap().1 {
        Parameter::Text(text) => text.clone(),
        Parameter::Integer(number) => number.to_string(),
    }
}

#[test]
fn a_save_writes_format_1() {
    let values = values_at(at(Stage::Save), "a:key", None, "");
    let written = ["entry", "spare", "type", "body", "delivery", "lease", "ttl", "timeout"];
    let expected =
        ["a:key", "payments a:key", "UNKNOWN", BODY_IN_BASE64, DELIVERY, "1", "1000000", "2500"];
    assert_eq!(written.map(|name| value(&values, name)), expected);
}

#[test]
fn an_entry_that_reached_only_a_catch_all_needs_no_handler_of_its_own() {
    let facts = Facts { routing: Routing::CatchAll, ..setup().facts };
    let values = values_at(State { facts, ..at(Stage::Save) }, "a:key", None, "");
    let delivery = &value(&values, "delivery");
    assert!(delivery.ends_with(r#""origin":"webhook"}"#), "{delivery}");
    let entry = Row { delivery, ..ROW }.read(&setup(), 0);
    assert!(entry.event.is_some() && !entry.needs_own_handler);
}

#[test]
fn a_spare_key_keeps_the_end_of_a_long_key() {
    let key = "a".repeat(30) + &"b".repeat(170);
    let values = values_at(State { uses_spare_key: true, ..at(Stage::Save) }, &key, None, "");
    assert_eq!(value(&values, "entry"), format!("payments {}", "b".repeat(170)));
    assert_eq!(Row { event_key: "payments a:key", ..ROW }.read(&setup(), 0).key, "a:key");
    assert_eq!(Row { event_key: "payments:key", ..ROW }.read(&setup(), 0).key, "payments:key");
}

#[test]
fn a_note_holds_a_reason_and_a_plain_class_name() {
    let failed = State { code: Code::HandlerFailed, ..at(Stage::Explain) };
    let note = |reason, class: &str| value(&values_at(failed, "a:key", reason, class), "note");
    assert_eq!(note(None, "Bad\n É-rror"), "why handler_failed Badrror");
    assert_eq!(note(Some("late"), &"E".repeat(300)), format!("why late {}", "E".repeat(100)));
}

#[test]
fn a_stored_row_opens_whole() {
    let entry = ROW.read(&setup(), 1_000_000);
    let event = entry.event.unwrap();
    assert_eq!((event.raw(), event.delivery()), (BODY, &delivery()));
    assert_eq!((entry.reason, entry.error), (Some("out_of_stock"), Some("NeedsReview")));
    assert!(entry.needs_own_handler && !entry.has_outlived_marks);
    assert!(ROW.read(&setup(), 1_000_001).has_outlived_marks);
}

#[test]
fn a_damaged_row_keeps_its_key_and_has_no_event() {
    let deliveries = [
        String::new(),
        "[]".into(),
        DELIVERY.replace(r#""attempt":null,"#, ""),
        DELIVERY.replace(r#""attempt":null"#, r#""attempt":"1""#),
        DELIVERY.replace(r#""secret_index":1"#, r#""secret_index":-1"#),
        DELIVERY.replace("webhook", "pigeon"),
    ];
    let bodies = ["!", "", "bm90IGpzb24h"].map(|body| Row { body, ..ROW });
    for row in deliveries.iter().map(|delivery| Row { delivery, ..ROW }).chain(bodies) {
        let entry = row.read(&setup(), 0);
        assert!(entry.key == "a:key" && entry.event.is_none(), "{row:?}");
    }
}

#[test]
fn a_summary_adds_up_the_rows_of_each_reason() {
    let mut summary = Summary::default();
    summary.add("why handler_failed KeyError", [2, 1, 50]);
    summary.add("why handler_failed OSError", [1, 0, 900]);
    summary.add("", [4, 0, 10]);
    let reasons = vec![("handler_failed".into(), 4)];
    assert_eq!(summary, Summary { waiting: 7, dead: 1, oldest_ms: Some(900), reasons });
}

#[test]
fn only_a_possible_key_or_page_reaches_the_database() {
    let setup = setup();
    for key in ["", "é", "a\0", &"a".repeat(201)] {
        assert_eq!(setup.key_values(Some(key)), Ok(None));
    }
    assert_eq!(value(&setup.key_values(Some("a:key")).unwrap().unwrap(), "entry"), "a:key");
    assert!(setup.key_values(None).is_err());
    for page in [0.0, -1.0, 1.5, f64::NAN, f64::INFINITY] {
        assert!(setup.page_values(page).is_err(), "{page}");
    }
    assert_eq!(value(&setup.page_values(3.0).unwrap(), "offset"), "200");
    assert_eq!(value(&setup.page_values(1e300).unwrap(), "offset"), "214748364700");
}

#[test]
fn handlers_have_the_lease_and_a_rival_has_the_stores_wait() {
    let patience = |store| Patience::ALL.iter().map(move |it| setup_with(store).patience_ms(*it));
    assert!(patience(StoreKind::Transaction).eq([1, 2500]));
    assert!(patience(StoreKind::Lease).eq([1, 5000]));
}
