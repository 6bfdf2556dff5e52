//! Two schemes' parsers, alone, joined and concatenated.

use regraft::Model;
use regraft::analyze::Tally;
use regraft::corpus::Sentence;
use regraft::joint::{Feature, Joint, Options, ROUNDS};

use crate::lab::{Lab, Result, slice};
use crate::sections::scoring::{tallies, tally, training};

/// The tally of each test sentence, by round. Round 0 is the parser alone.
pub type Rounds = Vec<Vec<Tally>>;

/// The words taken from each train, dev and test file.
pub fn sizes(lab: &Lab) -> [usize; 3] {
    lab.size([12_000, 5000, 6000], [usize::MAX; 3])
}

/// One treebank.
pub struct Scheme {
    pub name: &'static str,
    train: Vec<Sentence>,
    held_out: Vec<Sentence>,
    test: Vec<Sentence>,
}

impl Scheme {
    pub fn read(lab: &Lab, name: &'static str) -> Result<Self> {
        let part = |part: &str, words| -> Result<_> {
            Ok(slice(&lab.treebank(&format!("{name}-{part}"))?, words))
        };
        let [train, held_out, test] = sizes(lab);
        Ok(Self {
            name,
            train: part("train", train)?,
            held_out: part("dev", held_out)?,
            test: part("test", test)?,
        })
    }

    /// The rounds of a joint parser, in which this scheme is the given side.
    pub fn rounds(&self, joint: &Joint, side: usize, last: usize) -> Rounds {
        let mut rounds = vec![Vec::new(); last + 1];
        for gold in &self.test {
            for (round, trees) in rounds.iter_mut().zip(joint.steps(gold, last)) {
                round.push(tally(gold, &trees[side]));
            }
        }
        rounds
    }
}

/// Parsers of one order.
pub struct Trial<'a> {
    pub lab: &'a Lab,
    pub order: u8,
}

impl Trial<'_> {
    fn model(&self, schemes: &[&Scheme]) -> Result<Model> {
        let names: Vec<_> = schemes.iter().map(|scheme| scheme.name).collect();
        let key = format!("order {} {}", self.order, names.join("+"));
        self.lab.cached_model(&key, || {
            let mut options = training();
            if self.order == 1 {
                options = options.first_order();
            }
            let train: Vec<_> = schemes
                .iter()
                .flat_map(|scheme| scheme.train.clone())
                .collect();
            Ok(Model::train(&train, &options, self.lab)?)
        })
    }

    fn fit(&self, pair: [&Scheme; 2], features: &[Feature]) -> Result<Joint> {
        let mut options = Options::default();
        options.features = features.to_vec();
        let models = [self.model(&pair[..1])?, self.model(&pair[1..])?];
        let held_out = pair.map(|scheme| scheme.held_out.as_slice());
        Ok(Joint::fit(models.each_ref(), held_out, &options, self.lab)?)
    }

    fn key(&self, what: &str, [first, second]: [&Scheme; 2]) -> String {
        format!("order {} {} {} {what}", self.order, first.name, second.name)
    }

    /// Each side's rounds on its own test sentences.
    pub fn joint(&self, pair: [&Scheme; 2], features: &[Feature]) -> Result<[Rounds; 2]> {
        self.lab
            .cached(&self.key(&format!("{features:?}"), pair), || {
                let joint = self.fit(pair, features)?;
                Ok([0, 1].map(|side| pair[side].rounds(&joint, side, ROUNDS)))
            })
    }

    /// The control: a parser that hears a copy of itself. It has the same held-out sentences and
    /// as many new weights, but no second treebank.
    pub fn with_itself(&self, scheme: &Scheme, features: &[Feature]) -> Result<Vec<Tally>> {
        self.lab.cached(&self.key("control", [scheme; 2]), || {
            let joint = self.fit([scheme; 2], features)?;
            Ok(scheme.rounds(&joint, 0, ROUNDS).swap_remove(ROUNDS))
        })
    }

    /// One parser trained on both treebanks.
    pub fn concatenated(&self, pair: [&Scheme; 2]) -> Result<[Vec<Tally>; 2]> {
        let model = self.model(&pair)?;
        Ok(pair.map(|scheme| tallies(&model, &scheme.test)))
    }
}
