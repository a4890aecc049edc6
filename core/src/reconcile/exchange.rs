//! What came of one request, before its body is read.

use super::error::{ApiCode, ApiError};
use super::json::Parsed;

/// A host stops reading once it has more than this. A thousand attempts fit.
pub const MAX_REPLY_BYTES: usize = 1 << 20;

#[derive(Debug, Clone, Copy)]
pub enum Exchange<'a> {
    Replied {
        status: u16,
        headers: &'a [(&'a str, &'a str)],
        body: &'a [u8],
    },
    TimedOut,
    /// No connection, or one that broke. This is the class or the code of the host's error.
    Broken(&'a str),
}

pub(super) enum Answer {
    Found(Parsed),
    NotFound,
    /// The order has no payment to refund.
    NotPaid,
    /// A request that the task can do without has failed.
    Unavailable,
}

impl Answer {
    /// The answer as a memo holds it.
    pub fn line(&self) -> String {
        match self {
            Self::Found(reply) => reply.root().written(),
            Self::NotFound => "not_found".into(),
            Self::NotPaid => "not_paid".into(),
            Self::Unavailable => "unavailable".into(),
        }
    }

    pub fn read(line: &str) -> Self {
        match line {
            "not_found" => Self::NotFound,
            "not_paid" => Self::NotPaid,
            _ => Parsed::new(line.as_bytes()).map_or(Self::Unavailable, Self::Found),
        }
    }

    pub fn unless_not_found(self) -> Result<Option<Parsed>, ApiError> {
        match self {
            Self::Found(reply) => Ok(Some(reply)),
            Self::NotFound => Ok(None),
            _ => Err(ApiError::unreadable("is a refusal that does not fit the request")),
        }
    }

    pub fn for_paid_order(self) -> Result<Parsed, ApiError> {
        let problem = "has a payment for an order that it then cannot find";
        self.unless_not_found()?.ok_or_else(|| ApiError::unreadable(problem))
    }
}

impl Exchange<'_> {
    /// A header's value, if it is a whole number.
    pub(super) fn number(self, name: &str) -> Option<u32> {
        let Self::Replied { headers, .. } = self else { return None };
        headers.iter().find(|(sent, _)| sent.eq_ignore_ascii_case(name))?.1.trim().parse().ok()
    }

    /// The wait that the API asks for. Cashfree's pages name the first and the last header.
    pub(super) fn asked_wait_ms(self) -> Option<i64> {
        // Elsewhere a reset is a time since the epoch, which is no wait.
        let reset = self.number("x-ratelimit-reset").filter(|seconds| *seconds <= 60);
        let is_limited = matches!(self, Self::Replied { status: 429, .. });
        let asked = [
            self.number("x-ratelimit-retry"),
            self.number("retry-after"),
            reset.filter(|_| is_limited),
        ];
        asked.into_iter().flatten().max().map(|seconds| i64::from(seconds) * 1000)
    }

    pub(super) fn answer(self) -> Result<Answer, ApiError> {
        match self {
            Self::Replied { status: 200, body, .. } if body.len() > MAX_REPLY_BYTES => {
                Err(ApiError::too_large("is larger than 1 MiB"))
            }
            Self::Replied { status: 200, body, .. } => Parsed::new(body)
                .map(Answer::Found)
                .ok_or_else(|| ApiError::unreadable("is not whole JSON")),
            Self::Replied { status, body, .. } => refusal(status, body),
            Self::TimedOut => {
                Err(ApiError::new(ApiCode::TimedOut, "Cashfree's API did not answer in time."))
            }
            Self::Broken(cause) => {
                let is_name =
                    |character: &char| character.is_ascii_alphanumeric() || *character == '_';
                let cause: String = cause.chars().take_while(is_name).take(60).collect();
                let message = format!("The connection to Cashfree's API failed ({cause}).");
                Err(ApiError::new(ApiCode::ConnectionFailed, message))
            }
        }
    }
}

/// A proxy or a wrong base URL can give a 403 or a 404 too, so those need Cashfree's own words.
fn refusal(status: u16, body: &[u8]) -> Result<Answer, ApiError> {
    let error = body.get(..MAX_REPLY_BYTES).map_or_else(|| Parsed::new(body), |_| None);
    let said = |name| error.as_ref().and_then(|it| it.root().text_of(name)).unwrap_or_default();
    let is_about_id = |code: &str| {
        ["order_id_", "link_id_", "subscription_id_"].iter().any(|start| code.starts_with(start))
    };
    let code = match status {
        404 if said("code").ends_with("not_found") => return Ok(Answer::NotFound),
        400 if said("code") == "order_id_not_paid" => return Ok(Answer::NotPaid),
        400 if is_about_id(said("code")) => return Ok(Answer::NotFound),
        401 => ApiCode::CredentialsRefused,
        403 if said("type") == "authentication_error" => ApiCode::CredentialsRefused,
        429 => ApiCode::RateLimited,
        500..=599 => ApiCode::ServerError,
        // A browser's fetch hides a redirect's status as 0.
        0 | 300..=399 => ApiCode::Redirected,
        _ => ApiCode::UnexpectedStatus,
    };
    Err(ApiError::new(code, format!("Cashfree's API answered with status {status}.")))
}
