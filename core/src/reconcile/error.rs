//! The ways in which a look-up fails.

use crate::error::codes;

codes! {
    /// Why the API gave no answer about an order.
    ApiCode {
        CredentialsRefused = "credentials_refused",
        RateLimited = "rate_limited",
        ServerError = "server_error",
        Redirected = "redirected",
        UnexpectedStatus = "unexpected_status",
        TimedOut = "timed_out",
        ConnectionFailed = "connection_failed",
        ReplyTooLarge = "reply_too_large",
        UnreadableReply = "unreadable_reply",
        WrongOrder = "wrong_order",
    }
}

/// It holds no credential, and no text from the order id or the reply.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ApiError {
    pub code: ApiCode,
    pub message: String,
}

impl ApiError {
    pub(super) fn new(code: ApiCode, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }

    pub(super) fn unreadable(problem: &str) -> Self {
        Self::new(ApiCode::UnreadableReply, format!("The reply from Cashfree's API {problem}."))
    }

    pub(super) fn too_large(problem: &str) -> Self {
        Self::new(ApiCode::ReplyTooLarge, format!("The reply from Cashfree's API {problem}."))
    }

    /// Whether every other order would fail in the same way.
    pub(super) fn ends_sweep(&self) -> bool {
        self.code == ApiCode::CredentialsRefused
    }

    /// The likely cause, and its fix.
    pub fn hint(&self) -> &'static str {
        match self.code {
            ApiCode::CredentialsRefused => {
                "Check the client id and secret, or the partner key and merchant id. Sandbox and \
                 production have different keys."
            }
            ApiCode::RateLimited => {
                "Ask again in a minute. The limit is for the whole account, so run one sweep at a \
                 time, and confirm only orders that your own records have as unpaid."
            }
            ApiCode::ServerError => {
                "The fault is at Cashfree or a proxy before it. Ask again later."
            }
            ApiCode::Redirected => {
                "No redirect is followed, since it would be sent the credentials. Check the base \
                 URL, and any proxy on the way."
            }
            ApiCode::UnexpectedStatus | ApiCode::ReplyTooLarge => {
                "Check that the base URL ends as Cashfree's does, in /pg, and that no proxy or \
                 firewall answers in its place."
            }
            ApiCode::TimedOut => {
                "Ask again later. If it keeps happening, check this server's outbound connections, \
                 or raise timeout."
            }
            ApiCode::ConnectionFailed => {
                "Ask again later. If it keeps happening, check this server's DNS, outbound \
                 connections, proxy settings and CA certificates."
            }
            ApiCode::UnreadableReply => {
                "Ask again later. If it keeps happening, check that no proxy answers in Cashfree's \
                 place, upgrade this library, and look the order up in the dashboard."
            }
            ApiCode::WrongOrder => {
                "Check the id's spelling and letter case, and that no cache stands before the API."
            }
        }
    }
}
