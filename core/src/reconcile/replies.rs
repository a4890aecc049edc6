//! What reading any of the API's replies takes. What cannot be read is an error, never a "no".

use super::error::{ApiCode, ApiError};
use super::json::{Json, Parsed};
use crate::body::{self, Token};
use crate::value::time::Time;

/// Real rows reach the limit on a reply's size first.
const MAX_ROWS: usize = 5000;

/// The rows of a list. `what` names them.
pub(super) fn rows<'a>(reply: &'a Parsed, what: &str) -> Result<Vec<Json<'a>>, ApiError> {
    if reply.root().token() != Token::Array {
        return Err(ApiError::unreadable(&format!("is not a list of {what}")));
    }
    let rows: Vec<_> = reply.root().children().map(|(_, row)| row).take(MAX_ROWS + 1).collect();
    if rows.len() > MAX_ROWS {
        return Err(ApiError::too_large(&format!("lists more than {MAX_ROWS} {what}")));
    }
    Ok(rows)
}

/// Checks that a row is about what was asked for. `what` is `order`, `link` or `subscription`.
pub(super) fn check_about(row: Json<'_>, what: &str, id: &str) -> Result<(), ApiError> {
    match row.text_of(&format!("{what}_id")) {
        Some(named) if named == id => Ok(()),
        Some(_) => {
            let message = format!("The reply from Cashfree's API is about another {what}.");
            Err(ApiError::new(ApiCode::WrongOrder, message))
        }
        None => Err(ApiError::unreadable(&format!("names no {what}"))),
    }
}

/// A status or a type, in capitals. It is empty if it is missing.
pub(super) fn word(row: Json<'_>, name: &str) -> String {
    row.text_of(name).unwrap_or_default().to_ascii_uppercase()
}

/// `None` for a time with no offset, too.
pub(super) fn time_ms(row: Json<'_>, name: &str) -> Option<i64> {
    Time(row.text_of(name)?).epoch_ms()
}

/// Within one second, Cashfree's ids are taken to rise. Rows with no time go last.
pub(super) fn oldest_first<'a>(
    rows: Vec<Json<'a>>,
    id_name: &str,
    began_ms: fn(Json<'_>) -> Option<i64>,
) -> Vec<Json<'a>> {
    let places = rows.iter().enumerate().map(|(place, row)| {
        let id = row.text_of(id_name).unwrap_or_default();
        (began_ms(*row).unwrap_or(i64::MAX), id.len(), id, place)
    });
    let places = body::sorted(places.collect());
    places.into_iter().filter_map(|(.., place)| rows.get(place).copied()).collect()
}
