//! Amounts, which never pass through a float.

mod kit;

use cashfree_webhooks::AmountError::{BadCurrency, Inexact, NotDecimal, TooLarge};
use cashfree_webhooks::to_minor_units;
use kit::*;

#[test]
fn a_number_and_a_string_give_one_spelling() {
    for (sent, expected) in [
        ("2", "2.00"),
        ("1.8", "1.80"),
        ("0.0000", "0.00"),
        ("-0.00", "0.00"),
        ("-0.05", "-0.05"),
        ("-347641.2200", "-347641.22"),
        ("83.123450", "83.12345"),
        ("1.0E7", "10000000.00"),
        ("125e-4", "0.0125"),
        ("-1.5e+1", "-15.00"),
        ("1e-40", "0.0000000000000000000000000000000000000001"),
        ("123456789012345678901234567890.01", "123456789012345678901234567890.01"),
    ] {
        for json in [sent.to_owned(), format!("\"{sent}\"")] {
            let event = transfer(&format!(r#""transfer_amount":{json}"#));
            assert_eq!(data(&event)["transfer_amount"], expected);
        }
    }
    assert_eq!(data(&transfer(r#""transfer_amount":"007.50""#))["transfer_amount"], "7.50");
}

#[test]
fn what_is_not_a_plain_decimal_is_never_guessed() {
    for sent in [
        "1,000.00", "₹5", " 5", "5 ", "+5", ".5", "5.", "--5", "1e", "1e41", "1e-41", "0x10",
        "NaN", "Infinity", "५",
    ] {
        let event = transfer(&format!(r#""transfer_amount":"{sent}""#));
        assert!(data(&event)["transfer_amount"].is_null());
        assert_eq!(event.warnings(), ["data.transfer_amount: expected an amount"]);
        assert_eq!(to_minor_units(sent, "INR"), Err(NotDecimal));
    }
}

#[test]
fn minor_units_are_exact_or_an_error() {
    for (amount, currency, expected) in [
        ("19.99", "INR", Ok(1999)),
        ("-0.5", "usd", Ok(-50)),
        ("500.00", "jpy", Ok(500)),
        ("1.234", "KWD", Ok(1234)),
        ("1.2", "CLF", Ok(12_000)),
        ("90071992547409.91", "INR", Ok((1 << 53) - 1)),
        ("90071992547409.92", "INR", Err(TooLarge)),
        ("-90071992547409.92", "INR", Err(TooLarge)),
        ("1e40", "INR", Err(TooLarge)),
        ("1.001", "INR", Err(Inexact)),
        ("0.5", "JPY", Err(Inexact)),
        ("1", "", Err(BadCurrency)),
        ("1", "₹", Err(BadCurrency)),
    ] {
        assert_eq!(to_minor_units(amount, currency), expected, "{amount} {currency}");
    }
}
