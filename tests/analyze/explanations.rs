use regraft::adapt::{Material, Method, Options, adapt, adapt_with};
use regraft::analyze::{ArcQuestion, Contest, ExplainError, Reason, Theme, explain};
use regraft::corpus::Sentence;
use regraft::model::{ParserKind, TrainOptions};
use regraft::{Model, SingleThread};

use crate::{ENGLISH, LINEAR, assert_near, domain};

fn question(word: usize, rival: Option<usize>) -> ArcQuestion {
    let mut question = ArcQuestion::default();
    (question.word, question.rival) = (Some(word), rival);
    question
}

fn bare(text: &str) -> Sentence {
    Sentence::from_forms(text.split(' '))
}

fn reasons(contest: &Contest) -> impl Iterator<Item = &Reason> {
    contest.evidence.iter().flat_map(|theme| &theme.reasons)
}

/// Explains every word of some sentences against two rivals, and checks each against the pipeline.
fn checked_contests(model: &Model, sentences: usize) -> Vec<Contest> {
    let mut contests = Vec::new();
    for mut sentence in domain("recipes/test").into_iter().take(sentences) {
        sentence.clear_annotation();
        let mut parsed = sentence.clone();
        let confidence = model.without_lookup().complete_with_confidence(&mut parsed);
        for word in 1..=sentence.words.len() {
            for rival in [None, Some(word / 2)] {
                let found = explain(model, &sentence, question(word, rival)).unwrap();
                assert_eq!(found.sentence, parsed);
                assert_eq!(Some(found.heads[0].head), parsed.words[word - 1].head);
                assert_near(found.heads[0].probability, confidence[word - 1]);
                assert_near(found.heads.iter().map(|h| h.probability).sum::<f32>(), 1.0);
                let contest = found.contest.unwrap();
                assert_eq!(contest.tree.words[word - 1].head, Some(contest.rival));
                assert_near(
                    reasons(&contest).map(Reason::amount).sum::<f32>(),
                    contest.lead,
                );
                assert_near(contest.base + contest.graft, contest.lead);
                assert_eq!(
                    found.equation.is_some(),
                    model.header().adaptation.is_some()
                );
                if let Some(arc) = found.equation.and_then(|equation| equation.arc) {
                    assert_near(arc.chosen.total() - arc.rival.total(), contest.lead);
                    assert_near(arc.chosen.base - arc.rival.base, contest.base);
                }
                contests.push(contest);
            }
        }
    }
    contests
}

#[test]
fn the_reasons_of_a_base_model_add_up_to_its_lead() {
    let of_network = checked_contests(&ENGLISH, 3);
    assert!(of_network.iter().all(|contest| !contest.sway.is_empty()));
    let contests = checked_contests(&LINEAR, 6);
    assert!(contests.iter().all(|contest| contest.graft == 0.0));
    let evidence = contests.iter().flat_map(|contest| &contest.evidence);
    let themes: Vec<_> = evidence.map(|evidence| evidence.theme).collect();
    for theme in [
        Theme::Siblings,
        Theme::Grandparent,
        Theme::Edges,
        Theme::Overall,
    ] {
        assert!(themes.contains(&theme), "{theme:?}");
    }
    for reason in contests.iter().flat_map(reasons) {
        assert!(!reason.description.contains("something else"), "{reason:?}");
    }
}

#[test]
fn the_reasons_add_up_under_every_kind_of_graft() {
    let pool = domain("recipes/pool");
    let mut material = Material::default();
    material.annotated = &pool[..8];
    let mut grafts = 0;
    let bases = [&*ENGLISH, &*LINEAR].into_iter();
    for (base, &method) in bases.flat_map(|base| std::iter::repeat(base).zip(Method::ALL)) {
        // The methods that refuse this material make plain base models.
        let Ok(model) = adapt_with(base, &material, &Options::new(method, 0), &SingleThread) else {
            continue;
        };
        let contests = checked_contests(&model, 2);
        grafts += usize::from(contests.iter().any(|contest| contest.graft != 0.0));
        if method == Method::OutDomain {
            let mut of_base = contests
                .iter()
                .flat_map(reasons)
                .filter(|one| one.base != 0.0);
            assert!(of_base.all(|one| one.description == "arcs cross"));
        }
    }
    assert!(grafts >= 10, "only {grafts} grafts were explained");
}

#[test]
fn a_graft_fades_on_text_unlike_its_own_and_the_reasons_still_add_up() {
    let abstracts = domain("biomedical/pool");
    let model = ENGLISH.adapt(&abstracts[..20]).unwrap();
    let discount = |sentence: &Sentence| {
        let mut bare = sentence.clone();
        bare.clear_annotation();
        let found = explain(&model, &bare, question(1, None)).unwrap();
        found.equation.unwrap().discount
    };
    assert!(abstracts[..20].iter().all(|own| discount(own) < 1e-4));
    let partly = discount(&domain("recipes/test")[0]);
    assert!(0.0 < partly && partly < 1.0, "{partly}");
    let others: Vec<_> = domain("questions/test").iter().map(discount).collect();
    let mean = others.iter().sum::<f32>() / others.len() as f32;
    assert!(mean > 0.5, "{mean}");
    assert!(others.contains(&1.0) && others.iter().any(|&one| 0.0 < one && one < 1.0));
    checked_contests(&model, 1);
}

