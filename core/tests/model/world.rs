//! Workers with different handlers and options, each following the core's steps, in any order.

use crate::database::{Mark, Rows, TTL, WINDOW};
use cashfree_webhooks::internal::receive::{
    Action, Database, Facts, Happened, InboxMode, Routing, Stage, Step, StoreKind, Via, Words,
    first_step, next_step,
};
use fastrand::Rng;

const TICKS: usize = 300;

const STORES: [(StoreKind, Database); 6] = [
    (StoreKind::Lease, Database::None),
    (StoreKind::Lease, Database::Postgres),
    (StoreKind::Transaction, Database::Postgres),
    (StoreKind::Transaction, Database::Mysql),
    (StoreKind::Transaction, Database::Mongodb),
    (StoreKind::Batch, Database::Sqlite),
];

/// Changes the step that the core gave, knowing the stage before it and how that ended.
pub type Sabotage = fn(Stage, Happened, Step) -> Step;

struct Worker {
    token: usize,
    step: Step,
    /// When its copy was signed, if it came in a request.
    signed_at: Option<u32>,
    /// The steps of its open transaction that write, to be applied at the commit.
    writes: Vec<Step>,
    holds_lock: bool,
}

pub struct World {
    rng: Rng,
    sabotage: Sabotage,
    shared: Facts,
    /// One in this many actions fails; none if it is 0.
    odds: u32,
    now: u32,
    rows: Rows,
    workers: Vec<Worker>,
    tokens: usize,
    /// When each copy that got a 200 was signed.
    answered: Vec<u32>,
    has_promised: bool,
    /// Something has happened after which the docs allow a second effect.
    may_repeat: bool,
}

impl World {
    pub fn new(seed: u64, sabotage: Sabotage) -> Self {
        let mut rng = Rng::with_seed(seed);
        let (store, database) = rng.choice(STORES).unwrap();
        let (has_former_mark, has_shared_mark) = (rng.bool(), rng.bool());
        let shared = Facts { store, database, has_former_mark, has_shared_mark, ..Facts::PLAIN };
        let odds = rng.choice([0, 4, 15]).unwrap();
        let marks = vec![Mark::Free; shared.mark_count().into()];
        Self {
            rng,
            sabotage,
            shared,
            odds,
            now: 0,
            rows: Rows { marks, entry: None, effects: 0 },
            workers: Vec::new(),
            tokens: 0,
            answered: Vec::new(),
            has_promised: false,
            may_repeat: odds > 0 && store == StoreKind::Lease,
        }
    }

    fn fails(&mut self) -> bool {
        self.odds > 0 && self.rng.u32(..self.odds) == 0
    }

    fn is_forgotten(&self) -> bool {
        let key = self.rows.marks.len() - 1;
        self.rows.effects > 0 && self.rows.look(key, 0, self.now) != Happened::Done
    }

    fn start(&mut self, via: Via, routing: Routing, signed_at: Option<u32>) {
        let (is_from_inbox, entry) = (matches!(via, Via::Drain | Via::Run), self.rows.entry);
        let inbox = match self.shared.database {
            Database::None => InboxMode::Off,
            _ if is_from_inbox => InboxMode::On,
            _ => self.rng.choice(InboxMode::ALL).copied().unwrap(),
        };
        let entry = entry.filter(|_| is_from_inbox);
        if is_from_inbox && entry.is_none() {
            return;
        }
        let facts = Facts {
            via,
            routing,
            inbox,
            is_driver: self.shared.database == Database::Postgres && self.rng.bool(),
            needs_own_handler: entry.is_some_and(|entry| entry.needs_own_handler),
            has_outlived_marks: entry.is_some_and(|entry| self.now - entry.received_at >= WINDOW),
            sweeps: self.rng.bool(),
            ..self.shared
        };
        let step =
            (self.sabotage)(Stage::Reply, Happened::Finished, first_step(facts, &Words::default()));
        self.tokens += 1;
        let token = self.tokens;
        self.workers.push(Worker { token, step, signed_at, writes: Vec::new(), holds_lock: false });
    }

