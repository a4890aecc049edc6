//! What tells two occurrences of an event apart, and which status makes a success.
//!
//! A key is frozen once released, as an identity is. It may use only fields that every API version
//! sends, and spells alike: so no settlement window, and no schedule date.

use super::declaration::Key::{ByStatus, Change, Id, Success};
use super::declaration::{Key, Status};

/// The id can happen only once.
pub(super) const ID: Key = Id;

pub(super) const SETTLEMENT_UTR: Key = Success("settlement.utr");
pub(super) const SETTLEMENT_CHANGE: Key = Change(
    "settlement.status settlement.utr settlement.settlement_amount settlement.amount_settled \
     settlement.reason",
);
pub(super) const DISPUTE_CHANGE: Key = Change(
    "dispute.dispute_type dispute.dispute_amount dispute.dispute_update dispute.dispute_action_on \
     dispute.respond_by dispute.cf_dispute_remarks",
);
pub(super) const LINK_PAYMENT: Key = ByStatus(
    &Status { path: "link_status", successes: "PAID PARTIALLY_PAID" },
    &Success("order.transaction_id"),
    &Change(""),
);
pub(super) const INCIDENT_CHANGE: Key = Change(
    "incident.impact incident.message incident.end_time instruments.upi.issuers.* \
     instruments.net_banking.issuers.* instruments.wallet.issuers.* instruments.card.issuers.* \
     instruments.card.type instruments.card.scheme",
);
pub(super) const VERIFICATION_CHANGE: Key = Change(
    "payment_status payment_verification_expiry remarks required_details.*.doc_name \
     required_details.*.remarks",
);
pub(super) const ICA_CHANGE: Key = Change(
    "settlement_utr settlement_amount_inr collection_amount_inr adjustment_amount_inr \
     service_tax_inr settlement_charges_inr settlement_tax_inr \
     settlement_foreign_currency_details.settlement_amount_fcy \
     settlement_foreign_currency_details.settlement_forex_rate",
);
pub(super) const DEBIT_CHANGE: Key =
    Change("cf_txn_id payment_status payment_amount retry_attempts failure_details.failure_reason");
pub(super) const AUTHORISATION: Key = ByStatus(&PAYMENT_STATUS, &Id, &DEBIT_CHANGE);
pub(super) const NOTIFICATION: Key = ByStatus(
    &success_at("notification_status"),
    &Id,
    &Change("notification_failure_details.failure_reason"),
);
pub(super) const EXECUTION: Key = ByStatus(
    &success_at("execution_status"),
    &Id,
    &Change("cf_txn_id failure_details.failure_reason"),
);
pub(super) const COLLECTION_CHANGE: Key = Change("merchant.merchant_id amount utr reason");

/// The UTR is left out, as a transfer can succeed before it has one.
pub(super) const CF_TRANSFER_ID: Key = Success("cf_transfer_id");
pub(super) const TRANSFER_CHANGE: Key =
    Change("cf_transfer_id status status_code transfer_amount transfer_utr");
pub(super) const V1_REFERENCE: Key = Success("reference_id");
pub(super) const V1_CHANGE: Key = Change("reference_id utr reason");
pub(super) const WALLET_CHANGE: Key = Change("cf_transfer_id");
pub(super) const BALANCE_CHANGE: Key = Change("current_balance");

pub(super) const STATUS_CHANGE: Key = Change("status");
pub(super) const ACCOUNT_CHANGE: Key = Change("account_status account_status_code");
pub(super) const KYC_LINK_CHANGE: Key = Change("form_status verification_details.*.reference_id");

/// The id has no status, so a success under the bare id would hide a failure.
pub(super) const V1_AUTHORISATION: Key = ByStatus(
    &Status { path: "cf_auth_status", successes: "SUCCESS ACTIVE" },
    &Success(""),
    &Change("cf_auth_status cf_auth_failure_reason"),
);
pub(super) const RETURN: Key = ByStatus(
    &Status {
        path: "cf_checkout_status",
        successes: "SUCCESS SUCCESS_DEBIT_PENDING SUCCESS_TOKENIZATION_PENDING",
    },
    &Id,
    &Change("cf_status cf_message"),
);

pub(super) const STATUS: Status = success_at("status");
pub(super) const PAYMENT_STATUS: Status = success_at("payment_status");
pub(super) const SETTLEMENT_STATUS: Status = success_at("settlement.status");

pub(super) const fn success_at(path: &'static str) -> Status {
    Status { path, successes: "SUCCESS" }
}
