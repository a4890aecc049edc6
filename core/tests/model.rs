//! Interleaves copies of one event, `confirm`, `drain`, failures and crashes, over the core's own
//! steps and a model of a database.

use cashfree_webhooks::internal::receive::{Action, Happened, Step, Words, flag, next_step};
use fastrand::Rng;

const SEEDS: u64 = 4000;
const TICKS: usize = 120;

const STORES: [u32; 2] = [0, flag::TRANSACTS];
const MODES: [u32; 4] = [
    0,
    flag::HAS_INBOX,
    flag::HAS_INBOX | flag::DEFERS,
    flag::HAS_INBOX | flag::DEFERS | flag::ENQUEUES,
];
const MARKS: [u32; 4] = [
    0,
    flag::HAS_FORMER_MARK,
    flag::HAS_SIGNED_MARK,
    flag::HAS_FORMER_MARK | flag::HAS_SIGNED_MARK,
];
const FROM_API: u32 = 0;

/// Changes the step that the core gave after the action that has just ended.
type Sabotage = fn(Action, Happened, Step) -> Step;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Mark {
    Free,
    Claimed(usize),
    Done,
}

struct Worker {
    token: usize,
    step: Step,
    is_in_transaction: bool,
}

struct World {
    rng: Rng,
    sabotage: Sabotage,
    flags: u32,
    /// One in this many actions fails; none if it is 0.
    odds: u32,
    workers: Vec<Worker>,
    tokens: usize,
    marks: Vec<Mark>,
    has_entry: bool,
    effects: u32,
    has_promised: bool,
}

impl World {
    fn new(seed: u64, sabotage: Sabotage) -> Self {
        let mut rng = Rng::with_seed(seed);
        let marks = rng.choice(MARKS).unwrap();
        let setup = rng.choice(STORES).unwrap() | rng.choice(MODES).unwrap();
        Self {
            sabotage,
            flags: flag::HAS_ROUTES | flag::HAS_OWN_HANDLER | setup | marks,
            odds: rng.choice([0, 3, 10]).unwrap(),
            workers: Vec::new(),
            tokens: 0,
            marks: vec![Mark::Free; 1 + marks.count_ones() as usize],
            has_entry: false,
            effects: 0,
            has_promised: false,
            rng,
        }
    }

    fn has(&self, flag: u32) -> bool {
        self.flags & flag != 0
    }

    fn fails(&mut self) -> bool {
        self.odds > 0 && self.rng.u32(..self.odds) == 0
    }

    fn start(&mut self, way: u32) {
        if way != flag::FROM_ENTRY || self.has_entry {
            self.tokens += 1;
            let step = next_step(self.flags | way, Happened::Arrived, false, &Words::default());
            let step = (self.sabotage)(Action::Reply, Happened::Arrived, step);
            self.workers.push(Worker { token: self.tokens, step, is_in_transaction: false });
        }
    }

    /// A claim outlives its worker until its lease ends.
    fn end_leases(&mut self) {
        for mark in &mut self.marks {
            let is_live = |token| self.workers.iter().any(|worker| worker.token == token);
            if matches!(*mark, Mark::Claimed(token) if !is_live(token)) {
                *mark = Mark::Free;
            }
        }
    }

    fn look(&self, mark: usize, token: usize) -> Happened {
        match self.marks[mark] {
            Mark::Free => Happened::Finished,
            Mark::Claimed(holder) if holder == token => Happened::Claimed,
            Mark::Claimed(_) => Happened::Busy,
            Mark::Done => Happened::Done,
        }
    }

    /// One statement, which can fail before it takes effect or after.
    fn ask_store(&mut self, action: Action, mark: usize, token: usize) -> Happened {
        if self.fails() {
            return Happened::StoreFailed;
        }
        let seen = self.look(mark, token);
        match (action, seen) {
            (Action::Claim, Happened::Finished) => self.marks[mark] = Mark::Claimed(token),
            (Action::Release, Happened::Claimed) => self.marks[mark] = Mark::Free,
            (Action::Complete, _) => self.marks[mark] = Mark::Done,
            (Action::Save | Action::Defer, _) => self.has_entry = true,
            (Action::Forget, _) => self.has_entry = false,
            _ => {}
        }
        match action {
            _ if self.fails() => Happened::StoreFailed,
            Action::Claim | Action::Look => self.look(mark, token),
            _ => Happened::Finished,
        }
    }

    /// `None` once the transaction holds every mark.
    fn begin(&mut self, token: usize) -> Option<Happened> {
        if self.fails() {
            return Some(Happened::StoreFailed);
        }
        if self.workers.iter().any(|rival| rival.is_in_transaction) {
            return Some(Happened::Busy);
        }
        let mut answers = (0..self.marks.len()).map(|mark| self.look(mark, token));
        answers.find(|answer| matches!(answer, Happened::Busy | Happened::Done))
    }