    /// A copy that is signed after the store has forgotten the event runs it again.
    fn start_new(&mut self, via: Via) {
        self.may_repeat |= self.is_forgotten();
        self.start(via, Routing::Own, (via == Via::Request).then_some(self.now));
    }

    fn replay(&mut self) {
        let signed_at = self.rng.choice(&self.answered).copied();
        if signed_at.is_some_and(|signed_at| self.now - signed_at <= WINDOW) {
            self.start(Via::Request, Routing::Own, signed_at);
        }
    }

    /// A claim outlives its worker until its lease ends. A slow worker's can lapse under it.
    fn end_leases(&mut self, of_the_living: bool) {
        for mark in &mut self.rows.marks {
            let Mark::Claimed { by } = *mark else { continue };
            let is_alive = self.workers.iter().any(|worker| worker.token == by);
            if of_the_living || !is_alive {
                self.may_repeat |= is_alive;
                *mark = Mark::Free;
            }
        }
    }

    /// The rows as a transaction sees them, or `None` if a statement of its batch is refused.
    fn with_writes(&self, worker: &Worker) -> Option<Rows> {
        let mut rows = self.rows.clone();
        for step in &worker.writes {
            if step.action == Action::Run {
                rows.effects += u32::from(step.state.facts.routing == Routing::Own);
            } else if rows.apply(step, worker.token, self.now, false) == Happened::Raised {
                return None;
            }
        }
        Some(rows)
    }

    fn in_transaction(&mut self, worker: &mut Worker) -> Happened {
        use Happened::*;
        if self.fails() {
            let handlers = worker.step.action == Action::Run && self.rng.bool();
            let errors = if handlers { [Raised, NeedsReview] } else { [Conflict, Lost] };
            return self.rng.choice([&errors[..], &[Disconnected]].concat()).unwrap();
        }
        let is_held = self.workers.iter().any(|rival| rival.holds_lock);
        let answer = match worker.step.action {
            Action::Query if self.shared.store != StoreKind::Batch => self
                .with_writes(worker)
                .unwrap()
                .apply(&worker.step, worker.token, self.now, is_held),
            _ => Finished,
        };
        worker.holds_lock |= answer == Claimed;
        if answer == Claimed || !matches!(worker.step.state.stage, Stage::Hold | Stage::TryMark) {
            worker.writes.push(worker.step.clone());
        }
        answer
    }

    /// It can fail before it takes effect, or after.
    fn commit(&mut self, worker: &Worker) -> Happened {
        use Happened::*;
        if self.fails() {
            return self.rng.choice([Lost, Conflict, StoreFailed, Disconnected]).unwrap();
        }
        let Some(rows) = self.with_writes(worker) else { return Raised };
        self.rows = rows;
        if self.fails() { self.rng.choice([StoreFailed, Disconnected]).unwrap() } else { Finished }
    }

    fn outside_transaction(&mut self, worker: &Worker) -> Happened {
        let (step, is_held) = (&worker.step, self.workers.iter().any(|rival| rival.holds_lock));
        match step.action {
            Action::Run if self.fails() => {
                self.rng.choice([Happened::Raised, Happened::NeedsReview]).unwrap()
            }
            _ if self.fails() => Happened::StoreFailed,
            Action::Run => {
                self.rows.effects += u32::from(step.state.facts.routing == Routing::Own);
                Happened::Finished
            }
            Action::Enqueue => {
                self.start(Via::Run, Routing::Own, None);
                Happened::Finished
            }
            Action::Begin | Action::Rollback => Happened::Finished,
            _ => {
                let answer = self.rows.apply(step, worker.token, self.now, is_held);
                if self.fails() { Happened::StoreFailed } else { answer }
            }
        }
    }

