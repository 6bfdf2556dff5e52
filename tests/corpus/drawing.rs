//! The geometry of pictures.

use regraft::corpus::Sentence;
use regraft::draw::{Layout, LayoutOptions, Side, TextBox, TextRole, layout, layout_measured};

use crate::support::{public_files, read, sample, tree};

fn plain(sentence: &Sentence) -> Layout {
    layout(sentence, None, &LayoutOptions::default())
}

/// Fails if any text leaves the picture, touches other text, or is crossed by an arc's leg.
pub fn assert_legible(picture: &Layout) {
    let words = picture.words.iter();
    let words = words.flat_map(|word| word.tag.iter().chain(&word.second_tag).chain([&word.form]));
    let labels = picture.arcs.iter().map(|arc| &arc.label);
    let tokens = picture.tokens.iter().map(|token| &token.form);
    let boxes: Vec<&TextBox> = words.chain(labels).chain(tokens).collect();
    let within =
        |middle: f64, size: f64, limit| size / 2.0 <= middle && middle + size / 2.0 <= limit;
    let apart = |distance: f64, sizes: f64| distance.abs() + 1e-6 >= sizes / 2.0;
    for (index, a) in boxes.iter().enumerate() {
        assert!(within(a.x, a.width, picture.width) && within(a.y, a.height, picture.height));
        for b in &boxes[..index] {
            let clear =
                apart(a.x - b.x, a.width + b.width) || apart(a.y - b.y, a.height + b.height);
            assert!(clear, "{a:?} touches {b:?}");
        }
    }
    for arc in &picture.arcs {
        let higher = picture
            .arcs
            .iter()
            .filter(|o| o.tip_y == arc.tip_y && o.level > arc.level);
        for leg in higher.flat_map(|other| [other.head_x, other.tip_x]) {
            assert!(
                apart(leg - arc.label.x, arc.label.width),
                "a leg crosses {arc:?}"
            );
        }
    }
}

#[test]
fn height_follows_nesting_not_distance() {
    let mut long = Sentence::from_forms(vec!["word"; 90]);
    long.words[89].head = Some(1);
    assert_eq!(plain(&long).arcs[0].level, 1);
    for word in 1..89 {
        long.words[word].head = Some(word);
    }
    let picture = plain(&long);
    assert_eq!((picture.arcs[0].level, picture.arcs[88].level), (1, 2));
    assert!(picture.height < 150.0 && picture.words[0].form.x < 50.0);
}

#[test]
fn hebrew_and_arabic_start_on_the_right_despite_a_latin_name() {
    for forms in [["Mia", "שותלת", "עץ"], ["الشجرة", "كبيرة", "."]] {
        let picture = plain(&Sentence::from_forms(forms));
        assert!(picture.rtl && picture.words[0].form.x > picture.words[1].form.x);
    }
    assert!(!plain(&Sentence::from_forms(["עץ", "means", "tree"])).rtl);
}

#[test]
fn measured_widths_push_the_words_apart() {
    let sentence = tree("a/X/2/long b/X/0/root");
    let measure = |text: &str, role| match (text, role) {
        ("long", TextRole::Label) => 400.0,
        _ => 10.0,
    };
    let picture = layout_measured(&sentence, None, &LayoutOptions::default(), &measure);
    assert!(picture.arcs[0].head_x - picture.arcs[0].tip_x > 400.0);
    assert_legible(&picture);
}

#[test]
fn multiword_tokens_are_drawn_and_empty_nodes_are_not() {
    let sentences = read(&sample());
    let picture = plain(&sentences[0]);
    let token = &picture.tokens[0];
    assert_eq!(
        (token.first, token.last, token.form.text.as_str()),
        (8, 9, "Mia’s")
    );
    assert!(picture.words[7].form.x < token.form.x && token.form.x < picture.words[8].form.x);
    let picture = plain(&sentences[1]);
    assert_eq!((picture.words.len(), picture.arcs.len()), (5, 5));
}

