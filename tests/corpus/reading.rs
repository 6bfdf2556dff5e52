//! The CoNLL-U reader and writer, and the helpers on a sentence.

use regraft::corpus::{
    Cause, ConlluParser, MAX_WORDS, Sentence, TreeFault, check, read_conllu, write_conllu,
};

use crate::support::{read, sample, tabbed, tree};

fn refusal(file: &str) -> String {
    read_conllu(file).unwrap_err().to_string()
}

/// Rows with only an ID and a HEAD, written `id:head`.
fn rows(rows: &str) -> String {
    let row = |row: &str| {
        let (id, head) = row.split_once(':').unwrap();
        format!("{id}\tw\t_\t_\t_\t_\t{head}\t_\t_\t_\n")
    };
    rows.split(' ').map(row).collect()
}

#[test]
fn a_valid_file_comes_back_byte_for_byte_with_no_notice() {
    let document = read_conllu(&sample()).unwrap();
    assert_eq!(write_conllu(&document.sentences), sample());
    assert_eq!(document.notices, []);
}

#[test]
fn equals_signs_stay_inside_values() {
    let sentence = &read(&sample())[0];
    assert_eq!(
        sentence.comment("text"),
        Some("Set x = \"café\", Mia’s way")
    );
    assert_eq!(sentence.words[0].misc.as_deref(), Some("Checked|Gloss=a=b"));
}

#[test]
fn an_empty_node_is_kept_but_is_no_word() {
    let sentence = &read(&sample())[1];
    assert_eq!(
        (sentence.words.len(), sentence.empty_nodes[0].after),
        (5, 4)
    );
    assert_eq!(sentence.text(), "Ann digs and Bo too");
}

#[test]
fn tokens_spell_the_text() {
    let sentence = &read(&sample())[0];
    assert_eq!(Some(sentence.text().as_str()), sentence.comment("text"));
    let token = sentence.tokens().nth(7).unwrap();
    assert_eq!((token.first, token.last, token.form), (8, 9, "Mia’s"));
}

#[test]
fn a_comment_is_set_in_place_and_found_by_its_whole_key() {
    let mut sentence = Sentence::from_forms(["Hi"]);
    sentence.comments = vec![
        "# text_fr = Salut".into(),
        "#text=old".into(),
        "# note".into(),
    ];
    sentence.set_comment("text", "Hi\nthere");
    assert_eq!(
        sentence.comments,
        ["# text_fr = Salut", "# text = Hi there", "# note"]
    );
    sentence.remove_comment("text");
    assert_eq!(
        (sentence.comment("text"), sentence.comments.len()),
        (None, 2)
    );
}

#[test]
fn blank_input_has_no_sentences() {
    assert_eq!(read(""), []);
    assert_eq!(read("\u{feff} \r\n\n"), []);
}

#[test]
fn each_fault_is_refused_with_its_line_and_cause() {
    for (file, message) in [
        ("1:0 3:1", "line 2: the ID is 3, but 2 comes next"),
        ("1:0 02:1", "line 2: the ID `02` is not"),
        ("1:0 1.2:_", "line 2: the ID is 1.2, but 1.1 comes next"),
        ("1:0 2:1-2", "line 2: the HEAD `1-2` is not"),
        ("1:0 2:99999999999999999999", "line 2: the HEAD `9999"),
        ("1:0 2:3", "line 2: the head of word 2 is 3"),
        (
            "1:0 2:3 3:2",
            "line 2: the heads form a cycle through word 2",
        ),
        ("1:0 2-1:_ 2:1", "line 2: the range 2-1 runs backwards"),
        (
            "1-3:_ 1:0 2:1",
            "line 1: the range 1-3 ends after the last word",
        ),
        (
            "1:0 1-2:_ 2:1",
            "line 2: the range 1-2 must stand just before",
        ),
        ("1-2:_ 1:0 2-3:_ 2:1 3:1", "line 3: the range 2-3 overlaps"),
        (
            "0.1:_",
            "line 1: the sentence that starts here has no words",
        ),
    ] {
        let refusal = refusal(&rows(file));
        assert!(refusal.starts_with(message), "{file} gave {refusal}");
    }
    assert!(refusal(&(rows("1:0") + "# late\n")).starts_with("line 2: a comment stands inside"));
    assert!(refusal(&(rows("1:0") + "\n# alone\n")).starts_with("line 3: the sentence that"));
    assert!(refusal("1,Hi,_,INTJ,_,_,0,root,_,_").contains("separated by `,`"));
}