    fn advance(&mut self, index: usize) {
        let mut worker = self.workers.swap_remove(index);
        let Step { action, status, code, state, .. } = worker.step;
        if matches!(action, Action::Reply | Action::Skip | Action::Raise) {
            let is_promise = action == Action::Reply && status == 200 && code != "ignored";
            self.has_promised |= is_promise;
            // If a duplicate's mark could not be renewed, the log and the hooks have said so.
            let is_remembered = is_promise && !(code == "duplicate" && state.reports);
            self.answered.extend(worker.signed_at.filter(|_| is_remembered));
            return;
        }
        let happened = match state.stage {
            Stage::Commit => self.commit(&worker),
            stage if is_in_transaction(stage) => self.in_transaction(&mut worker),
            _ => self.outside_transaction(&worker),
        };
        let step = next_step(state, happened, self.rng.u8(..4) == 0, &Words::default());
        worker.step = (self.sabotage)(state.stage, happened, step);
        let has_warned = worker.step.lines.iter().any(|line| line.text.contains("no longer tell"));
        self.may_repeat |= has_warned && self.is_forgotten();
        let stage = worker.step.state.stage;
        if !is_in_transaction(stage) && stage != Stage::Commit {
            (worker.writes, worker.holds_lock) = (Vec::new(), false);
        }
        self.workers.push(worker);
    }

    fn tick(&mut self) {
        let count = self.workers.len();
        match self.rng.u8(..40) {
            0 => self.start_new(Via::Request),
            1 if self.rng.bool() => self.start_new(Via::Api),
            1 | 2 => self.replay(),
            3 => {
                let routing = self.rng.choice([Routing::Own, Routing::CatchAll, Routing::Others]);
                let via = self.rng.choice([Via::Drain, Via::Run]);
                self.start(via.unwrap(), routing.unwrap(), None);
            }
            4 => {
                let of_the_living = self.fails();
                self.end_leases(of_the_living);
            }
            5..=8 if count == 0 => self.now += self.rng.u32(..TTL),
            _ if count == 0 => {}
            5 if self.fails() => drop(self.workers.swap_remove(self.rng.usize(..count))),
            _ => {
                let index = self.rng.usize(..count);
                self.advance(index);
            }
        }
    }

    fn check(&self) -> Result<(), &'static str> {
        if self.has_promised && self.rows.effects == 0 && self.rows.entry.is_none() {
            return Err("a 200 for an event that is neither handled nor stored");
        }
        if self.rows.effects > 1 && !self.may_repeat {
            return Err("a second effect");
        }
        if self.shared.has_former_mark && matches!(self.rows.marks[0], Mark::Done { .. }) {
            return Err("a mark under the former key, which would drop the next occurrence");
        }
        Ok(())
    }

    /// Every worker dies. With nothing failing any more, one resend and one run must finish the job.
    fn recover(&mut self) -> Result<(), &'static str> {
        self.odds = 0;
        self.may_repeat |= self.shared.store == StoreKind::Lease || self.is_forgotten();
        self.workers.clear();
        self.end_leases(false);
        for via in [Via::Request, Via::Run] {
            self.start(via, Routing::Own, None);
            for _ in 0..TICKS {
                if !self.workers.is_empty() {
                    self.advance(0);
                }
            }
        }
        let is_finished =
            self.rows.effects > 0 && self.rows.entry.is_none() && self.workers.is_empty();
        if is_finished { self.check() } else { Err("an event left unfinished") }
    }

    pub fn run(mut self) -> Result<(), &'static str> {
        for _ in 0..self.rng.usize(..TICKS) {
            self.tick();
            self.check()?;
        }
        self.recover()
    }
}

fn is_in_transaction(stage: Stage) -> bool {
    use Stage::*;
    matches!(
        stage,
        Guard
            | TryMark
            | Hold
            | MarkInBatch
            | LimitWaits
            | RestoreWaits
            | RunInTransaction
            | Seal
            | ForgetInTransaction
            | Unguard
    )
}
