//! The rules for a sentence's comments.

use crate::corpus::Sentence;
use crate::corpus::surface::value_of;

pub(super) fn faults(sentence: &Sentence) -> Vec<String> {
    let mut faults = Vec::new();
    let lines = |key: &'static str| {
        sentence
            .comments
            .iter()
            .filter(move |line| value_of(line, key).is_some())
    };
    for key in ["sent_id", "text", "parallel_id"] {
        match lines(key).count() {
            0 if key != "parallel_id" => {
                faults.push(format!("the sentence has no `# {key} =` comment"))
            }
            0 | 1 => {}
            _ => faults.push(format!("the sentence has several `# {key} =` comments")),
        }
        if lines(key).any(|line| line.ends_with(char::is_whitespace)) {
            faults.push(format!("`# {key}` ends with a space"));
        }
    }
    for key in ["newdoc", "newpar"] {
        if sentence
            .openings()
            .filter(|opening| *opening == key)
            .count()
            > 1
        {
            faults.push(format!("the sentence has several `# {key}` comments"));
        }
    }
    for key in ["sent_id", "parallel_id"] {
        let claims = |line: &&String| {
            [format!("# {key}"), format!("#{key}")]
                .iter()
                .any(|start| line.starts_with(start))
        };
        if sentence
            .comments
            .iter()
            .filter(claims)
            .any(|line| value_of(line, key).is_none())
        {
            faults.push(format!(
                "a comment starts with `{key}`, but is not `# {key} = …`"
            ));
        }
    }
    let id = sentence.comment("sent_id");
    let rules = [
        (id == Some(""), "the sent_id is empty"),
        (
            id.is_some_and(|id| id.contains(char::is_whitespace)),
            "the sent_id has a space in it",
        ),
        (
            id.is_some_and(|id| id.matches('/').count() > 1),
            "the sent_id has more than one `/`",
        ),
        (
            sentence
                .comment("parallel_id")
                .is_some_and(|id| !is_parallel_id(id)),
            "the parallel_id is not `corpus/sentence`, in lower case",
        ),
        (
            sentence.comment("text").is_some() && !sentence.text_comment_fits(),
            "`# text` is not what the tokens and their SpaceAfter spell",
        ),
    ];
    faults.extend(
        rules
            .into_iter()
            .filter(|rule| rule.0)
            .map(|rule| rule.1.to_owned()),
    );
    faults
}

fn is_parallel_id(id: &str) -> bool {
    let is_made_of = |part: &str, others: &str| {
        !part.is_empty()
            && part
                .chars()
                .all(|c| c.is_ascii_lowercase() || others.contains(c))
    };
    let is_version = |part: &str| {
        part.ends_with(|c: char| c.is_ascii_digit())
            && matches!(
                &*part.replace(|c: char| c.is_ascii_digit(), ""),
                "alt" | "part" | "altpart"
            )
    };
    match id.split('/').collect::<Vec<_>>()[..] {
        [corpus, sentence, ref version @ ..] if version.len() < 2 => {
            is_made_of(corpus, "")
                && is_made_of(sentence, "-0123456789")
                && version.iter().all(|part| is_version(part))
        }
        _ => false,
    }
}
