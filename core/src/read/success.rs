//! A success type is a success: its own status must not say otherwise.

use super::names::is_same_choice;
use super::typed::Reader;
use super::warnings::Path;
use crate::catalogue::EventType;
use crate::value::Value;
use crate::value::shape::Kind;
use crate::value::tree::Slots;

/// States that are no success in any product, whether or not a status's own enum lists them.
const UNSUCCESSFUL: &str = "PENDING INITIATED INITIALIZED RECEIVED PROCESSING IN_PROGRESS FAILED \
    FAILURE DECLINED REJECTED REVERSED CANCELLED EXPIRED USER_DROPPED VOID NOT_ATTEMPTED";

impl Reader<'_> {
    /// What an event that was sent as `declared` is. `None`, with a warning, is `UNKNOWN`.
    pub fn type_by_status(
        &mut self,
        declared: &'static EventType,
        data: Slots,
    ) -> Option<&'static EventType> {
        let Some(status) = declared.status else { return Some(declared) };
        let data = Value::Object(self.tree.object(data));
        let text = status.text(data);
        let is_contradicted = match declared.while_pending() {
            // An order is fulfilled on this, so an odd status is enough to hold it.
            Some(_) if self.warnings.0.iter().any(|line| is_about(line, status.path)) => true,
            _ if text.is_empty() || status.is_success(text) => false,
            Some(pending) if text == "PENDING" || status.is_flagged(data) => return Some(pending),
            Some(_) => true,
            None => (UNSUCCESSFUL.split(' ').chain(listed(declared, status.path).iter().copied()))
                .any(|known| is_same_choice(text, known)),
        };
        if !is_contradicted {
            return Some(declared);
        }
        let path = Path::Field(&super::DATA, status.path);
        self.warnings.add(&path, "not a success, though the type says so");
        None
    }
}

fn is_about(warning: &str, path: &str) -> bool {
    let rest = warning.strip_prefix("data.").and_then(|rest| rest.strip_prefix(path));
    rest.is_some_and(|rest| rest.starts_with(':'))
}

/// The values of the enum at `path`, if there is one.
fn listed(declared: &EventType, path: &str) -> &'static [&'static str] {
    let kind = path.split('.').try_fold(Kind::Record(declared.shape), |kind, name| {
        let Kind::Record(shape) = kind else { return None };
        Some(shape.fields.get(shape.position(name)?)?.kind)
    });
    if let Some(Kind::Choice(choices)) = kind { choices.values } else { &[] }
}
