//! Edits of the columns beside the tree, of comments and of the source.

use regraft::corpus::{Detail, Edit, EditError, Sentence, write_conllu};

use crate::support::{read, sample, tabbed, tree};

fn set(column: Detail, value: &str) -> Result<Sentence, EditError> {
    let (word, value) = (1, value.to_owned());
    let edited = Edit::Detail {
        word,
        column,
        value,
    }
    .apply(&read(&sample())[0], None)?;
    Ok(edited.sentences[0].clone())
}

#[test]
fn features_are_put_in_order_and_malformed_ones_are_named() {
    let feats = |typed| set(Detail::Feats, typed).map(|mut one| one.words[0].feats.take());
    assert_eq!(
        feats("NumType=Card Number=Sing|Case=Nom").unwrap().unwrap(),
        "Case=Nom|Number=Sing|NumType=Card"
    );
    assert_eq!(feats(" _ "), Ok(None));
    for (typed, bad) in [("Plur", "Plur"), ("Case=", "Case="), ("A=1|A=2", "A=2")] {
        assert_eq!(feats(typed), Err(EditError::BadFeature(bad.into())));
    }
    assert_eq!(set(Detail::Lemma, "a\tb"), Err(EditError::BadValue));
}

#[test]
fn the_text_follows_spacing_that_is_typed_into_misc() {
    let sentence = set(Detail::Misc, "SpaceAfter=No").unwrap();
    assert!(sentence.comment("text").unwrap().starts_with("Setx ="));
}

#[test]
fn comments_get_their_mark() {
    let lines = "# sent_id = 7\n\n note = check this ".into();
    let edited = Edit::Comments { lines }
        .apply(&tree("a/X/0/root"), None)
        .unwrap();
    assert_eq!(
        edited.sentences[0].comments,
        ["# sent_id = 7", "# note = check this"]
    );
}

#[test]
fn new_source_replaces_the_sentence_or_says_what_is_wrong() {
    let old = tree("Thanks/X/0/root alot/X/1/dep Mia/X/1/dep");
    let apply = |conllu: String| Edit::Source { conllu }.apply(&old, None);
    let source = |words| write_conllu(&[tree(words)]);
    let edited = apply(source("Thanks/X/0/root a/X/3/det lot/X/1/obl Mia/X/1/dep")).unwrap();
    assert!(edited.moved.iter().map(|place| place.word).eq([1, 2, 4]));
    let own = read(&sample()).remove(1);
    assert_eq!(
        apply(write_conllu(std::slice::from_ref(&own)))
            .unwrap()
            .sentences,
        [own]
    );

    for (conllu, cause) in [
        (sample(), "2 sentences"),
        (String::new(), "0 sentences"),
        (source("a/X/0/root b/X/0/root"), "second root"),
        (source("a/X/0/root b/X/1/root"), "Change the root"),
        (tabbed("1 a _ X _ _ 5 dep _ _"), "line 1"),
    ] {
        let message = apply(conllu).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}
