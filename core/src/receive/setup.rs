//! A receiver's options, checked, and what follows from them for every attempt.

use super::facts::{Database, Facts, InboxMode, StoreKind};
use super::step::Patience;
use super::store::milliseconds;
use crate::catalogue::source::Source;
use crate::error::ConfigurationError;
use crate::verify::gate::{Gate, GateOptions};

/// How long a copy waits for the holder of a lease. A `TransactionalStore` has its `timeout`.
const WAIT_SECONDS: f64 = 5.0;

/// How a host's users write the things that an error names.
#[derive(Debug, Clone, Copy)]
pub struct Spelling {
    pub auto_drain: &'static str,
    pub inbox_on: &'static str,
    pub stores_with_a_table: &'static str,
}

#[derive(Debug, Clone, Copy)]
pub struct SetupOptions<'a> {
    pub gate: GateOptions<'a>,
    pub store: StoreKind,
    pub database: Database,
    pub is_driver: bool,
    /// The database's. Any other store has none.
    pub timeout_seconds: f64,
    pub inbox: bool,
    pub defer: bool,
    pub is_defer_a_function: bool,
    pub auto_drain: bool,
    pub logs_messages: bool,
    pub spelling: Spelling,
}

pub struct Setup {
    pub gate: Gate,
    /// Those that are the same for every attempt.
    pub facts: Facts,
    pub logs_messages: bool,
    pub(super) lease_ms: i64,
    pub(super) ttl_ms: i64,
    pub(super) timeout_ms: i64,
}

impl SetupOptions<'_> {
    /// Checks the options and the secrets.
    pub fn setup<'s>(
        self,
        secrets: impl IntoIterator<Item = &'s str>,
    ) -> Result<Setup, ConfigurationError> {
        let Self { store, database, is_driver, logs_messages, .. } = self;
        let gate = self.gate.gate(secrets)?;
        Ok(Setup {
            facts: Facts { store, database, is_driver, inbox: self.inbox_mode()?, ..Facts::PLAIN },
            logs_messages,
            lease_ms: milliseconds(self.gate.lease_seconds),
            ttl_ms: milliseconds(gate.ttl_seconds().into()),
            timeout_ms: milliseconds(self.timeout_seconds),
            gate,
        })
    }

    fn inbox_mode(self) -> Result<InboxMode, ConfigurationError> {
        let Spelling { auto_drain, inbox_on, stores_with_a_table } = self.spelling;
        if !self.inbox && (self.defer || self.auto_drain) {
            let expected = ["given with ", inbox_on, ", which keeps the events"].concat();
            let name = if self.defer { "defer" } else { auto_drain };
            return Err(ConfigurationError::invalid_option(name, &expected));
        }
        if self.inbox && self.database == Database::None {
            let expected = [stores_with_a_table, ", as the inbox is a table in its database"];
            return Err(ConfigurationError::invalid_option("store", &expected.concat()));
        }
        Ok(match (self.inbox, self.defer) {
            (false, _) => InboxMode::Off,
            (true, false) => InboxMode::On,
            (true, true) if self.is_defer_a_function => InboxMode::Enqueue,
            (true, true) => InboxMode::Defer,
        })
    }
}

impl Setup {
    pub fn source(&self) -> Source {
        self.gate.verifier().source()
    }

    pub fn patience_ms(&self, patience: Patience) -> i64 {
        match (patience, self.facts.store) {
            (Patience::Handlers, _) => self.lease_ms,
            (Patience::Rival, StoreKind::Lease) => milliseconds(WAIT_SECONDS),
            (Patience::Rival, _) => self.timeout_ms,
        }
    }
}
