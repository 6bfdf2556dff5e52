use regraft::adapt::{Options, adapt};
use regraft::corpus::Sentence;
use regraft::model::{Move, ParserKind, TrainError, TrainOptions};
use regraft::{Model, SingleThread};

use super::*;

#[test]
fn every_reading_learns_a_treebank_and_survives_its_file() {
    let (treebank, test) = (domain("questions/pool"), domain("questions/test"));
    let graph = uas(&trained(&treebank, ParserKind::Graph), &test);
    for (backward, beam) in [(false, 1), (true, 1), (false, 3), (true, 3)] {
        let kind = ParserKind::Transition { backward, beam };
        let model = trained(&treebank, kind);
        assert!(uas(&model, &treebank) > 85.0, "{kind:?}");
        assert!(uas(&model, &test) > graph - 10.0, "{kind:?}");
        let read = Model::from_bytes(&model.to_bytes()).unwrap();
        assert_eq!(read.header().parser, kind);
        assert_eq!(parsed(&read, &test), parsed(&model, &test));

        let mut sentence = test[0].clone();
        let first = read.trace(&mut sentence).unwrap()[0].buffer[0];
        assert_eq!(first, if backward { sentence.words.len() } else { 1 });
    }
}

#[test]
fn the_trace_builds_the_tree_that_parsing_gives() {
    let model = shipped("en_ewt_transition");
    for expected in parsed(&model.without_repair(), &domain("recipes/test")) {
        let mut sentence = expected.clone();
        sentence.clear_annotation();
        let mut built = vec![0; sentence.words.len()];
        for step in model.trace(&mut sentence).unwrap() {
            assert!(step.scores.iter().any(|rival| rival.action == step.action));
            let ends = step.stack.last().copied().zip(step.buffer.first().copied());
            let arc = step.arc.map(|arc| (arc.head, arc.dependent));
            match step.action {
                Move::RightArc => assert_eq!(arc, ends),
                Move::LeftArc => assert_eq!(arc, ends.map(|(top, next)| (next, top))),
                _ => assert_eq!(arc, None),
            }
            if let Some((head, dependent)) = arc {
                built[dependent - 1] = head;
            }
        }
        assert_eq!(built, heads(&expected));
        assert_eq!(built, heads(&sentence));
    }
    assert_eq!(
        shipped("en_ewt").trace(&mut Sentence::from_forms(["Hi"])),
        None
    );
}

#[test]
fn any_two_pins_are_kept_under_one_root_even_if_they_cross() {
    let model = shipped("en_ewt_transition");
    for (first, last) in (0..=5).flat_map(|a| (0..=5).map(move |b| (a, b))) {
        if first == 1 || last == 4 || (first, last) == (4, 1) || (first, last) == (0, 0) {
            continue;
        }
        let mut sentence = Sentence::from_forms("The cat chased a mouse".split(' '));
        (sentence.words[0].head, sentence.words[3].head) = (Some(first), Some(last));
        let confidence = model.complete_with_confidence(&mut sentence);
        let heads = heads(&sentence);
        assert_eq!((heads[0], heads[3]), (first, last));
        assert_eq!(heads.iter().filter(|&&head| head == 0).count(), 1);
        assert!(confidence.iter().all(|p| (0.0..=1.001).contains(p)));
    }
}

#[test]
fn a_transition_model_takes_a_graft() {
    let (model, test) = (shipped("en_ewt_transition"), domain("recipes/test"));
    let adapted = adapt(&model, &domain("recipes/pool"), &Options::default()).unwrap();
    assert!(uas(&adapted, &test) > uas(&model, &test) + 3.0);
}

#[test]
fn settings_that_no_transition_parser_can_have_are_refused() {
    let treebank = domain("questions/pool");
    let mut options = TrainOptions::default();
    options.parser = ParserKind::Transition {
        backward: false,
        beam: 0,
    };
    let error = Model::train(&treebank, &options, &SingleThread).unwrap_err();
    assert_eq!(error, TrainError::Beam(0));
    (options.parser, options.templates) = (GREEDY, "[arc]\nh.t d.t".into());
    let error = Model::train(&treebank, &options, &SingleThread).unwrap_err();
    assert_eq!(error, TrainError::NoMoveTemplates);
}
