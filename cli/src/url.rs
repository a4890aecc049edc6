//! The address of the user's endpoint. It is split here so that every host goes to the same place.

use crate::problem::Problem;
use http::Uri;

pub struct Url {
    pub text: String,
    pub is_tls: bool,
    /// An IPv6 address has no brackets here.
    pub host: String,
    pub port: u16,
    pub authority: String,
    pub target: String,
}

impl Url {
    pub fn parse(text: &str) -> Result<Self, Problem> {
        let refuse = |problem: &str| {
            let hint = "Give your endpoint in full, as in http://127.0.0.1:8000/webhook.";
            Problem::usage(format!("The URL {problem}."), hint)
        };
        if !text.bytes().all(|byte| byte.is_ascii_graphic()) {
            return Err(refuse("has a space or a character that must be percent-encoded"));
        }
        let is_tls = match text.split_once("://") {
            Some((scheme, _)) if scheme.eq_ignore_ascii_case("http") => false,
            Some((scheme, _)) if scheme.eq_ignore_ascii_case("https") => true,
            _ => return Err(refuse("must start with http:// or https://")),
        };
        let uri: Uri = text.parse().map_err(|_| refuse("is malformed"))?;
        let authority = uri.authority().filter(|authority| !authority.host().is_empty());
        let authority = authority.ok_or_else(|| refuse("has no host"))?;
        if authority.as_str().contains('@') {
            return Err(refuse("cannot hold a user name or a password"));
        }
        let port = match authority.port_u16() {
            Some(port @ 1..) => port,
            None if authority.as_str() == authority.host() => {
                if is_tls {
                    443
                } else {
                    80
                }
            }
            _ => return Err(refuse("has a port that is not from 1 to 65535")),
        };
        let query = uri.query().map_or_else(String::new, |query| format!("?{query}"));
        Ok(Self {
            text: text.to_owned(),
            is_tls,
            host: authority.host().trim_matches(['[', ']']).to_owned(),
            port,
            authority: authority.as_str().to_owned(),
            target: format!("{}{query}", uri.path()),
        })
    }
}
