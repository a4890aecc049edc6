//! Notices a signed failure that was rearranged to read as a success.
//!
//! The older schemes sign neither names nor the cuts between values, and scheme 7 leaves out the
//! type. These checks stop the simple rearrangements; they cannot stop all.

use super::typed::Reader;
use super::warnings::Path;
use crate::catalogue::EventType;
use crate::catalogue::source::BodyScheme;
use crate::value::tree::Slots;
use crate::value::{Object, Value};

/// Statuses that a success event of Secure ID has.
const SUCCESSFUL: [&str; 4] = ["SUCCESS", "AUTHENTICATED", "VALID", "INVALID"];

/// Words of the statuses that it cannot have.
const UNSUCCESSFUL: [&str; 7] =
    ["FAILURE", "FAILED", "REJECTED", "EXPIRED", "DENIED", "REVOKED", "PAUSED"];

impl Reader<'_> {
    /// Adds a warning if so.
    pub fn is_false_success(
        &mut self,
        scheme: BodyScheme,
        message: &[u8],
        declared: &EventType,
        data: Slots,
    ) -> bool {
        let data = self.tree.object(data);
        let (path, problem) = match scheme {
            BodyScheme::DataValues if is_renamed_failure(declared, data, message) => {
                ("event_type", "unsigned, and contradicted by the signed status")
            }
            BodyScheme::FixedOrder if is_recut_payment(data) => {
                ("data.reference_id", "expected only digits in a successful payment")
            }
            _ => return false,
        };
        self.warnings.add(&Path::Root(path), problem);
        true
    }
}

/// The message is searched, since a forger can rename or split the status field.
fn is_renamed_failure(declared: &EventType, data: Object<'_>, message: &[u8]) -> bool {
    let mut statuses = ["status", "account_status", "form_status"]
        .into_iter()
        .filter_map(|name| data.declared(name).and_then(Value::as_str));
    let is_signed = |word: &&str| {
        message.windows(word.len()).any(|window| window.eq_ignore_ascii_case(word.as_bytes()))
    };
    declared.name.ends_with("_SUCCESS")
        && !statuses.any(|status| SUCCESSFUL.contains(&status))
        && UNSUCCESSFUL.iter().any(is_signed)
}

/// A payer holds the signed post of their own failed payment. If its message says "unsuccessful",
/// they can push the real status into the reference and cut `success` out of the message.
fn is_recut_payment(data: Object<'_>) -> bool {
    let text = |name| data.declared(name).and_then(Value::as_str).unwrap_or_default();
    text("tx_status") == "SUCCESS"
        && !text("reference_id").bytes().all(|byte| byte.is_ascii_digit())
}
