//! Text with a layout, and the marks that a treebank has too few of.

use std::sync::LazyLock;

use regraft::Model;
use regraft::corpus::Sentence;
use regraft::tokenize::Layout;

use crate::notation::{check, show, split};

static MODEL: LazyLock<Model> = LazyLock::new(Model::english);

fn read(text: &str) -> Vec<Sentence> {
    MODEL.tokenizer().tokenize(text, Layout::Running).sentences
}

fn texts(text: &str) -> Vec<String> {
    read(text).iter().map(Sentence::text).collect()
}

fn check_all(cases: &[&str]) {
    cases.iter().for_each(|case| check(MODEL.tokenizer(), case));
}

#[test]
fn abbreviations_keep_their_stop_and_their_sentence() {
    check_all(&[
        "Ask Prof. Okoye about it|. / It takes approx. ten days|.",
        "Sgt. Ruiz and Capt. Lind met J. R. Hale at St. Anne|.",
        "See Fig. 3 and vol. 2|, pp. 10 to 12|, cf. Table 4|.",
        "The dept. closed at 5 p.m. on Friday|, as Acme Ltd. had asked|.",
        "Add 2 tbsp. sugar and the remaining ingred. at once|.",
        "She has a Ph.D. in maths|. / He said no|. / We left|.",
        "He moved to the U.S. / He liked it|.",
        "We chose plan B|. / It worked|.",
    ]);
}

#[test]
fn names_of_files_and_sites_are_one_token() {
    check_all(&[
        "Upload notes_v2.txt to example.org today|.",
        "Open src/main.rs|, my-report.final.docx and ~/.config/app|.",
        "Visit bbc.co.uk or docs.example.io/start|. / Set max_size in .gitignore|.",
        "Run `|make|` first|, then `|cargo test|`|.",
    ]);
}

#[test]
fn footnote_marks_and_closing_quotes_stay_with_their_sentence() {
    check_all(&[
        "The bridge opened in 1932|.|[|4|] / It carries two lanes|.",
        "It fell|.|[|4|]|[|12|] / Smith rebuilt it|.|[|citation needed|] / Nobody came|.",
        "It opened in 1932|.|⁴ / It carries two lanes|.",
        "The war ended|. [|20|] / Trade grew|.",
        "The tower is old|.|12 / The rest is new|.",
        "«|Stop|!|» she said|.",
        "‘|Stop|!|’ she said|.",
        "'|Why|?|' he asked|. / \"|Who knows|?|\" Ana said|.",
        "‘|We are closed|.|’ / The door shut|.",
        "1|. Heat the pan|. / 2|. Add the oil|.",
    ]);
}

#[test]
fn a_line_that_was_meant_to_end_ends_its_sentence() {
    for text in [
        "Pack these things:\n- a warm coat\n- two pairs of socks\n- a torch",
        "You need\n• flour\n• two eggs",
        "Steps\n1. Heat the pan\n2. add the oil\n10. Serve it hot.",
        "Choose one of\n(a) the red wire\n(b) the blue wire",
        "Opening hours\nThe shop opens at nine and closes at five.",
        "Results\nPatients who slept longer recovered faster than the others.",
        "Council approves a new bridge over the river\nThe vote was close.",
        "## Getting started\ninstall the tool and run it.",
        "see you at the station\nbring the blue folder\ncall me when you land",
        "Shopping list\nmilk\neggs\nbrown bread",
        "INTRODUCTION\nParsing is hard.",
        "hey\nare you coming to the party tonight\ni can pick you up",
        "Ana: are you there\nBo: on my way to\nAna: good",
        "Dear Sam,\nThanks for the parcel, which came this morning.\nBest wishes",
    ] {
        assert_eq!(texts(text), Vec::from_iter(text.lines()));
    }
    assert_eq!(
        texts("- a coat that will keep out the rain\n  whatever happens\n- a torch"),
        [
            "- a coat that will keep out the rain whatever happens",
            "- a torch"
        ]
    );
}

#[test]
fn prose_gives_the_same_sentences_at_any_width() {
    let prose = "The ferry leaves Port Ellen at dawn - or so the timetable claims - and follows \
        the coast until 11. Most passengers sleep. In 1932 the Northern Steam Company lost two \
        boats here, and Captain Reid, who had warned them, never sailed again. I asked why. \
        Nobody on board could say what had become of him.";
    for width in 24..90 {
        let mut lines = vec![String::new()];
        for word in prose.split(' ') {
            match lines
                .last_mut()
                .filter(|line| line.len() + word.len() <= width)
            {
                Some(line) => line.extend([word, " "]),
                None => lines.push(format!("{word} ")),
            }
        }
        assert_eq!(texts(&lines.join("\n")), texts(prose), "{lines:#?}");
    }
}

#[test]
fn a_word_broken_at_the_margin_is_made_whole() {
    for (broken, whole) in [
        ("an inter-\nnational treaty", "an international treaty"),
        ("the hydro-\r\n  phobic layer", "the hydrophobic layer"),
        ("its of\u{ad}\nfice", "its office"),
        ("a well-\nknown song", "a well-known song"),
        ("a care-\nless under-\nestimate", "a careless underestimate"),
        ("her mother-in-\nlaw", "her mother-in-law"),
        ("an anti-\nFrench mood", "an anti-French mood"),
        ("a 12-\nyear gap", "a 12-year gap"),
        ("both short-\nand long-term", "both short- and long-term"),
    ] {
        assert_eq!(texts(broken), [whole]);
    }
}

#[test]
fn ligatures_are_kept_and_parsed_as_plain_letters() {
    let tree = |text| {
        let mut sentence = read(text).remove(0);
        MODEL.parse(&mut sentence);
        Vec::from_iter(
            sentence
                .words
                .into_iter()
                .map(|word| (word.upos, word.head, word.deprel)),
        )
    };
    assert_eq!(tree("We saw ﬁve ﬂags."), tree("We saw five flags."));
    assert_eq!(
        split(MODEL.tokenizer(), "The oﬃce's ﬂag"),
        "The oﬃce+'s ﬂag"
    );
}

#[test]
fn colour_codes_are_dropped_with_a_notice() {
    let text = "Fine.\n\nThe \x1b[1;31mbuild\x1b[0m fai\x1b(B\x1b[mled \x1b]8;;http://x.org\x1b\\here\x1b]8;;\x07.";
    let document = MODEL.tokenizer().tokenize(text, Layout::Running);
    assert_eq!(
        show(&document.sentences),
        "Fine|. / The build failed here|."
    );
    assert_eq!(document.notices[0].line, Some(3));
    assert!(document.notices[0].message.contains("colour codes"));
}

#[test]
fn given_tokens_are_split_no_further() {
    let text = "I don't  know. Ask (her)\n\nwell-\nknown";
    let document = MODEL.tokenizer().tokenize(text, Layout::Tokens);
    assert_eq!(
        show(&document.sentences),
        "I don't know. Ask (her) / well- / known"
    );
}
