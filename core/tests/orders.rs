//! Tries every order in which a few payments, refunds and copies can arrive.

#![cfg(feature = "orders")]

use cashfree_webhooks::internal::orders::{
    Call, Change, Decision, Kind, MAX_ITEMS, Money, Payment, Price, Reason, Record, Refund, State,
    decide, host,
};

const PRICE: u32 = 170;

/// The test's own account of an event, in whole rupees, which shares no arithmetic with the rules.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Arrival {
    Pay { id: u8, paid: u32, order: u32, kind: Option<Kind> },
    Back { id: u8, of: u8, amount: u32 },
}
use Arrival::{Back, Pay};

const POOL: [Arrival; 12] = [
    Pay { id: 1, paid: PRICE, order: PRICE, kind: None },
    Pay { id: 2, paid: 150, order: PRICE, kind: None },
    Pay { id: 3, paid: 175, order: PRICE, kind: None },
    Pay { id: 4, paid: 1, order: 1, kind: None },
    Pay { id: 5, paid: PRICE, order: PRICE, kind: Some(Kind::CashOnDelivery) },
    Back { id: 1, of: 1, amount: 70 },
    Back { id: 2, of: 1, amount: 100 },
    Back { id: 3, of: 1, amount: PRICE },
    Back { id: 4, of: 2, amount: 150 },
    Back { id: 5, of: 2, amount: 10 },
    Back { id: 6, of: 3, amount: PRICE },
    Back { id: 7, of: 9, amount: PRICE },
];

fn rupees(amount: u32) -> Money {
    Money::new(Some(&amount.to_string()), Some("INR"))
}

impl Arrival {
    fn change(self) -> Change {
        match self {
            Pay { id, paid, order, kind } => Change::Payment(Payment {
                id: id.to_string(),
                paid: rupees(paid),
                order: rupees(order),
                paid_at: None,
                kind,
            }),
            Back { id, of, amount } => Change::Refund(Refund {
                id: id.to_string(),
                payment_id: of.to_string(),
                money: rupees(amount),
            }),
        }
    }
}

#[derive(Debug, Clone, Default)]
struct Shop {
    record: Record,
    /// Without copies.
    arrived: Vec<Arrival>,
    fulfilments: u32,
    refunds_told: Vec<String>,
}

impl Shop {
    fn stands(&self, payment: Arrival) -> bool {
        let Pay { id, paid, order: PRICE, kind: None } = payment else { return false };
        let back = self.arrived.iter().map(|arrival| match *arrival {
            Back { of, amount, .. } if of == id => amount,
            _ => 0,
        });
        back.sum::<u32>() < paid.min(PRICE)
    }

    /// A good payment that the order has recorded, of which nothing has gone back.
    fn is_untouched(&self, payment: Arrival) -> bool {
        let Pay { id, .. } = payment else { return false };
        let is_refunded =
            self.arrived.iter().any(|back| matches!(back, Back { of, .. } if *of == id));
        self.stands(payment) && !is_refunded && self.record.payment(&id.to_string()).is_some()
    }

    fn receive(&mut self, arrival: Arrival) {
        if !self.arrived.contains(&arrival) {
            self.arrived.push(arrival);
        }
        let price = Price::Known(rupees(PRICE));
        if let Decision::Write(record, calls) = decide(&self.record, &arrival.change(), &price, &[])
        {
            calls.into_iter().for_each(|call| self.hear(call, arrival));
            self.record = record;
        }
        let is_owed = self.arrived.iter().any(|payment| self.stands(*payment));
        assert!(self.fulfilments == 1 || !is_owed, "a good payment is not fulfilled: {self:?}");
        assert_eq!(self.record.state() != State::Unpaid, self.fulfilments == 1, "{self:?}");
        assert!(self.record.state() != State::Paid || is_owed, "paid by nothing: {self:?}");
    }

