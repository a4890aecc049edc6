//! The two errors: a refused delivery, and a programmer's mistake.

use std::borrow::Cow;
use std::fmt;

type Text = Cow<'static, str>;

macro_rules! codes {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $name {
            /// Every value.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// The name that every language uses.
            pub const fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)*
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(self.as_str())
            }
        }
    };
}
pub(crate) use codes;

codes! {
    /// Why a delivery was refused.
    ErrorCode {
        /// The body is over the size limit.
        BodyTooLarge = "body_too_large",
        /// The request carries no signature.
        MissingSignature = "missing_signature",
        /// The signature header has no timestamp header of its own pair.
        MissingTimestamp = "missing_timestamp",
        /// A signature or timestamp header is repeated with different values.
        ConflictingHeaders = "conflicting_headers",
        /// The signature is not Base64 of 32 bytes.
        MalformedSignature = "malformed_signature",
        /// The timestamp is in none of the accepted forms.
        MalformedTimestamp = "malformed_timestamp",
        /// No configured secret made this signature.
        SignatureMismatch = "signature_mismatch",
        /// The delivery is authentic, but older than the window.
        TimestampTooOld = "timestamp_too_old",
        /// The delivery is authentic, but dated after the window.
        TimestampInFuture = "timestamp_in_future",
        /// The body is neither a JSON object nor a form.
        InvalidBody = "invalid_body",
        /// The sender's address is not on the allow-list.
        IpNotAllowed = "ip_not_allowed",
    }
}

codes! {
    /// What the programmer got wrong.
    ConfigurationCode {
        /// A secret is missing, empty or the text of an unset variable.
        InvalidSecret = "invalid_secret",
        /// An option or argument has a value that cannot be used.
        InvalidOption = "invalid_option",
        /// The body was parsed or consumed before it reached the verifier.
        BodyNotRaw = "body_not_raw",
    }
}

macro_rules! error {
    ($(#[$doc:meta])* $name:ident($code:ty)) => {
        $(#[$doc])*
        #[derive(Debug, Clone, PartialEq, Eq)]
        pub struct $name {
            code: $code,
            message: Text,
            hint: Text,
        }

        impl $name {
            pub(crate) fn new(code: $code, message: impl Into<Text>, hint: impl Into<Text>) -> Self {
                Self { code, message: message.into(), hint: hint.into() }
            }

            /// The stable code to branch on.
            pub fn code(&self) -> $code {
                self.code
            }

            /// What went wrong.
            pub fn message(&self) -> &str {
                &self.message
            }

            /// The likely cause, and its fix.
            pub fn hint(&self) -> &str {
                &self.hint
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{} {}", self.message, self.hint)
            }
        }

        impl std::error::Error for $name {}
    };
}

error! {
    /// A refused delivery. It holds no secret, no signature and no text from the request.
    VerificationError(ErrorCode)
}

error! {
    /// A mistake in the program or its settings. It never holds the secret.
    ConfigurationError(ConfigurationCode)
}

impl VerificationError {
    pub(crate) fn with_hint(self, hint: String) -> Self {
        Self { hint: hint.into(), ..self }
    }
}

impl ConfigurationError {
    /// The error for a secret that cannot be used; `problem` completes "The secret ...".
    #[doc(hidden)]
    pub fn invalid_secret(problem: &str) -> Self {
        Self::new(
            ConfigurationCode::InvalidSecret,
            format!("The secret {problem}."),
            "Pass the product's secret key from the Cashfree dashboard, or a list of keys, as \
             text. If it comes from an environment variable, check that this process has it.",
        )
    }

    /// The error for a bad option; `expected` completes "It must be ...".
    #[doc(hidden)]
    pub fn invalid_option(name: &str, expected: &str) -> Self {
        Self::new(
            ConfigurationCode::InvalidOption,
            format!("The value of {name} cannot be used."),
            format!("It must be {expected}."),
        )
    }

    /// The error for a body of the host type `found`, where bytes were expected.
    #[doc(hidden)]
    pub fn body_not_raw(found: &str) -> Self {
        Self::new(
            ConfigurationCode::BodyNotRaw,
            format!("The body is {found}, not bytes or a string."),
            "The signature covers the bytes as sent, and parsing loses them. Pass the raw body: \
             request.get_data() in Flask, request.body in Django, req.body after \
             express.raw({ type: \"*/*\" }) in Express, await request.arrayBuffer() with Fetch.",
        )
    }

    /// The error for a body that other code has read; `fix` is the framework's remedy.
    #[doc(hidden)]
    pub fn body_consumed(fix: &str) -> Self {
        Self::new(
            ConfigurationCode::BodyNotRaw,
            "The request body was read before it could be verified.",
            fix.to_owned(),
        )
    }
}
