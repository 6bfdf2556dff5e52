//! A sentence as evidence for its words' morphology: spellings, tags and the tree.

use super::casing::Casing;
use super::lexicon::{Entry, Lexicon};
use super::paradigm::Paradigm;
use crate::corpus::{Sentence, fold};
use crate::learn::hash::{self, text};

const VERB: u32 = text("VERB");
const AUX: u32 = text("AUX");
const SUBJECTS: [u32; 3] = [text("nsubj"), text("csubj"), text("expl")];
const AUXILIARIES: [u32; 2] = [text("aux"), text("cop")];
const MARKERS: [u32; 3] = [text("mark"), text("case"), text("det")];
const CONJUNCT: u32 = text("conj");
const CLAUSE_OF_NOUN: u32 = text("acl");
const OBJECT: u32 = text("obj");
const PUNCTUATION: u32 = text("punct");
const GOES_WITH: u32 = text("goeswith");
/// The most dependents of one word that count as evidence.
const MOST_DEPENDENTS: usize = 12;

/// What is known of one word. Names are hashed, and links are word numbers with 0 for none.
#[derive(Clone, Default)]
pub(super) struct Token {
    /// In lower case, and joined with the pieces that go with it.
    pub spelling: String,
    pub word: u32,
    pub casing: Casing,
    pub tag: u32,
    label: u32,
    /// The label without its subtype.
    relation: u32,
    head: usize,
    first_dependent: usize,
    next_sibling: usize,
    /// Its analysis, and the number and person in that; 0 until it is chosen.
    pub analysis: u32,
    pub agreement: u32,
}

/// The words by number, with a blank at 0.
pub(super) struct Clues(pub Vec<Token>);

/// The keys of one decision's features. Each template gets the next number.
pub(super) struct Keys {
    pub list: Vec<u32>,
    template: u32,
}

impl Default for Keys {
    fn default() -> Self {
        Self {
            list: Vec::with_capacity(96),
            template: 0,
        }
    }
}

impl Keys {
    pub(super) fn clear(&mut self) {
        self.list.clear();
        self.template = 0;
    }

    #[inline]
    pub(super) fn add<const N: usize>(&mut self, values: [u32; N]) {
        self.template += 1;
        self.list.push(key(self.template, values));
    }
}

#[inline]
fn key<const N: usize>(template: u32, values: [u32; N]) -> u32 {
    let join = |state: u32, value: u32| (state.rotate_left(13) ^ value).wrapping_mul(0x9e37_79b1);
    hash::mix(values.into_iter().fold(join(0, template), join))
}

/// The hashes of the last letter of `spelling`, of its last two, and so on.
pub(super) fn suffixes<const N: usize>(spelling: &str) -> [u32; N] {
    let (mut letters, mut state) = (spelling.chars().rev(), 0);
    std::array::from_fn(|_| {
        let letter = letters.next().map_or(0, |letter| match letter {
            '0'..='9' => 1,
            _ => letter.into(),
        });
        state = key(state, [letter]);
        state
    })
}

impl Clues {
    pub(super) fn new(sentence: &Sentence) -> Self {
        let count = sentence.words.len();
        let mut tokens = Vec::with_capacity(count + 1);
        tokens.push(Token::default());
        for word in &sentence.words {
            let (spelling, label) = (fold(&word.form), word.deprel.as_deref().unwrap_or(""));
            let relation = label.bytes().position(|byte| byte == b':');
            let mut token = Token {
                word: text(&spelling),
                casing: Casing::of(&word.form),
                tag: text(word.upos.as_deref().unwrap_or("")),
                label: text(label),
                head: word.head.filter(|&head| head <= count).unwrap_or(0),
                spelling,
                ..Token::default()
            };
            token.relation = relation.map_or(token.label, |end| text(&label[..end]));
            if token.relation == GOES_WITH && (1..tokens.len()).contains(&token.head) {
                let whole: &mut Token = &mut tokens[token.head];
                whole.spelling += &token.spelling;
                whole.word = text(&whole.spelling);
            }
            tokens.push(token);
        }
        for at in (1..=count).rev() {
            let head = tokens[at].head;
            if head != 0 {
                tokens[at].next_sibling = std::mem::replace(&mut tokens[head].first_dependent, at);
            }
        }
        Self(tokens)
    }

    /// The word numbers in the order of deciding: a verb waits for its subject and auxiliaries.
    pub(super) fn order(&self) -> Vec<usize> {
        let turn = |at: usize| match self.0[at].tag {
            AUX => 1,
            VERB => 2,
            _ => 0,
        };
        let mut order = Vec::with_capacity(self.0.len());
        for wanted in 0..3 {
            order.extend((1..self.0.len()).filter(|&at| turn(at) == wanted));
        }
        order
    }