#[test]
fn a_row_cut_off_after_its_label_is_not_taken_for_conllx() {
    let error = read_conllu(&(rows("1:0") + "2\tw\t_\t_\t_\t_\t1\tde")).unwrap_err();
    assert_eq!((error.line, error.cause), (2, Cause::Columns(8)));
}

#[test]
fn the_word_limit_is_exact_and_a_huge_sentence_is_refused_at_it() {
    let file = |words| write_conllu(&[Sentence::from_forms(vec!["w"; words])]);
    assert_eq!(read(&file(MAX_WORDS))[0].words.len(), MAX_WORDS);
    for words in [MAX_WORDS + 1, 100 * MAX_WORDS] {
        let error = read_conllu(&file(words)).unwrap_err();
        assert_eq!((error.line, error.cause), (MAX_WORDS + 1, Cause::TooLong));
    }
}

#[test]
fn a_cycle_is_no_obstacle_when_heads_are_ignored() {
    let mut parser = ConlluParser::new().ignoring_heads();
    for line in rows("1:2 2:1").lines() {
        assert_eq!(parser.push_line(line), Ok(None));
    }
    assert_eq!(parser.finish(), Ok(Some(Sentence::from_forms(["w", "w"]))));
}

#[test]
fn several_roots_are_kept_with_a_notice() {
    let document = read_conllu(&(rows("1:0 2:0") + "\n")).unwrap();
    assert_eq!(document.notices[0].line, Some(2));
    assert_eq!(
        document.sentences[0].check_tree(),
        Err(TreeFault::SecondRoot { word: 2 })
    );
}

#[test]
fn a_missing_head_spoils_a_tree_but_not_a_partial_one() {
    let sentence = tree("a/X/_/dep b/X/0/root");
    assert_eq!(
        sentence.check_tree(),
        Err(TreeFault::MissingHead { word: 1 })
    );
    assert_eq!(sentence.check_partial_tree(), Ok(()));
}

#[test]
fn conllx_loads_with_eight_columns_or_ten() {
    let short = read(&tabbed(
        "1 Bees bee N NNS pl 2 SBJ\n2 hum hum V VBP _ 0 ROOT",
    ));
    assert_eq!(short[0].words[0].deprel.as_deref(), Some("SBJ"));
    let full = read(&tabbed(
        "1 Bees bee N NNS pl 2 SBJ 2 SBJ\n2 hum hum V VBP _ 0 ROOT 0 ROOT",
    ));
    let word = &full[0].words[0];
    assert_eq!(
        (&word.deps, word.misc.as_deref()),
        (&None, Some("PHead=2|PDeprel=SBJ"))
    );
}

#[test]
fn the_writer_never_lets_text_break_a_row() {
    let mut sentence = Sentence::from_forms(["a\tb\nc", ""]);
    sentence.comments.push("no mark\nsecond line".into());
    let back = &read(&write_conllu(&[sentence]))[0];
    assert_eq!(back.text(), "a b c _");
    assert_eq!(back.comments, ["# no mark second line"]);
}

#[test]
fn a_new_tree_leaves_no_stale_deps_and_keeps_the_empty_node() {
    let mut sentence = read(&sample()).remove(1);
    sentence.words[4].head = Some(2);
    sentence.drop_stale_annotation();
    let deps: Vec<_> = sentence
        .words
        .iter()
        .filter_map(|w| w.deps.as_deref())
        .collect();
    assert_eq!(deps, ["2:nsubj", "0:root", "4:cc", "2:conj", "2:orphan"]);
    assert_eq!(sentence.empty_nodes, read(&sample())[1].empty_nodes);
    assert_eq!(check(write_conllu(&[sentence]).as_bytes()).problems, []);

    let mut plain = tree("Hi/INTJ/0/root");
    plain.drop_stale_annotation();
    assert_eq!(plain.words[0].deps, None);
}
