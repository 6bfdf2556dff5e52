//! A word as the search sees it: borrowed, so that stored text can be searched where it lies.

use crate::corpus::Word;

/// The columns of a word, with `None` for `_`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Row<'a> {
    pub form: &'a str,
    pub lemma: Option<&'a str>,
    pub upos: Option<&'a str>,
    pub xpos: Option<&'a str>,
    pub feats: Option<&'a str>,
    pub head: Option<usize>,
    pub deprel: Option<&'a str>,
    pub misc: Option<&'a str>,
}

impl<'a> From<&'a Word> for Row<'a> {
    fn from(word: &'a Word) -> Self {
        Self {
            form: &word.form,
            lemma: word.lemma.as_deref(),
            upos: word.upos.as_deref(),
            xpos: word.xpos.as_deref(),
            feats: word.feats.as_deref(),
            head: word.head,
            deprel: word.deprel.as_deref(),
            misc: word.misc.as_deref(),
        }
    }
}

impl<'a> Row<'a> {
    /// The words of one sentence of CoNLL-U that needs no repair.
    pub fn all_in(conllu: &'a str) -> impl Iterator<Item = Self> {
        conllu.lines().filter_map(|line| {
            let mut cells = line.split(['\t']);
            cells.next()?.parse::<usize>().ok()?;
            let form = cells.next()?;
            let mut cell = || cells.next().filter(|&cell| cell != "_");
            let (lemma, upos, xpos, feats) = (cell(), cell(), cell(), cell());
            let (head, deprel, _deps, misc) = (cell(), cell(), cell(), cell());
            Some(Self {
                form,
                lemma,
                upos,
                xpos,
                feats,
                head: head.and_then(|head| head.parse().ok()),
                deprel,
                misc,
            })
        })
    }

    /// A column by Grew's name for it, or else an item of FEATS or MISC.
    pub fn feature(&self, name: &str) -> Option<&'a str> {
        match name {
            "form" => Some(self.form),
            "lemma" => self.lemma,
            "upos" => self.upos,
            "xpos" => self.xpos,
            _ => (self.feats.into_iter().chain(self.misc))
                .flat_map(|items| items.split(['|']))
                .find_map(|item| item.strip_prefix(name)?.strip_prefix('=')),
        }
    }

    /// The label; or under `1` its relation, and under `2` its subtype.
    pub fn label_part(&self, name: &str) -> Option<&'a str> {
        let label = self.deprel?;
        match name {
            "1" => label.split([':']).next(),
            "2" => Some(label.split_once(':')?.1),
            _ => Some(label),
        }
    }
}