#[test]
fn a_second_tree_goes_below_and_can_show_only_what_differs() {
    let new = tree("water/VERB/0/root the/DET/3/det beans/NOUN/1/obj");
    let old = tree("water/NOUN/0/root the/DET/3/det beans/NOUN/1/appos");
    let mut options = LayoutOptions::default();
    assert_eq!(layout(&new, Some(&old), &options).arcs.len(), 6);
    options.only_differences = true;
    let picture = layout(&new, Some(&old), &options);
    let differing = picture.arcs.iter().filter(|arc| arc.differs);
    let differing: Vec<_> = differing
        .map(|arc| (arc.side, arc.label.text.as_str()))
        .collect();
    assert_eq!(differing, [(Side::Above, "obj"), (Side::Below, "appos")]);
    assert_eq!(picture.arcs.len(), 4);
    assert!(picture.arcs[3].label.y > picture.words[0].second_tag.as_ref().unwrap().y);
}

#[test]
fn heads_that_cannot_be_drawn_are_left_out() {
    assert_eq!(plain(&tree("a/X/_/dep b/X/2/dep c/X/9/dep")).arcs, []);
    assert_eq!(plain(&Sentence::default()).words, []);
}

fn within(width: f64, rows: &[usize]) -> LayoutOptions {
    let mut options = LayoutOptions::default();
    (options.width, options.rows) = (Some(width), rows.to_vec());
    options
}

#[test]
fn a_wrapped_sentence_keeps_every_word_and_arc_within_the_width() {
    let mut sentences = read(&sample());
    for file in public_files("")
        .iter()
        .filter(|f| f.ends_with("en_gum-dev.conllu") || f.ends_with("he_htb-dev.conllu"))
    {
        sentences.extend(
            read(&std::fs::read_to_string(file).unwrap())
                .into_iter()
                .step_by(10),
        );
    }
    for (sentence, width) in sentences.iter().flat_map(|s| [(s, 420.0), (s, 900.0)]) {
        let picture = layout(sentence, None, &within(width, &[]));
        let fits = |word: &regraft::draw::WordShape| word.width < width / 2.0;
        assert!(picture.width <= width || !picture.words.iter().all(fits));
        assert_legible(&picture);
        assert!(
            picture
                .words
                .iter()
                .map(|w| w.word)
                .eq(1..=sentence.words.len())
        );
        let drawn = picture.arcs.iter().map(|arc| Some(arc.head));
        assert!(drawn.eq(sentence.words.iter().map(|word| word.head)));
        // Only a token too wide for a row is cut, and loses its bracket.
        let cut = (sentence.multiwords.iter())
            .filter(|token| (token.first + 1..=token.last).any(|word| picture.rows.contains(&word)))
            .count();
        assert_eq!(picture.tokens.len() + cut, sentence.multiwords.len());
        assert!(cut == 0 || width < 500.0);
    }
}

#[test]
fn rows_break_between_phrases_name_a_far_head_and_stay_put_after_an_edit() {
    let mut sentence = tree(
        "the/X/3/det old/X/3/amod cat/X/4/nsubj saw/X/0/root the/X/7/det young/X/7/amod dog/X/4/obj",
    );
    let width = plain(&sentence).width * 0.85;
    let picture = layout(&sentence, None, &within(width, &[]));
    assert_eq!(picture.rows, [1, 5]);
    let far = Vec::from_iter(picture.arcs.iter().filter(|arc| arc.far));
    assert_eq!(
        (far.len(), &*far[0].label.text, &*far[0].note),
        (1, "obj", "↑saw")
    );

    sentence.words[4].head = Some(4);
    assert_ne!(layout(&sentence, None, &within(width, &[])).rows, [1, 5]);
    assert_eq!(
        layout(&sentence, None, &within(width, &[1, 5])).rows,
        [1, 5]
    );
}
