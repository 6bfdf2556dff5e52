use std::f64::consts::LN_2;

use regraft::SingleThread;
use regraft::adapt::{Material, Method, Options, adapt_with};
use regraft::analyze::similarity::{
    Distance, Index, Profile, Representation, documents, first_sentences,
};
use regraft::corpus::Sentence;
use regraft::model::DataFileError;

use crate::{assert_close, domain, shipped, text};

fn distance(target: &str, document: &str, by: Representation, measure: Distance) -> f64 {
    let index = Index::new(&[&text(document)], by, 0, &SingleThread);
    index.rank(&text(target), measure)[0].distance
}

#[test]
fn each_measure_gives_what_its_formula_does() {
    // Over the words a, b and c, the target is (1/2, 1/2, 0) and the document (1/4, 0, 3/4).
    let to_average = [
        0.5 * (4.0_f64 / 3.0).ln() + 0.5 * LN_2,
        0.25 * (2.0_f64 / 3.0).ln() + 0.75 * LN_2,
    ];
    let expected = [
        (
            Distance::JensenShannon,
            (to_average[0] + to_average[1]) / 2.0,
        ),
        (
            Distance::Skew,
            0.5 * (0.5_f64 / 0.2525).ln() + 0.5 * 100_f64.ln(),
        ),
        (Distance::Variational, 1.5),
        (Distance::Cosine, 1.0 - 0.125 / (0.5_f64 * 0.625).sqrt()),
        (Distance::Euclidean, 0.875_f64.sqrt()),
        (Distance::Renyi, (99.0 + 2.0) * LN_2),
    ];
    for (measure, value) in expected {
        assert_close(
            distance("A b", "c a | c c", Representation::Words, measure),
            value,
        );
    }
}

#[test]
fn tetragrams_see_inside_words() {
    // " cats " has three, " cat " has two, and they share " cat": 2/3 + 1/2 + (1/2 − 1/3).
    let by = |by| distance("cats", "cat", by, Distance::Variational);
    assert_close(by(Representation::Characters), 4.0 / 3.0);
    assert_close(by(Representation::Words), 2.0);
}

#[test]
fn a_text_is_at_no_distance_from_itself_and_an_empty_one_is_infinitely_far() {
    for &by in Representation::ALL {
        for &measure in Distance::ALL {
            assert_close(
                distance("red sky at night", "red sky at night", by, measure),
                0.0,
            );
            assert_eq!(distance("", "red sky", by, measure), f64::INFINITY);
            assert_eq!(distance("red sky", "", by, measure), f64::INFINITY);
        }
    }
}

#[test]
fn topics_link_texts_that_share_no_word() {
    let words = |theme: char, numbers: std::ops::Range<u32>| {
        vec![Sentence::from_forms(numbers.map(|n| format!("{theme}{n}")))]
    };
    // Most documents have all the words of one theme. The last two have half of them.
    let mut texts = vec![words('a', 0..200); 10];
    texts.extend(vec![words('b', 0..200); 10]);
    texts.extend([words('a', 100..200), words('b', 100..200)]);
    let documents: Vec<_> = texts.iter().map(Vec::as_slice).collect();
    let last_two = |by| {
        let index = Index::new(&documents, by, 0, &SingleThread);
        let mut ranking = index.rank(&words('a', 0..100), Distance::Variational);
        ranking.sort_by_key(|near| near.document);
        (ranking[20].distance, ranking[21].distance)
    };
    let (same_theme, other_theme) = last_two(Representation::Words);
    assert_close(same_theme, other_theme);
    let (same_theme, other_theme) = last_two(Representation::Topics);
    assert!(same_theme + 0.3 < other_theme, "{same_theme} {other_theme}");
}

#[test]
fn every_representation_finds_the_same_domain() {
    let names = ["questions", "biomedical", "recipes"];
    let pools = names.map(|name| domain(&format!("{name}/pool")));
    let targets = names.map(|name| domain(&format!("{name}/test")));
    for &by in Representation::ALL {
        let index = Index::new(&pools.each_ref().map(Vec::as_slice), by, 0, &SingleThread);
        // Rényi's measure mostly counts coverage, which favours the longest document.
        for &measure in Distance::ALL
            .iter()
            .filter(|&&other| other != Distance::Renyi)
        {
            let nearest = targets
                .each_ref()
                .map(|target| index.rank(target, measure)[0].document);
            assert_eq!(nearest, [0, 1, 2], "{by:?} {measure:?}");
        }
    }
}

