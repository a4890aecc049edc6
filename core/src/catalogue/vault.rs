//! Saved cards.

use super::types::*;

choices! {
    /// The state of a saved card.
    InstrumentStatus { ACTIVE, FAILED, INACTIVE }
    /// The kind of a saved card.
    SavedCardType { credit, debit, prepaid }
}

shapes! {
    /// The payload of the token vault's events.
    InstrumentData {
        instrument: record(SavedInstrument) required,
        error_details: record(ErrorDetails),
    }
    /// A saved card. `afa_reference` is the `cf_payment_id` of the payment that saved it.
    SavedInstrument {
        customer_id: reference = "customer_42",
        afa_reference: id = "7100000005",
        instrument_id: id required = "5d1f0c1e-0000-4000-8000-000000000042",
        instrument_type: text = "card",
        instrument_uid: id = "c0ffee0000000042",
        instrument_display: text = "XXXXXXXXXXXX4242",
        instrument_status: choice(InstrumentStatus) = "ACTIVE",
        added_at: time = "2026-03-02T11:04:05+05:30",
        instrument_meta: record(InstrumentMeta) = "{}",
    }
    /// A saved card's properties.
    InstrumentMeta {
        card_network: choice(CardNetwork) = "visa",
        card_bank_name: text = "Example Bank",
        card_country: text = "IN",
        card_type: choice(SavedCardType) = "credit",
        sub_type | card_sub_type: choice(CardSubType) = "R",
        card_par | par: id,
        card_token_details: any,
        card_token_type: text,
    }
}
