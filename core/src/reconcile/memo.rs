//! What the core remembers between steps. A host holds it as text, so it has no handle to free.

use super::pace::Pace;
use std::fmt;

#[derive(Debug, Clone, Default)]
pub(super) struct Memo {
    pub is_sweep: bool,
    /// Of the request under way.
    pub retries: i64,
    /// Between the retries of this order.
    pub waited_ms: i64,
    /// For an order's payments, and for the order.
    pub paces: [Pace; 2],
    /// The successful attempts, once they are known and the order is being fetched.
    pub paid: String,
}

impl Memo {
    pub fn read(text: &str) -> Self {
        let mut words = text.splitn(8, ' ');
        let mut number = || words.next().and_then(|word| word.parse().ok()).unwrap_or(0);
        Self {
            is_sweep: number() == 1,
            retries: number(),
            waited_ms: number(),
            paces: [(); 2].map(|()| Pace { limit: number(), due_ms: number() }),
            paid: words.next().unwrap_or_default().into(),
        }
    }

    /// The pace of the call under way.
    pub fn pace(&mut self) -> &mut Pace {
        let [payments, order] = &mut self.paces;
        if self.paid.is_empty() { payments } else { order }
    }
}

impl fmt::Display for Memo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {} ", u8::from(self.is_sweep), self.retries, self.waited_ms)?;
        self.paces.iter().try_for_each(|pace| write!(f, "{} {} ", pace.limit, pace.due_ms))?;
        f.write_str(&self.paid)
    }
}
