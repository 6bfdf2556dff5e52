//! `regraft select`

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use regraft::analyze::similarity::{
    Distance, Index, Neighbour, Representation, documents, first_sentences,
};
use regraft::corpus::{Sentence, write_conllu};
use regraft::intake::Format;

use super::executor::Terminal;
use super::failure::{Outcome, say};
use super::input::at_most_one_standard;
use super::material::{raw_text, treebank};
use super::models;
use super::output::Output;

/// Choose the training documents that are most like a text
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The treebanks to choose from; `# newdoc` begins a document
    #[arg(value_name = "TREEBANK", required = true)]
    treebanks: Vec<PathBuf>,
    /// Raw text of the kind that you want to parse
    #[arg(long, value_name = "FILE")]
    unlabelled: PathBuf,
    /// What --unlabelled is: text (running), lines (a sentence a line), conllu or auto
    #[arg(long, default_value = "auto", value_name = "FORMAT")]
    from: Format,
    /// The model whose tokenizer splits the text [default: the built-in English model]
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    /// How many sentences to write, from the nearest documents
    #[arg(long, value_name = "N", required_unless_present = "list")]
    sentences: Option<NonZeroUsize>,
    /// List every document with its distance, nearest first, in place of writing sentences
    #[arg(long, conflicts_with = "sentences")]
    list: bool,
    /// Take each file as one document, to compare whole domains
    #[arg(long)]
    whole_files: bool,
    /// What to compare texts by
    #[arg(long, value_enum, default_value_t, value_name = "EVENTS")]
    by: Representation,
    /// How to measure their distance
    #[arg(long, value_enum, default_value_t, value_name = "NAME")]
    measure: Distance,
    /// Seeds the topic model
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Outcome {
        let inputs = self.treebanks.iter().chain([&self.unlabelled]);
        at_most_one_standard(inputs.chain(&self.model).map(PathBuf::as_path))?;
        let mut output = Output::create(self.output.as_deref())?;
        let model = models::load(self.model.as_deref())?;
        let target = raw_text(&self.unlabelled, self.from, &model)?;
        let treebanks = self.treebanks.iter().map(|path| treebank(path));
        let treebanks = treebanks.collect::<Outcome<Vec<_>>>()?;
        let (names, documents) = self.documents(&treebanks);

        let index = Index::new(&documents, self.by, self.seed, &Terminal::new());
        let ranking = index.rank(&target, self.measure);
        if ranking.iter().all(|near| near.distance.is_infinite()) {
            say("note: the text has nothing in common with any document, so they keep their order");
        }
        let Some(count) = self.sentences else {
            writeln!(output, "distance\tsentences\tdocument")?;
            for Neighbour {
                document, distance, ..
            } in ranking
            {
                let (size, name) = (documents[document].len(), &names[document]);
                writeln!(output, "{distance:.4}\t{size}\t{name}")?;
            }
            return output.finish();
        };
        let chosen = first_sentences(&documents, &ranking, count.get());
        output.write_all(write_conllu(&chosen).as_bytes())?;
        output.finish()?;
        let all: usize = treebanks.iter().map(Vec::len).sum();
        say(format_args!("Chose {} of {all} sentences.", chosen.len()));
        Ok(())
    }

    /// Each document's name and sentences. One with no id is named by its file and first sentence.
    fn documents<'a>(&self, treebanks: &'a [Vec<Sentence>]) -> (Vec<String>, Vec<&'a [Sentence]>) {
        let mut named = Vec::new();
        for (path, treebank) in self.treebanks.iter().zip(treebanks) {
            let file = path.display();
            if self.whole_files {
                named.push((file.to_string(), treebank.as_slice()));
                continue;
            }
            let mut first = 1;
            for document in documents(treebank) {
                let id = document[0].comment("newdoc id").map(str::to_owned);
                named.push((
                    id.unwrap_or(format!("{file}, from sentence {first}")),
                    document,
                ));
                first += document.len();
            }
        }
        named.into_iter().unzip()
    }
}