    fn token(&self, at: usize) -> &Token {
        self.0.get(at).unwrap_or(&self.0[0])
    }

    fn dependents(&self, at: usize) -> impl Iterator<Item = usize> {
        let next = |&at: &usize| Some(self.0[at].next_sibling);
        std::iter::successors(Some(self.0[at].first_dependent), next)
            .take_while(|&at| at != 0)
            .take(MOST_DEPENDENTS)
    }

    /// The first dependent of `at` with one of `relations`, the earlier of which are preferred.
    fn dependent(&self, at: usize, relations: &[u32]) -> usize {
        let with = |&relation| {
            self.dependents(at)
                .find(|&d| self.0[d].relation == relation)
        };
        relations.iter().find_map(with).unwrap_or(0)
    }

    /// The features that choose the analysis of word `at`, whose entry is `entry`.
    pub(super) fn keys(
        &self,
        at: usize,
        (tag, paradigm): (u16, &Paradigm),
        entry: &Entry,
        keys: &mut Keys,
    ) {
        let token = &self.0[at];
        let (before, after) = (self.token(at - 1), self.token(at + 1));
        let (head, label, casing) = (&self.0[token.head], token.label, token.casing as u32);
        let analyses = entry.under(tag).filter_map(|reading| reading.analysis);
        let (usual, possible) = analyses.fold((0, 0), |(usual, possible), analysis| {
            let analysis = u32::from(analysis) + 1;
            let usual = if usual == 0 { analysis } else { usual };
            (usual, possible | 1_u64 << (analysis % 64))
        });
        let possible = key(possible as u32, [(possible >> 32) as u32]);
        // A new word has no weights of its own in use, so it gets none in training. A known one is
        // judged by its usual analysis in place of its ending, which misleads where it is irregular.
        let (word, endings) = match paradigm.cells.get((usual as usize).wrapping_sub(1)) {
            Some(cell) => (token.word, [cell.kind(); 5]),
            None => (0, suffixes(&token.spelling)),
        };
        let [one, two, three, four, five] = endings;
        let is_lemma = u32::from(entry.lemma_of.contains(&tag));

        keys.clear();
        keys.add([]);
        keys.add([word]);
        keys.add([usual]);
        keys.add([possible]);
        keys.add([one, is_lemma]);
        keys.add([casing, u32::from(at == 1), one]);
        keys.add([label]);
        keys.add([label, two]);
        keys.add([label, word]);
        keys.add([label, head.tag, u32::from(token.head < at)]);
        keys.add([before.word]);
        keys.add([after.word]);
        keys.add([before.tag, after.tag]);
        keys.add([before.analysis]);
        keys.add([head.analysis, label]);
        keys.add([head.label, label]);
        keys.add([word, before.tag]);
        keys.add([word, after.tag]);
        keys.add([casing, before.casing as u32, after.casing as u32, head.tag]);
        for reading in entry.readings.iter().take(4) {
            let analysis = reading.analysis.map_or(0, u32::from);
            keys.list.push(key(100, [reading.tag.into(), analysis]));
        }
        if usual == 0 {
            let spelled = [one, two, three, four, five, outline(token)];
            keys.list.extend(spelled.map(|value| key(101, [value])));
            let letters = token.spelling.chars().take(3).map(u32::from);
            keys.list
                .push(letters.fold(104, |state, letter| key(state, [letter])));
        }
        for dependent in self.dependents(at).map(|at| &self.0[at]) {
            keys.list.push(key(105, [dependent.label]));
            if MARKERS.contains(&dependent.relation) || AUXILIARIES.contains(&dependent.relation) {
                keys.list.push(key(106, [dependent.label, dependent.word]));
            }
        }
        if matches!(token.tag, VERB | AUX) {
            self.clause_keys(at, (word, one), keys);
        } else {
            let above = &self.0[head.head];
            let earliest = self.dependents(token.head).next() == Some(at);
            keys.add([word, head.label, u32::from(earliest)]);
            keys.add([head.label, above.tag]);
            keys.add([label, head.word]);
            keys.add([self.0[self.dependent(at, &MARKERS[2..])].analysis]);
            keys.add([word, self.token(self.0.len() - 1).word]);
        }
    }

