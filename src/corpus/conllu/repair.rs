//! The departures from CoNLL-U that the reader accepts.

use crate::corpus::Notice;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Repair {
    Spaces,
    Padding,
    Quotes,
    EmptyColumn,
    HeaderRow,
    Fence,
    BlankLine,
    DetachedComments,
    Unterminated,
    ConllX,
    ColourCodes,
    ByteOrderMark,
    CoreNlp,
    Plus,
    Title,
    BrokenComment,
    BlankRow,
    SeveralRoots,
}

impl Repair {
    /// What a check says, unless it reports this in another way.
    pub(super) fn as_problem(self) -> Option<&'static str> {
        (self != Self::SeveralRoots).then(|| self.describe().0)
    }

    /// What was found, and what the reader does about it.
    fn describe(self) -> (&'static str, &'static str) {
        match self {
            Self::Spaces => ("spaces stand between the columns", "read as tabs"),
            Self::Padding => ("stray spaces or tabs", "removed"),
            Self::Quotes => ("a spreadsheet's quotation marks", "removed"),
            Self::EmptyColumn => ("an empty column", "read as _"),
            Self::HeaderRow => ("a row of column names", "skipped"),
            Self::Fence => ("a Markdown code fence", "skipped"),
            Self::BlankLine => ("an extra blank line", "skipped"),
            Self::DetachedComments => ("comments with no words", "kept with the next sentence"),
            Self::Unterminated => ("no blank line after the last sentence", "added"),
            Self::ConllX => ("CoNLL-X columns", "any PHEAD and PDEPREL are kept in MISC"),
            Self::ColourCodes => ("a terminal's colour codes", "dropped"),
            Self::ByteOrderMark => ("a byte-order mark inside the file", "dropped"),
            Self::CoreNlp => ("CoreNLP's seven columns", "named entities are kept in MISC"),
            Self::Plus => ("CoNLL-U Plus columns", "read by their names"),
            Self::Title => ("a title above the first sentence", "kept as a comment"),
            Self::BrokenComment => ("a comment that runs over a line break", "joined"),
            Self::BlankRow => ("a blank line inside a sentence", "skipped"),
            Self::SeveralRoots => ("a sentence with several roots", "kept as it is"),
        }
    }
}

/// Each kind of repair with its first line and its count, so that memory stays flat.
#[derive(Debug, Default)]
pub(super) struct Repairs {
    tally: Vec<(Repair, usize, usize)>,
    /// Every repair with its line, when a check asks for them.
    pub(super) log: Option<Vec<(usize, Repair)>>,
}

impl Repairs {
    pub(super) fn note(&mut self, repair: Repair, line: usize) {
        if let Some(log) = &mut self.log {
            log.push((line, repair));
        }
        match self.tally.iter_mut().find(|(kind, ..)| *kind == repair) {
            Some((.., count)) => *count += 1,
            None => self.tally.push((repair, line, 1)),
        }
    }

    pub(super) fn notices(&self) -> Vec<Notice> {
        let notice = |&(repair, line, count): &(Repair, usize, usize)| {
            let (found, done) = repair.describe();
            let more = match count {
                1 => String::new(),
                _ => format!(" (and {} more)", count - 1),
            };
            Notice::new(Some(line), format!("{found}{more}: {done}"))
        };
        self.tally.iter().map(notice).collect()
    }
}
