//! What holds of every method's model, and what each refuses.

use regraft::adapt::{AdaptError, Material, Method, Need, Options, adapt, adapt_with};
use regraft::corpus::Sentence;
use regraft::{Model, SingleThread};

use crate::{ENGLISH, domain};

fn parsed(model: &Model, sentences: &[Sentence]) -> Vec<Sentence> {
    let mut parsed = sentences.to_vec();
    parsed.iter_mut().for_each(|sentence| model.parse(sentence));
    parsed
}

fn annotated_methods() -> impl Iterator<Item = Method> {
    let methods = Method::ALL.iter().copied();
    methods.filter(|method| method.needs().contains(&Need::Annotated))
}

/// A model that is quick to train and to save.
fn small(file: &str) -> Model {
    let options = Options::new(Method::TargetOnly, 0);
    adapt(&ENGLISH, &domain(file, 15), &options).unwrap()
}

#[test]
fn every_method_gives_a_model_that_works_the_same_from_its_file() {
    let (base, models) = (small("questions/pool"), [small("biomedical/pool")]);
    let (annotated, source) = (domain("recipes/pool", 6), domain("questions/pool", 15));
    let test = domain("recipes/test", 20);
    let mut material = Material::annotated(&annotated);
    (material.source, material.models) = (&source, &models);
    let mut outputs = vec![parsed(&base, &test)];
    for method in annotated_methods() {
        let (material, options) = (material.for_method(method), Options::new(method, 1));
        let adapted = adapt_with(&base, &material, &options, &SingleThread).unwrap();
        let loaded = Model::from_bytes(&adapted.to_bytes()).unwrap();
        assert_eq!(loaded.header(), adapted.header(), "{method}");
        outputs.push(parsed(&loaded, &test));
        assert_eq!(outputs.last(), Some(&parsed(&adapted, &test)), "{method}");
        assert_ne!(outputs.last(), outputs.first(), "{method}");
    }
}

#[test]
fn every_method_takes_one_half_annotated_sentence() {
    let mut annotated = domain("recipes/pool", 1);
    for word in annotated[0].words.iter_mut().skip(2) {
        (word.upos, word.head, word.deprel) = (None, None, None);
    }
    let (base, source) = (small("questions/pool"), domain("questions/pool", 3));
    let mut material = Material::annotated(&annotated);
    material.source = &source;
    for method in annotated_methods() {
        let (material, options) = (material.for_method(method), Options::new(method, 0));
        let adapted = adapt_with(&base, &material, &options, &SingleThread).unwrap();
        let mut pinned = annotated[0].clone();
        let confidence = adapted.complete_with_confidence(&mut pinned);
        assert_eq!(pinned.words[1].head, annotated[0].words[1].head, "{method}");
        assert!(
            confidence.iter().all(|p| (0.0..=1.001).contains(p)),
            "{method}"
        );
    }
}

#[test]
fn a_reranker_chooses_among_the_best_trees_of_the_base() {
    let options = Options::new(Method::Auxiliary, 0);
    let mut heads_only = domain("biomedical/pool", 10);
    for word in heads_only
        .iter_mut()
        .flat_map(|sentence| &mut sentence.words)
    {
        (word.upos, word.deprel) = (None, None);
    }
    let adapted = adapt(&ENGLISH, &heads_only, &options)
        .unwrap()
        .without_repair();
    let heads = |tree: &Sentence| tree.words.iter().map(|word| word.head).collect::<Vec<_>>();
    let rank = |mut sentence: Sentence| {
        sentence.clear_annotation();
        let trees = ENGLISH.without_repair().best_trees(&sentence, 200);
        adapted.parse(&mut sentence);
        let found = trees
            .iter()
            .position(|tree| heads(&tree.sentence) == heads(&sentence));
        found.expect("the tree is among the best")
    };
    let ranks: Vec<_> = domain("biomedical/test", 30)
        .into_iter()
        .map(rank)
        .collect();
    assert!(ranks.iter().any(|&rank| rank > 0));
}

#[test]
fn refusals_name_their_cause() {
    let annotated = domain("recipes/pool", 2);
    let refusal = |method, material: &Material| {
        adapt_with(&ENGLISH, material, &Options::new(method, 0), &SingleThread).unwrap_err()
    };
    let plain = Material::annotated(&annotated);
    assert_eq!(
        refusal(Method::Union, &plain).to_string(),
        "the method union needs a source treebank"
    );

    let (mut material, many) = (plain, vec![ENGLISH.clone(); 9]);
    material.models = &many;
    assert_eq!(
        refusal(Method::OutDomain, &material),
        AdaptError::TooManySources
    );
    assert_eq!(
        refusal(Method::Reference, &material),
        AdaptError::Unused(Method::Reference, Need::Models)
    );

    material.models = &many[..1];
    let nested = [adapt_with(&ENGLISH, &material, &Options::default(), &SingleThread).unwrap()];
    material.models = &nested;
    assert_eq!(
        refusal(Method::OutDomain, &material),
        AdaptError::NestedSources
    );

    let (mut material, partial) = (plain, [annotated[..1].to_vec()]);
    material.outside = &partial;
    assert_eq!(
        refusal(Method::OutDomain, &material),
        AdaptError::NoOutsideTree(annotated[1].text().to_string())
    );
}