#[test]
fn documents_begin_at_newdoc_and_unmarked_text_goes_in_blocks() {
    let mut treebank = text(&["x"; 30].join("|"));
    treebank[25].comments.push("# newdoc".into());
    treebank[27].comments.push("# newdoc id = last".into());
    treebank[28].comments.push("# text = newdoc".into());
    let sizes: Vec<_> = documents(&treebank)
        .iter()
        .map(|found| found.len())
        .collect();
    assert_eq!(sizes, [20, 5, 2, 3]);
}

#[test]
fn selection_takes_whole_documents_and_cuts_only_the_last() {
    let texts = [text("x | y"), text("a x | z"), text("a b | b")];
    let documents = texts.each_ref().map(Vec::as_slice);
    let index = Index::new(&documents, Representation::Words, 0, &SingleThread);
    let ranking = index.rank(&text("a b"), Distance::JensenShannon);
    assert_eq!(
        first_sentences(&documents, &ranking, 3),
        text("a b | b | a x")
    );
    assert_eq!(first_sentences(&documents, &ranking, 99).len(), 6);
}

#[test]
fn the_select_method_learns_from_the_nearer_half() {
    let source = [
        &domain("biomedical/pool")[..20],
        &domain("recipes/pool")[..20],
    ]
    .concat();
    let raw = domain("recipes/test");
    let mut material = Material::default();
    (material.source, material.unlabelled) = (&source, &raw);
    let options = Options::new(Method::Select, 0);
    let model = adapt_with(&shipped("en_ewt"), &material, &options, &SingleThread).unwrap();
    let words: usize = source[20..].iter().map(|recipe| recipe.words.len()).sum();
    assert_eq!(model.header().provenance.words, words);
}

#[test]
fn nearness_runs_from_nothing_shared_to_the_same_letters() {
    let profile = Profile::of("Salt, pepper.");
    assert_close(profile.nearness("SALT pepper 42"), 1.0);
    assert_close(profile.nearness("gene"), 0.0);
    assert_close(profile.nearness("?!"), 0.0);
    // " salt " has 3 of the profile's 10, each at 1/3 against 1/10.
    let divergence = (1.0_f64 / (0.99 * 0.3 + 0.01)).ln();
    assert_close(profile.nearness("salt"), 1.0 - divergence / 100_f64.ln());
}

#[test]
fn a_profile_is_saved_whole_and_damage_is_named() {
    let profile = Profile::of("Één zin, 一句话 and one more");
    let bytes = profile.to_bytes();
    assert_eq!(Profile::from_bytes(&bytes), Ok(profile));
    for end in 0..bytes.len() {
        assert!(Profile::from_bytes(&bytes[..end]).is_err());
    }
    let changed = |at: usize| {
        let mut bytes = bytes.clone();
        bytes[at] ^= 2;
        Profile::from_bytes(&bytes).unwrap_err()
    };
    assert_eq!(changed(0), DataFileError::OtherKind("profile"));
    assert_eq!(changed(8), DataFileError::Newer("profile", 3));
    assert_eq!(changed(20), DataFileError::Damaged("profile"));
}

#[test]
fn the_shipped_profiles_tell_languages_and_domains_apart() {
    let abstracts: Vec<_> = domain("biomedical/test")
        .iter()
        .map(Sentence::text)
        .collect();
    let cases = [
        (
            "I really liked this place, and the people were so friendly.",
            "en_ewt",
        ),
        (
            "show me the cheapest flights from denver to boston tomorrow",
            "en_atis",
        ),
        (&abstracts.join(" "), "en_genia en_craft"),
        (
            "De kinderen spelen in de tuin van het oude huis.",
            "nl_lassysmall",
        ),
        ("우리는 어제 학교에서 친구를 만났다.", "ko_gsd"),
        ("我们明天要去北京的一个大学。", "zh_gsdsimp"),
    ];
    let names = cases.iter().flat_map(|case| case.1.split(' '));
    let read = |name| std::fs::read(format!("models/{name}.profile")).unwrap();
    let profiles: Vec<_> = names
        .map(|name| (name, Profile::from_bytes(&read(name)).unwrap()))
        .collect();
    for (text, expected) in cases {
        let nearness = profiles
            .iter()
            .map(|(name, profile)| (profile.nearness(text), *name));
        let (_, nearest) = nearness.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        assert!(expected.contains(nearest), "{nearest} for {text}");
    }
}
