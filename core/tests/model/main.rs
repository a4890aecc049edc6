//! Interleaves copies of one event, `confirm`, `drain`, failures, crashes and the passing of days,
//! over the core's own steps and a model of a database.

mod database;
mod world;

use cashfree_webhooks::internal::receive::{
    Action, Facts, Happened, InboxMode, Stage, State, Step, Words, first_step,
};
use world::{Sabotage, World};

const SEEDS: u64 = 6000;

/// The first seed that breaks a rule, and the rule.
fn search(sabotage: Sabotage) -> Option<(u64, &'static str)> {
    (0..SEEDS).find_map(|seed| World::new(seed, sabotage).run().err().map(|rule| (seed, rule)))
}

#[test]
fn no_200_without_the_work_and_no_second_effect_while_the_store_remembers() {
    assert_eq!(search(|_, _, step| step), None);
}

fn reply_if(is_so: bool, step: Step) -> Step {
    if is_so { Step { action: Action::Reply, status: 200, ..step } } else { step }
}

fn run_any_entry(_: Stage, _: Happened, step: Step) -> Step {
    let State { facts, stage, .. } = step.state;
    let careless = Facts { needs_own_handler: false, ..facts };
    if stage == Stage::Skip && facts != careless {
        first_step(careless, &Words::default())
    } else {
        step
    }
}

#[test]
fn a_broken_step_breaks_a_rule() {
    use {Happened as H, Stage as S};
    let sabotages: [(Sabotage, &str); 8] = [
        (|did, saw, step| reply_if(did == S::Save && saw == H::StoreFailed, step), "a 200"),
        (|_, saw, step| reply_if(saw == H::Lost, step), "a 200"),
        (|_, saw, step| reply_if(saw == H::Busy, step), "a 200"),
        (|_, saw, step| reply_if(saw == H::NeedsReview, step), "a 200"),
        (run_any_entry, "a 200"),
        (
            |_, _, step| {
                reply_if(
                    step.state.stage == S::Renew && step.state.facts.inbox == InboxMode::Off,
                    step,
                )
            },
            "a second effect",
        ),
        (|_, _, step| Step { lines: Vec::new(), ..step }, "a second effect"),
        (|_, _, step| reply_if(step.state.stage == S::Forget, step), "an event left"),
    ];
    for (number, (sabotage, rule)) in sabotages.into_iter().enumerate() {
        let broken = search(sabotage);
        assert!(broken.is_some_and(|(_, found)| found.starts_with(rule)), "{number}: {broken:?}");
    }
}
