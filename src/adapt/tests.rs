//! Each method on a case small enough to work out on paper.
//!
//! The sentence `a b` has two trees: `a` heads `b` (first-headed), or `b` heads `a`. The source
//! has only the first, and the target only the second. An arc has two features: its pair of
//! words, and its dependent's tag, which is the same for all.

use super::fit::{Recipe, fit};
use super::*;
use crate::corpus::Word;
use crate::learn::{Schedule, Weights};
use crate::model::TrainOptions;
use crate::parse::{ParserGraft, Part, PartFeatures, Pins};

const TEMPLATES: &str = "[guess tag]\nd.w\n[arc]\nh.w d.w | d.t\n[label]\nd.w";
const FIRST_HEADED: [usize; 2] = [0, 1];
const SECOND_HEADED: [usize; 2] = [2, 0];

fn sentence(forms: [&str; 2], heads: [usize; 2]) -> Sentence {
    let word = |(form, head)| Word {
        upos: Some("X".into()),
        head: Some(head),
        deprel: Some(if head == 0 { "root" } else { "dep" }.into()),
        ..Word::new(form)
    };
    Sentence {
        words: forms.into_iter().zip(heads).map(word).collect(),
        ..Sentence::default()
    }
}

fn treebank(heads: [usize; 2]) -> Vec<Sentence> {
    let pairs = [["a", "b"], ["c", "d"]].into_iter().cycle().take(60);
    pairs.map(|forms| sentence(forms, heads)).collect()
}

fn trained(heads: [usize; 2]) -> Model {
    let options = TrainOptions {
        templates: TEMPLATES.into(),
        ..TrainOptions::default()
    };
    Model::train(&treebank(heads), &options, &SingleThread).unwrap()
}

fn target() -> [Sentence; 1] {
    [sentence(["a", "b"], SECOND_HEADED)]
}

fn heads(model: &Model, forms: [&str; 2]) -> [usize; 2] {
    let mut parsed = Sentence::from_forms(forms);
    model.without_lookup().parse(&mut parsed);
    [0, 1].map(|word| parsed.words[word].head.unwrap())
}

/// How far the first-headed tree of `a b` is ahead of the other, in the parser's own units.
fn lead(model: &Model) -> f32 {
    let view = model.tag(&mut Sentence::from_forms(["a", "b"]));
    let (parser, free) = (&model.base.parser, Pins::default());
    let search = match &model.graft {
        Some(graft) => parser.parse_grafted(&graft.parser, &view, &free),
        None => parser.parse(&view, &free),
    };
    let trees = search.best_trees(2);
    let lead = trees[0].1 - trees[1].1;
    if trees[0].0[1..] == FIRST_HEADED {
        lead
    } else {
        -lead
    }
}

fn parser(model: &Model) -> &ParserGraft {
    &model.graft.as_ref().unwrap().parser
}

/// The keys of the pair of words and of the tag, on an arc of `a b`.
fn keys(model: &Model, head: usize, dependent: usize) -> [[u32; 1]; 2] {
    let view = model.tag(&mut Sentence::from_forms(["a", "b"]));
    let mut features = PartFeatures::new(&view);
    let keys = features.keys(Part::Arc { head, dependent });
    [[keys[0]], [keys[1]]]
}

fn run(method: Method, material: &Material) -> Model {
    adapt_with(
        &trained(FIRST_HEADED),
        material,
        &Options::new(method, 0),
        &SingleThread,
    )
    .unwrap()
}

/// The recipe's model after one MIRA step of any size, which gives the target tree a lead of 2:
/// one for each wrong arc of its rival.
fn one_step(recipe: fn(&Job) -> Recipe, material: Material) -> Model {
    let job = Job {
        model: &trained(FIRST_HEADED),
        material,
        options: &Options::default(),
        executor: &SingleThread,
    };
    let mut recipe = recipe(&job);
    recipe.parser.schedule = Schedule {
        epochs: 1,
        margin: 1.0,
        max_step: 100.0,
        dropout: 0.0,
        seed: 0,
    };
    fit(&job, &recipe)
}

#[track_caller]
fn assert_near(found: f32, expected: f32) {
    let tolerance = 0.002 + 0.015 * expected.abs();
    assert!(
        (found - expected).abs() < tolerance,
        "{found} is not {expected}"
    );
}