#[test]
fn repetitions_teach_a_resemblance_that_is_explained_and_saved() {
    let first_headed = |word: &str| {
        let mut sentence = bare(&format!("{word} {word} {word} ."));
        for (at, word) in sentence.words[..3].iter_mut().enumerate() {
            word.head = Some(at.min(1));
        }
        sentence
    };
    let mut approved = domain("recipes/pool")[..36].to_vec();
    approved.extend(["truck", "ball", "juice", "apple"].map(first_headed));
    let model = ENGLISH.adapt(&approved).unwrap();
    let unseen = bare("train train .");
    let contest = |model| {
        let found = explain(model, &unseen, question(2, None)).unwrap();
        (found.sentence.words[1].head, found.contest.unwrap())
    };
    let (head, adapted) = contest(&model);
    assert_eq!((contest(&ENGLISH).0, head), (Some(0), Some(1)));
    let of_resemblance = reasons(&adapted).filter(|one| one.description.contains("repetition"));
    assert!(of_resemblance.map(Reason::amount).sum::<f32>() > 1.0);
    checked_contests(&model, 2);

    let saved = Model::from_bytes(&model.to_bytes()).unwrap();
    for mut sentence in domain("recipes/test").into_iter().chain([unseen.clone()]) {
        sentence.clear_annotation();
        let confidence = |model: &Model| model.complete_with_confidence(&mut sentence.clone());
        assert_eq!(confidence(&saved), confidence(&model));
    }
}

#[test]
fn the_rival_is_the_best_tree_with_that_head() {
    let sentence = bare("She watched the heron with a telescope .");
    let ranked = ENGLISH.best_trees(&sentence, 50);
    let found = explain(&ENGLISH, &sentence, question(7, None)).unwrap();
    let contest = found.contest.unwrap();
    let mut trees = ranked.iter();
    let rival = trees.find(|tree| tree.sentence.words[6].head == Some(contest.rival));
    assert_eq!(contest.tree, rival.unwrap().sentence);
    assert_near(contest.lead, ranked[0].score - rival.unwrap().score);
}

#[test]
fn the_word_that_decides_an_attachment_sways_the_network_most() {
    let sentence = bare("She put the book on the table .");
    let found = explain(&ENGLISH, &sentence, question(7, Some(4))).unwrap();
    let sway = found.contest.unwrap().sway;
    assert_eq!(found.heads[0].head, 2);
    assert!(sway[1] > 1.0 && sway[1] > sway[0].abs(), "{sway:?}");
}

#[test]
fn an_overruled_tag_is_traced_to_the_sentence_that_taught_it() {
    let taught = crate::tree("Cats/NOUN/2/nsubj purr/SOUND/0/root ./PUNCT/2/punct");
    let approved = [taught.clone(), domain("recipes/pool").remove(0)];
    for base in [&*ENGLISH, &*LINEAR] {
        let model = adapt(base, &approved, &Options::default()).unwrap();
        let found = explain(&model, &bare("Cats purr ."), question(2, None)).unwrap();
        let equation = found.equation.unwrap();
        assert_eq!(found.sentence.words[1].upos.as_deref(), Some("SOUND"));
        assert_eq!(equation.rival_tag, equation.base.words[1].upos);
        let tag = equation.tag.unwrap();
        assert!(tag.rival.agrees && !tag.chosen.agrees);
        assert!(tag.chosen.total() > tag.rival.total() && tag.chosen.target > 0.0);
        assert_eq!(tag.teachers[0].sentence.words, taught.words);
        assert_eq!(tag.teachers[0].word, 2);
    }
}

#[test]
fn features_read_as_plain_words() {
    let found = explain(&LINEAR, &bare("The cat slept ."), question(1, Some(0))).unwrap();
    let contest = found.contest.unwrap();
    let said: Vec<_> = reasons(&contest).map(|r| r.description.as_str()).collect();
    let expected = "the head is a noun; the dependent is a determiner, just before the head";
    assert!(said.contains(&expected), "{said:#?}");
}

#[test]
fn what_cannot_be_explained_is_refused() {
    let refusal = |sentence: &Sentence, question| explain(&ENGLISH, sentence, question).err();
    let short = bare("Dig in");
    let any = ArcQuestion::default();
    assert_eq!(
        refusal(&Sentence::default(), any),
        Some(ExplainError::Length)
    );
    assert_eq!(
        refusal(&short, question(0, None)),
        Some(ExplainError::NoSuchWord(0, 2))
    );
    assert_eq!(
        refusal(&short, question(1, Some(3))),
        Some(ExplainError::NoSuchWord(3, 2))
    );
    assert_eq!(
        refusal(&short, question(2, Some(2))),
        Some(ExplainError::OwnHead)
    );
    assert_eq!(explain(&ENGLISH, &bare("Dig"), any).unwrap().contest, None);

    let mut options = TrainOptions::default();
    options.parser = ParserKind::Transition {
        backward: false,
        beam: 1,
    };
    let model = Model::train(&domain("recipes/pool")[..10], &options, &SingleThread).unwrap();
    assert_eq!(explain(&model, &short, any), Err(ExplainError::Transition));
}
