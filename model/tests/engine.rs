//! What has to be true of every protocol that is built on the engine.

#[path = "harness/engine.rs"]
mod harness;

use harness::{broken_on_walk, drawn, judged};
use mcspec_model::each_protocol;
use mcspec_model::engine::check::{Bounds, Checked};
use mcspec_model::engine::dice::Dice;
use mcspec_model::engine::generate::{Generated, random, suite};
use mcspec_model::engine::oracle::Halt;
use mcspec_model::engine::service::outlines;
use mcspec_model::engine::simulator::{Made, Record, Simulator};
use mcspec_model::engine::{Flags, Listed, Protocol, Script, Sentence, Settings, Way, Wide};

fn scripts<P: Generated>() -> Vec<Script<P>> {
    let each = suite::<P>().unwrap().into_iter().flat_map(|chapter| {
        let background = chapter.background;
        chapter
            .scenarios
            .into_iter()
            .map(move |it| Script::new([background.clone(), it.1].concat()).unwrap())
    });
    each.collect()
}

fn random_script<P: Generated>(role: P::Role, dice: &mut Dice) -> Script<P> {
    let draws: Vec<_> = dice.octets(120).chunks(3).map(|it| (it[0], it[1], it[2])).collect();
    Script::new(random::<P>(role, &draws)).unwrap()
}

#[test]
fn the_suite_takes_every_transition_and_the_reference_passes_it() {
    fn check<P: Generated>() {
        let mut taken = Wide::NONE;
        for script in scripts::<P>() {
            let oracle = judged(&script, || Flags::NONE, |_| {});
            assert!(oracle.halt().is_none(), "{:?}\n{script:?}", oracle.halt());
            taken |= oracle.summary().transitions;
        }
        assert_eq!(Wide::all() - taken, Wide::NONE);
    }
    each_protocol!(check());
}

#[test]
fn the_oracle_accepts_any_variation_at_any_occasion() {
    fn check<P: Generated>() {
        let mut dice = Dice::new(1, P::NAME);
        let mut all = scripts::<P>();
        for &role in P::Role::ALL {
            all.extend((0..200).map(|_| random_script::<P>(role, &mut dice)));
            all.extend(outlines::<P>(role).iter().map(|it| Script::new(it.draw(role, 1)).unwrap()));
        }
        for script in all {
            let mut octets = dice.octets(997).into_iter().cycle();
            let oracle = judged(&script, || drawn(&mut octets), |_| {});
            assert!(
                oracle.halt().is_none(),
                "{:?}\n{:?}",
                oracle.halt(),
                &script.steps[..script.steps.len().min(60)]
            );
        }
    }
    each_protocol!(check());
}

/// The rules that have outputs in `script` with no variation, and with every one.
fn required_rules<P: Protocol>(script: &Script<P>) -> Flags<P::Rule> {
    let rules_with = |variations| {
        let (mut system, mut record) =
            (Simulator::new(script.role, script.settings(Settings::short(1))), Record::default());
        for step in &script.steps {
            for (unit, input) in system.inputs(&step.sentence) {
                system.apply(unit, &input, &mut Way::fixed(variations), &mut record);
            }
            if let Sentence::Wait(wait) = step.sentence {
                let end =
                    system.end_of(wait).unwrap_or(system.now + 100 * system.settings.afterwards());
                system.advance_to(end, &mut Way::fixed(variations), &mut record);
            }
        }
        record.outputs.iter().map(|it| it.1.rule).collect::<Flags<_>>()
    };
    rules_with(Flags::NONE) & rules_with(Settings::<P>::short(1).legal())
}

/// The rules whose outputs can be edited so, and no scenario fails.
fn unnoticed<P: Generated>(
    all: &[Script<P>],
    edit: fn(&mut Vec<Made<P>>, P::Rule),
) -> Flags<P::Rule> {
    let due: Vec<_> = all.iter().map(required_rules).collect();
    let is_noticed = |&rule: &P::Rule| {
        all.iter().zip(&due).filter(|it| it.1.has(rule)).any(|(script, _)| {
            matches!(
                judged(script, || Flags::NONE, |it| edit(it, rule)).halt(),
                Some(Halt::Violation(_))
            )
        })
    };

    let with_outputs: Flags<_> = due.iter().fold(Flags::NONE, |all, &it| all | it);
    assert!(with_outputs.len() > 10);
    with_outputs - with_outputs.iter().filter(is_noticed).collect()
}

#[test]
fn the_suite_notices_any_rules_outputs_left_out_or_doubled() {
    fn check<P: Generated>() {
        let all = scripts::<P>();
        assert_eq!(
            unnoticed(&all, |outputs, rule| outputs.retain(|it| it.1.rule != rule)),
            Flags::NONE
        );
        let doubled = unnoticed(&all, |outputs, rule| {
            outputs.extend(outputs.clone().into_iter().filter(|it| it.1.rule == rule));
        });
        assert_eq!(doubled, Flags::NONE);
    }
    each_protocol!(check());
}

#[test]
fn random_runs_of_the_hardened_system_break_nothing() {
    fn check<P: Checked>() {
        let mut dice = Dice::new(1, P::NAME);
        for _ in 0..300 {
            assert_eq!(broken_on_walk::<P>(&Bounds::usual(), &dice.octets(200)), Flags::NONE);
        }
    }
    each_protocol!(check());
}

#[test]
fn every_rule_has_a_clause_and_evidence_and_every_name_is_its_own() {
    fn names<T: Listed>() -> usize {
        let names: std::collections::HashSet<_> = T::ALL.iter().map(|it| it.name()).collect();
        T::ALL.len() - names.len()
    }
    fn check<P: Protocol>() {
        for &rule in P::Rule::ALL {
            assert!(
                !P::facts(rule).clauses.is_empty() && !P::facts(rule).evidence.is_empty(),
                "{rule}"
            );
        }
        assert_eq!([names::<P::Rule>(), names::<P::Choice>(), names::<P::Transition>()], [0; 3]);
    }
    each_protocol!(check());
}