/// Checks λ = ±`step` on the pairs of words, and for each source θ, φ and μ in steps. Only the
/// tag is seen twice on the gold tree, so only it has θ and φ.
#[track_caller]
fn assert_weights(model: &Model, step: f32, sources: &[[f32; 3]]) {
    let weights = &parser(model).weights;
    let ([gold_pair, tag], [wrong_pair, _]) = (keys(model, 2, 1), keys(model, 1, 2));
    assert_near(weights.own.sum(&gold_pair), step);
    assert_near(weights.own.sum(&wrong_pair), -step);
    assert_near(weights.own.sum(&tag), 0.0);
    assert_eq!(weights.sources.len(), sources.len());
    for (source, [differ, agree, guide]) in weights.sources.iter().zip(sources) {
        assert_near(source.differ.sum(&tag), differ * step);
        assert_near(source.agree.sum(&tag), agree * step);
        assert_near(source.guide, guide * step);
        assert_near(source.differ.sum(&gold_pair), 0.0);
    }
    assert_near(lead(model), -2.0);
}

/// The direction has four λ of ±1, and μ = −2. So the step is 2 / (4 + 4).
#[test]
fn guide_learns_to_disagree_with_its_source() {
    let model = one_step(|_| guide::recipe(0), Material::annotated(&target()));
    assert_weights(&model, 1.0 / 4.0, &[[0.0, 0.0, -2.0]]);
}

/// θ = 2 and φ = −2 join the direction. So the step is 2 / (4 + 12).
#[test]
fn out_domain_reweights_the_frequent_feature() {
    let model = one_step(|_| out_domain::recipe(0), Material::annotated(&target()));
    assert_weights(&model, 1.0 / 8.0, &[[2.0, -2.0, -2.0]]);
}

/// The direction is the same, but the step must also undo the base's lead.
#[test]
fn graft_starts_from_the_base_scores() {
    let head_start = lead(&trained(FIRST_HEADED));
    assert!(head_start > 0.2);
    let model = one_step(graft::recipe, Material::annotated(&target()));
    assert_weights(&model, (2.0 + head_start) / 16.0, &[[2.0, -2.0, -2.0]]);
}

/// A source that is right gets the opposite weights. So the step is 2 / (4 + 12 + 12).
#[test]
fn each_further_source_has_its_own_weights() {
    let (target, models) = (target(), [trained(SECOND_HEADED)]);
    let outside = [treebank(SECOND_HEADED)];
    let alone = Material::annotated(&target);
    let with_model = Material {
        models: &models,
        ..alone
    };
    let with_trees = Material {
        outside: &outside,
        ..alone
    };
    for material in [with_model, with_trees] {
        let model = one_step(|_| out_domain::recipe(0), material);
        let loaded = Model::from_bytes(&model.to_bytes()).unwrap();
        let loaded = loaded.with_outside_trees(material.outside);
        assert_weights(&loaded, 1.0 / 14.0, &[[2.0, -2.0, -2.0], [-2.0, 2.0, 2.0]]);
    }
}

/// Two outside parsers were right where the base was wrong, so together they outvote it.
#[test]
fn a_trusted_outside_parser_decides_an_unseen_sentence() {
    let (target, outside) = (target(), [treebank(SECOND_HEADED), treebank(SECOND_HEADED)]);
    let material = Material {
        outside: &outside,
        ..Material::annotated(&target)
    };
    let model = one_step(|_| out_domain::recipe(0), material);
    for tree in [FIRST_HEADED, SECOND_HEADED] {
        let told = model.with_outside_trees(&[treebank(tree), treebank(tree)]);
        assert_eq!(heads(&told, ["c", "d"]), tree);
    }
    assert_eq!(
        heads(&model, ["c", "d"]),
        FIRST_HEADED,
        "the base stands in"
    );
}

#[test]
fn target_only_knows_nothing_of_the_source() {
    let (target, options) = (target(), Options::new(Method::TargetOnly, 0));
    let adapted = |source| adapt(&trained(source), &target, &options).unwrap();
    assert_eq!(heads(&adapted(FIRST_HEADED), ["a", "b"]), SECOND_HEADED);
    assert_eq!(lead(&adapted(FIRST_HEADED)), lead(&adapted(SECOND_HEADED)));
}

