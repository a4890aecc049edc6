//! The marks of Python's `MemoryStore`. JavaScript holds no handle, so it keeps its own.

use crate::receive::step::Happened;
use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};
use std::sync::Arc;

/// More than the one expiry that a write adds, so the sweep outruns any load.
const SWEPT_PER_WRITE: usize = 4;

/// Times are in microseconds.
#[derive(Debug, Default)]
pub struct MemoryMarks {
    /// Each one's token and expiry.
    claims: HashMap<String, (String, i64)>,
    done: HashMap<Arc<str>, i64>,
    soonest_first: BinaryHeap<Reverse<(i64, Arc<str>)>>,
}

impl MemoryMarks {
    pub fn claim(&mut self, key: &str, token: &str, now: i64, until: i64) -> Happened {
        if self.done.get(key).is_some_and(|expiry| *expiry > now) {
            return Happened::Done;
        }
        if self.claims.get(key).is_some_and(|(holder, expiry)| *expiry > now && holder != token) {
            return Happened::Busy;
        }
        self.claims.insert(key.into(), (token.into(), until));
        Happened::Claimed
    }

    pub fn complete(&mut self, key: &str, now: i64, until: i64) {
        self.claims.remove(key);
        let key = Arc::<str>::from(key);
        // Each duplicate renews its mark, and a flood of them must not grow the heap.
        if self.done.insert(key.clone(), until).is_none() {
            self.soonest_first.push(Reverse((until, key)));
        }
        (0..SWEPT_PER_WRITE).try_for_each(|_| self.sweep_one(now));
    }

    pub fn release(&mut self, key: &str, token: &str) {
        if self.claims.get(key).is_some_and(|(holder, _)| holder == token) {
            self.claims.remove(key);
        }
    }

    /// How much it keeps of handled events, counting those that have expired.
    pub fn size(&self) -> usize {
        self.done.len().max(self.soonest_first.len())
    }

    /// `None` if nothing has expired.
    fn sweep_one(&mut self, now: i64) -> Option<()> {
        self.soonest_first.peek().filter(|Reverse((expiry, _))| *expiry <= now)?;
        let Reverse((_, key)) = self.soonest_first.pop()?;
        match self.done.get(&key) {
            Some(renewed) if *renewed > now => self.soonest_first.push(Reverse((*renewed, key))),
            _ => drop(self.done.remove(&key)),
        }
        Some(())
    }
}