    fn commit(&mut self) -> Happened {
        use Happened::*;
        if self.fails() {
            return self.rng.choice([Raised, RolledBack, Conflict, CommitFailed]).unwrap();
        }
        self.effects += 1;
        let first_kept = usize::from(self.has(flag::HAS_FORMER_MARK));
        self.marks[first_kept..].fill(Mark::Done);
        self.has_entry = false;
        if self.fails() {
            self.rng.choice([CommitFailed, RaisedAfterCommit]).unwrap()
        } else {
            Finished
        }
    }

    fn advance(&mut self, index: usize) {
        let mut worker = self.workers.swap_remove(index);
        let Step { action, mark, status, state, .. } = worker.step;
        let happened = match action {
            Action::Reply => return self.has_promised |= status == 200,
            Action::Run | Action::Enqueue if self.fails() => Some(Happened::Raised),
            Action::Run => {
                self.effects += 1;
                Some(Happened::Finished)
            }
            Action::Enqueue => {
                self.start(flag::FROM_ENTRY);
                Some(Happened::Finished)
            }
            Action::Transact if worker.is_in_transaction => Some(self.commit()),
            Action::Transact => self.begin(worker.token),
            _ => Some(self.ask_store(action, mark.into(), worker.token)),
        };
        worker.is_in_transaction = happened.is_none();
        if let Some(happened) = happened {
            let step = next_step(state, happened, self.rng.u8(..4) == 0, &Words::default());
            worker.step = (self.sabotage)(action, happened, step);
        }
        self.workers.push(worker);
    }

    fn tick(&mut self) {
        let count = self.workers.len();
        match self.rng.u8(..12) {
            0 => self.start(flag::FROM_REQUEST),
            1 if self.rng.bool() => self.start(FROM_API),
            1 => self.start(flag::FROM_ENTRY),
            2 => self.end_leases(),
            _ if count == 0 => {}
            3 if self.fails() => drop(self.workers.swap_remove(self.rng.usize(..count))),
            _ => {
                let index = self.rng.usize(..count);
                self.advance(index);
            }
        }
    }

    fn check(&self, may_repeat: bool) -> Result<(), &'static str> {
        if self.has_promised && self.effects == 0 && !self.has_entry {
            return Err("a 200 for an event that is neither handled nor stored");
        }
        if self.effects > 1 && !may_repeat {
            return Err("a second effect");
        }
        if self.has(flag::HAS_FORMER_MARK) && self.marks[0] == Mark::Done {
            return Err("a mark under the bare id, which would drop the next occurrence");
        }
        Ok(())
    }

    /// Every worker dies. With nothing failing any more, one resend and one drain must finish the job.
    fn recover(&mut self) -> Result<(), &'static str> {
        self.odds = 0;
        self.workers.clear();
        self.end_leases();
        for way in [flag::FROM_REQUEST, flag::FROM_ENTRY] {
            self.start(way);
            for _ in 0..TICKS {
                if !self.workers.is_empty() {
                    self.advance(0);
                }
            }
        }
        let is_finished = self.effects > 0 && !self.has_entry && self.workers.is_empty();
        if is_finished { Ok(()) } else { Err("an event left unfinished") }
    }

    fn run(mut self) -> Result<(), &'static str> {
        let may_repeat = self.odds > 0 && !self.has(flag::TRANSACTS);
        for _ in 0..self.rng.usize(..TICKS) {
            self.tick();
            self.check(may_repeat)?;
        }
        self.recover()?;
        self.check(!self.has(flag::TRANSACTS))
    }
}

/// The first seed that breaks a rule, and the rule.
fn search(sabotage: Sabotage) -> Option<(u64, &'static str)> {
    (0..SEEDS).find_map(|seed| World::new(seed, sabotage).run().err().map(|rule| (seed, rule)))
}

#[test]
fn no_200_without_the_work_and_no_second_effect_under_a_transaction() {
    assert_eq!(search(|_, _, step| step), None);
}

#[test]
fn a_broken_step_breaks_a_rule() {
    use {Action as A, Happened as H};
    fn instead(is_so: bool, action: Action, step: Step) -> Step {
        if is_so { Step { action, status: 200, ..step } } else { step }
    }
    let sabotages: [(Sabotage, &str); 6] = [
        (
            |did, saw, step| instead(did == A::Defer && saw == H::StoreFailed, A::Reply, step),
            "a 200",
        ),
        (|_, saw, step| instead(saw == H::RolledBack, A::Reply, step), "a 200"),
        (|_, saw, step| instead(saw == H::Busy, A::Reply, step), "a 200"),
        (|_, saw, step| instead(saw == H::CommitFailed, A::Forget, step), "a 200"),
        (|_, _, step| instead(step.action == A::Transact, A::Run, step), "a second effect"),
        (|_, _, step| instead(step.action == A::Forget, A::Reply, step), "an event left"),
    ];
    for (number, (sabotage, rule)) in sabotages.into_iter().enumerate() {
        let broken = search(sabotage);
        assert!(broken.is_some_and(|(_, found)| found.starts_with(rule)), "{number}: {broken:?}");
    }
}