    /// What a verb agrees with and is governed by.
    fn clause_keys(&self, at: usize, (word, ending): (u32, u32), keys: &mut Keys) {
        let token = &self.0[at];
        let is_auxiliary = AUXILIARIES.contains(&token.relation);
        let predicate = if is_auxiliary { token.head } else { at };
        let label = self.0[predicate].label;
        // A later conjunct without a subject shares that of the first, and perhaps its auxiliaries.
        let (mut clause, mut subject) = (predicate, self.dependent(predicate, &SUBJECTS));
        let has_own_subject = u32::from(subject != 0);
        if subject == 0 && self.0[predicate].relation == CONJUNCT {
            clause = self.0[predicate].head;
            subject = self.dependent(clause, &SUBJECTS);
        }
        let auxiliaries = |of: usize| {
            let all = self.dependents(of).filter(move |&other| other < at);
            all.filter(|&other| AUXILIARIES.contains(&self.0[other].relation))
        };
        let auxiliary = &self.0[auxiliaries(predicate).last().unwrap_or(0)];
        let has_auxiliary = u32::from(auxiliary.word != 0);
        let shared = auxiliaries(clause).last().filter(|_| clause != predicate);
        let marker = self.0[self.dependent(predicate, &MARKERS[..2])].word;
        let object = self.dependent(predicate, &[OBJECT]);
        let is_joined = |at| u32::from(self.dependent(at, &[CONJUNCT]) != 0);
        let (doer, governor) = (&self.0[subject], &self.0[self.0[predicate].head]);
        let antecedent = match self.0[clause].relation {
            CLAUSE_OF_NOUN => self.0[clause].head,
            _ => 0,
        };
        let controller = match doer.agreement {
            0 if antecedent != 0 => antecedent,
            _ => subject,
        };
        let agreement = key(self.0[controller].agreement, [is_joined(controller)]);
        // The nearest word before it that has a number or person, in case the tree is wrong.
        let earlier = self.0[at.saturating_sub(4)..at].iter().rev();
        let nearest = earlier.map(|token| token.agreement).find(|&a| a != 0);
        let last = self.dependents(predicate).last().map(|at| &self.0[at]);
        let stop = last.filter(|last| last.relation == PUNCTUATION);

        keys.template = 50;
        keys.add([agreement]);
        keys.add([agreement, has_auxiliary]);
        keys.add([agreement, word]);
        keys.add([agreement, ending, has_auxiliary]);
        keys.add([self.0[controller].word]);
        keys.add([doer.analysis, doer.label, u32::from(subject < at)]);
        keys.add([nearest.unwrap_or(0), has_own_subject]);
        keys.add([auxiliary.word]);
        keys.add([auxiliary.label, auxiliary.analysis, ending]);
        keys.add([has_auxiliary, has_own_subject, marker, label]);
        keys.add([has_auxiliary, has_own_subject, ending, label]);
        keys.add([has_auxiliary, has_own_subject, word]);
        keys.add([has_auxiliary, has_own_subject, label, governor.analysis]);
        keys.add([has_auxiliary, shared.map_or(0, |at| self.0[at].word)]);
        keys.add([label, governor.word]);
        keys.add([marker, ending]);
        keys.add([ending, u32::from(object != 0), has_auxiliary]);
        keys.add([
            self.0[object].tag,
            self.0[self.dependent(object, &MARKERS[2..])].word,
        ]);
        keys.add([stop.map_or(0, |stop| stop.word), has_own_subject]);
        keys.add([self.token(at.wrapping_sub(2)).word]);
        keys.add([self.token(at.wrapping_sub(2)).tag, self.0[at - 1].tag]);
        keys.add([
            self.0[self.0[token.head].head].tag,
            self.0[token.head].tag,
            token.label,
        ]);
    }

    /// The features that choose the capitals of a lemma, which were `usual` in the treebank.
    pub(super) fn casing_keys(&self, at: usize, usual: u32, lexicon: &Lexicon, keys: &mut Keys) {
        let token = &self.0[at];
        let (tag, casing, first) = (token.tag, token.casing as u32, u32::from(at == 1));
        let around = [at - 1, at + 1].map(|at| self.token(at).casing as u32);
        let readings = lexicon.get(token.word).readings.iter();
        let elsewhere = readings.filter_map(|reading| reading.lemma);
        let elsewhere = elsewhere.fold(0, |all, (_, casing)| all | 1 << casing as u32);
        let length = token.spelling.len().min(7) as u32;
        keys.clear();
        keys.add([casing, tag]);
        keys.add([casing, usual]);
        keys.add([casing, tag, usual, first]);
        keys.add([casing, tag, elsewhere]);
        keys.add([casing, token.analysis]);
        keys.add([casing, tag, around[0], around[1]]);
        keys.add([casing, tag, length, outline(token)]);
        keys.add([casing, tag, self.0[token.head].tag, token.label]);
        keys.add([casing, tag, suffixes::<3>(&token.spelling)[2]]);
    }
}

/// Which kinds of character a word has: letters, digits, and each of the ASCII signs.
fn outline(token: &Token) -> u32 {
    let kind = |letter: char| match letter {
        _ if letter.is_alphabetic() => 0,
        _ if letter.is_numeric() => 1,
        _ => 2 + u32::from(letter) % 30,
    };
    token
        .spelling
        .chars()
        .fold(0, |all, letter| all | 1 << kind(letter))
}