    fn hear(&mut self, call: Call, arrival: Arrival) {
        match call {
            Call::OnPaid(_) => {
                self.fulfilments += 1;
                assert_eq!(self.fulfilments, 1, "fulfilled twice: {self:?}");
                assert!(self.stands(arrival), "fulfilled on a bad or refunded payment: {self:?}");
            }
            Call::OnRefund(record, refund) => {
                assert_eq!(self.fulfilments, 1, "a refund came first: {self:?}");
                assert!(!self.refunds_told.contains(&refund.id), "a refund came twice: {self:?}");
                assert_eq!(record.paid_by, Some(refund.payment_id), "{self:?}");
                let has_spare = self.arrived.iter().any(|payment| self.is_untouched(*payment));
                assert!(!has_spare, "a refund ran while another payment stands: {self:?}");
                self.refunds_told.push(refund.id);
            }
        }
    }
}

/// Any event may come next, so a sequence has copies too. Gives the count of whole sequences.
fn explore(shop: &Shop, left: u32) -> u32 {
    if left == 0 {
        return 1;
    }
    let next = |arrival: &Arrival| {
        let mut shop = shop.clone();
        shop.receive(*arrival);
        explore(&shop, left - 1)
    };
    POOL.iter().map(next).sum()
}

#[test]
fn every_order_of_arrival_keeps_the_rules() {
    assert_eq!(explore(&Shop::default(), 5), 12_u32.pow(5));
}

#[test]
fn a_full_order_takes_nothing_new_and_still_knows_its_copies() {
    let mut shop = Shop::default();
    shop.receive(POOL[0]);
    let small = |id: usize| Refund {
        id: format!("r{id}"),
        payment_id: "1".into(),
        money: Money::new(Some("0.01"), None),
    };
    shop.record.refunds.extend((2..MAX_ITEMS).map(small));
    let refund =
        |record: &Record, id| decide(record, &Change::Refund(small(id)), &Price::NotAsked, &[]);
    let Decision::Write(full, _) = refund(&shop.record, 0) else { panic!("the last one fits") };
    assert_eq!(refund(&full, 1), Decision::Review(Reason::OrderTooLarge));
    assert_eq!(refund(&full, 0), Decision::Nothing);
}

const STORED: &str = include_str!("../../tests/databases/formats/orders-1.txt");

#[test]
fn format_1_is_read_and_written_unchanged() {
    let record = Record::from_stored(STORED.trim()).unwrap();
    assert_eq!((record.state(), record.to_stored().as_str()), (State::Paid, STORED.trim()));
}

#[test]
fn a_damaged_or_newer_record_is_never_taken_for_an_unpaid_order() {
    let changes = [
        ("\"version\":1", "\"version\":2"),
        ("\"paid_by\":\"7100000001\"", "\"paid_by\":\"9\""),
        ("\"paid_by\":\"7100000001\"", "\"paid_by\":7100000001"),
        ("\"paid_by\"", "\"paid\""),
        ("\"50.00\"", "\"fifty\""),
        ("]", ""),
    ];
    for (good, bad) in changes {
        assert!(host::order("a", &STORED.replace(good, bad)).is_err(), "{bad}");
    }
}

#[test]
fn a_price_is_never_rounded() {
    let read = |amount, currency| Price::read(Some(amount), currency);
    for same in ["170", "170.0", "170.0000", "1.7E+2"] {
        assert_eq!(read(same, Some("inr")), Ok(Price::Known(rupees(170))));
    }
    assert!(read("1.005", Some("KWD")).is_ok());
    for bad in ["0.30000000000000004", "1.005", "-1", "nan", "", "₹170", "1,700", "1e30"] {
        assert!(read(bad, None).is_err(), "{bad}");
    }
    assert!(read("1.50", Some("JPY")).is_err() && read("1", Some("rupees")).is_err());
}

#[test]
fn any_order_id_has_a_key_that_every_database_can_hold() {
    assert_eq!(host::key("Order_7-a"), "Order_7-a");
    // From `printf 'a b' | sha256sum`.
    assert_eq!(
        host::key("a b"),
        "~c8687a08aa5d6ed2044328fa6a697ab8e96dc34291e8c2034ae8c38e6fcc6d65"
    );
    for id in ["a\0", "é", "~", &"a".repeat(201)] {
        assert_eq!(host::key(id).len(), 65);
    }
}
