//! Takes a request's arguments in order.

use cashfree_webhooks::ConfigurationError;

/// Stands for null, which an empty string would not.
const NULL: &str = "\u{1}";

pub struct Request<'a> {
    rest: Option<&'a str>,
    pub body: &'a [u8],
    now_ms: f64,
}

impl<'a> Request<'a> {
    pub fn new(text: &'a str, body: &'a [u8], now_ms: f64) -> Self {
        Self { rest: Some(text), body, now_ms }
    }

    fn next(&mut self) -> Option<&'a str> {
        let rest = self.rest?;
        let end = memchr::memchr(0, rest.as_bytes());
        self.rest = end.map(|end| &rest[end + 1..]);
        Some(end.map_or(rest, |end| &rest[..end]))
    }

    /// Takes the next arguments, if they are exactly `text`.
    pub fn skip(&mut self, text: &str) -> bool {
        match self.rest.and_then(|rest| rest.strip_prefix(text)) {
            Some(after) if after.is_empty() || after.starts_with('\0') => {
                self.rest = after.strip_prefix('\0');
                true
            }
            _ => false,
        }
    }

    /// What `read` gives, and the text of the arguments that it took.
    pub fn recording<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> (T, &'a str) {
        let before = self.rest.unwrap_or_default();
        let value = read(self);
        (value, &before[..before.len() - self.rest.map_or(0, |rest| rest.len() + 1)])
    }

    pub fn text(&mut self) -> &'a str {
        self.next().unwrap_or_default()
    }

    pub fn optional(&mut self) -> Option<&'a str> {
        self.next().filter(|text| *text != NULL)
    }

    pub fn flag(&mut self) -> bool {
        self.text() == "true"
    }

    /// `None` for null, or for anything else that is not an integer.
    pub fn integer(&mut self) -> Option<i64> {
        self.text().parse().ok()
    }

    /// An integer, or `#` and a float's bits, as a parser of decimals is a tenth of the WebAssembly.
    /// Anything else is NaN, which the core refuses.
    pub fn optional_number(&mut self) -> Option<f64> {
        self.optional().map(|text| match text.strip_prefix('#') {
            Some(bits) => bits.parse().map_or(f64::NAN, f64::from_bits),
            None => text.parse::<u64>().map_or(f64::NAN, |whole| whole as f64),
        })
    }

    pub fn number(&mut self) -> f64 {
        self.optional_number().unwrap_or(f64::NAN)
    }

    /// A count, then that many strings.
    pub fn list(&mut self) -> impl Iterator<Item = &'a str> {
        let count = self.text().parse().unwrap_or(0);
        std::iter::from_fn(|| self.next()).take(count)
    }

    /// All the remaining arguments, as names and values.
    pub fn pairs(&mut self) -> impl Iterator<Item = (&'a str, &'a str)> {
        std::iter::from_fn(|| self.next().zip(self.next()))
    }

    pub fn now_ms(&self) -> Result<i64, ConfigurationError> {
        if self.now_ms.is_finite() {
            Ok(self.now_ms as i64)
        } else {
            Err(ConfigurationError::invalid_option("now", "a valid Date"))
        }
    }
}