/// On `a b` the source has 30 votes. The target has 1 in the union, and 60 when it is weighted.
#[test]
fn the_union_follows_the_weightier_domain() {
    let (target, source) = (target(), treebank(FIRST_HEADED));
    let material = Material {
        source: &source,
        ..Material::annotated(&target)
    };
    assert_eq!(union::weight(&material), 60);
    for (method, tree) in [
        (Method::Union, FIRST_HEADED),
        (Method::UnionWeighted, SECOND_HEADED),
    ] {
        let model = run(method, &material);
        assert_eq!(heads(&model, ["a", "b"]), tree, "{method}");
        assert_eq!(heads(&model, ["c", "d"]), FIRST_HEADED, "{method}");
    }
}

/// The domains have one vote each on `a b`, which cancel in the shared copies and leave the
/// target's to decide. On `c d`, which only the source has, the shared copies decide.
#[test]
fn easy_adapt_lets_the_domains_disagree() {
    let (target, mut source) = (target(), vec![sentence(["c", "d"], FIRST_HEADED); 10]);
    source.push(sentence(["a", "b"], FIRST_HEADED));
    let material = Material {
        source: &source,
        ..Material::annotated(&target)
    };
    let model = run(Method::EasyAdapt, &material);
    assert!(-lead(&model) > 2.0 * lead(&run(Method::Union, &material)).abs());
    assert_eq!(heads(&model, ["a", "b"]), SECOND_HEADED);
    assert_eq!(heads(&model, ["c", "d"]), FIRST_HEADED);
}

/// The target parser's lead is that of its four weights, and the two leads add up.
#[test]
fn equal_interpolation_adds_the_two_scores() {
    let model = run(Method::Interpolate, &Material::annotated(&target()));
    let weight = parser(&model).weights.own.sum(&keys(&model, 2, 1)[0]);
    assert!(weight > 0.0);
    assert_near(lead(&model), lead(&model.base()) - 4.0 * weight);
}

/// The other folds know nothing of `a b`, so only the source's weight w moves from 1, to the
/// optimum of log σ(−w·g) − (w − 1)² / 2, where g is the source's log-odds.
#[test]
fn fitted_interpolation_discounts_a_source_that_is_wrong() {
    let model = run(Method::InterpolateFitted, &Material::annotated(&target()));
    let gap = model.base.parser.inverse_temperature * lead(&model.base());
    let weight = fixed_point(|weight| 1.0 - gap * logistic(weight * gap));
    assert_near(parser(&model).weights.base_weight, weight.max(0.05));
    assert!(weight < 0.9);
}

fn logistic(x: f32) -> f32 {
    1.0 / (1.0 + (-x).exp())
}

/// The x with x = f(x), for a falling f, by bisection.
fn fixed_point(f: impl Fn(f32) -> f32) -> f32 {
    let (mut low, mut high) = (-50.0, 50.0);
    for _ in 0..40 {
        let middle = (low + high) / 2.0;
        *(if f(middle) > middle {
            &mut low
        } else {
            &mut high
        }) = middle;
    }
    low
}

/// At the optimum each of the four weights is σ²·q, where q is the probability left to the wrong
/// tree. A reference keeps the weight 1; an auxiliary feature, with σ² = 1, gets −g·q.
#[test]
fn maximum_entropy_weights_balance_the_prior() {
    use auxiliary::VARIANCE;
    let base = trained(FIRST_HEADED);
    let inverse_temperature = base.base.parser.inverse_temperature;
    let gap = inverse_temperature * lead(&base);
    let arc = Part::Arc {
        head: 2,
        dependent: 1,
    };
    let last = Part::Last {
        head: 2,
        dependent: 1,
    };
    for method in [
        Method::Reference,
        Method::Auxiliary,
        Method::AuxiliaryClasses,
    ] {
        let share = |q: f32| {
            if method == Method::Reference {
                1.0
            } else {
                -gap * q
            }
        };
        let q = fixed_point(|q| logistic(share(q) * gap - 4.0 * VARIANCE * q));
        let model = run(method, &Material::annotated(&target()));
        let graft = parser(&model);
        assert_near(graft.weights.own.sum(&keys(&model, 2, 1)[0]), VARIANCE * q);
        assert_near(graft.base_share(arc) / inverse_temperature, share(q));
        // No template looks at last dependents, so a weight of their own stays at the prior's mean.
        let of_last = if method == Method::AuxiliaryClasses {
            0.0
        } else {
            share(q)
        };
        assert_near(graft.base_share(last) / inverse_temperature, of_last);
        let choice = if q > 0.5 { FIRST_HEADED } else { SECOND_HEADED };
        assert_eq!(heads(&model, ["a", "b"]), choice, "{method}");
    }
}
