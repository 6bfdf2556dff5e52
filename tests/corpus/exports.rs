//! The files that a user takes away.

use regraft::corpus::{Sentence, check};
use regraft::export::{Format, Writer, export};

use crate::support::{read, sample, tabbed, tree};

fn awkward() -> [Sentence; 1] {
    [tree(
        "R&D/NOUN/0/root </SYM/1/a\"b <script>/X/1/dep 50%_off/X/1/{x} \\$^~\u{1b}/X/1/dep",
    )]
}

#[test]
fn a_valid_file_is_exported_unchanged() {
    assert_eq!(export(&read(&sample()), Format::Conllu), sample());
}

#[test]
fn sentences_from_several_sources_make_one_valid_file() {
    let mut sentences = read(&sample().repeat(2));
    sentences.push(tree("cafe\u{301}/NOUN/0/root"));
    sentences[4].set_comment("text", "out of date");
    sentences[0].set_comment("sent_id", "5");
    sentences[0].words[9].set_space_after(false);
    sentences[1].comments.insert(0, "# newpar".into());
    let file = export(&sentences, Format::Conllu);
    assert_eq!(check(file.as_bytes()).problems, []);
    let back = read(&file);
    let ids: Vec<_> = back.iter().filter_map(|s| s.comment("sent_id")).collect();
    assert_eq!(ids, ["5", "b", "a", "b-4", "5-5"]);
    assert!(back[0].words[9].space_after());
    assert!(file.ends_with(&tabbed("# text = café\n1 café _ NOUN _ _ 0 root 0:root _")));
}

#[test]
fn conllx_has_only_words_and_returns_its_own_columns() {
    let file = export(&read(&sample()), Format::Conllx);
    assert_eq!(file.lines().filter(|line| !line.is_empty()).count(), 15);
    assert!(file.starts_with("1\tSet\tset\tVERB\tVB\tMood=Imp\t0\troot\t_\t_\n"));
    let original = tabbed("1 Bees bee N NNS pl 2 SBJ 2 SBJ\n2 hum hum V VBP _ 0 ROOT 0 ROOT");
    assert_eq!(export(&read(&original), Format::Conllx), original);
}

#[test]
fn json_loses_nothing() {
    let sentences = read(&sample());
    let json = export(&sentences, Format::Json);
    assert_eq!(
        serde_json::from_str::<Vec<Sentence>>(&json).unwrap(),
        sentences
    );
    assert!(
        json.contains(r#""text":"Ann digs and Bo too""#)
            && json.contains(r#"{"id":5,"form":"too""#)
    );
    assert_eq!(export(&[], Format::Json), "[]\n");
}

#[test]
fn text_stays_text_in_svg() {
    let svg = export(&awkward(), Format::Svg);
    for part in [
        ">R&amp;D<",
        ">&lt;<",
        ">&lt;script&gt;<",
        ">50%_off<",
        "data-label=\"a&quot;b\"",
    ] {
        assert!(svg.contains(part), "{part}");
    }
    assert!(!svg.contains("<script") && !svg.contains('\u{1b}') && !svg.contains("textPath"));
    assert_eq!(svg.matches("data-dependent=").count(), 5);
}

#[test]
fn text_stays_text_in_tikz() {
    let tikz = export(&awkward(), Format::Tikz);
    let signs = r"\textbackslash{}\$\textasciicircum{}\textasciitilde{}";
    for part in [
        r"R{\char38}D",
        r"\textless{}script\textgreater{}",
        r"50\%\_off",
        r"{\{x\}}",
        signs,
    ] {
        assert!(tikz.contains(part), "{part}");
    }
}

#[test]
fn tikz_prints_signs_as_written_or_names_the_engine() {
    let tikz = |form: &str| export(&[Sentence::from_forms([form])], Format::Tikz);
    for (form, latex) in [
        ("TNF-α", r"TNF-\ensuremath{\alpha}"),
        ("≥5°", r"\ensuremath{\geq}5°"),
        ("CO₂", r"CO\ensuremath{{}_{2}}"),
        ("--", r"-{\kern0pt}-"),
        ("\"", r"\texttt{\char34}"),
    ] {
        assert!(
            tikz(form).starts_with("\\begin") && tikz(form).contains(latex),
            "{form}"
        );
    }
    assert!(tikz("«a»").starts_with("% pdflatex needs"));
    for form in ["🎉", "λόγος", "字"] {
        assert!(tikz(form).starts_with("% Compile with lualatex") && tikz(form).contains(form));
    }
}

#[test]
fn tikz_puts_the_first_hebrew_word_in_the_last_column() {
    let tikz = export(&[tree("עץ/NOUN/0/root גדול/ADJ/1/amod")], Format::Tikz);
    assert!(tikz.contains("]{2}{root}") && tikz.contains("]{2}{1}{amod}"));
}

#[test]
fn writing_one_at_a_time_gives_the_same_file() {
    let sentences = read(&sample());
    for &format in Format::ALL {
        let mut writer = Writer::new(Vec::new(), format);
        sentences
            .iter()
            .for_each(|sentence| writer.write(sentence).unwrap());
        assert_eq!(
            writer.finish().unwrap(),
            export(&sentences, format).as_bytes()
        );
    }
}
