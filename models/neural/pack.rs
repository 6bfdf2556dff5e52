//! Makes a model file of a trained network: the last step of `models/rebuild.sh en_neural`.

use std::error::Error;
use std::fs;

use regraft::Model;
use regraft::corpus::read_conllu;
use regraft::model::Provenance;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [network, train, dictionary, dev, output] = arguments.as_slice() else {
        return Err(
            "usage: pack NETWORK.json TRAIN.conllu WORDS.conllu DEV.conllu OUT.regraft".into(),
        );
    };
    let train = read_conllu(&fs::read_to_string(train)?)?.sentences;
    let dictionary = read_conllu(&fs::read_to_string(dictionary)?)?.sentences;
    let dev = read_conllu(&fs::read_to_string(dev)?)?.sentences;
    let mut provenance = Provenance::default();
    provenance.name = "en_neural".into();
    provenance.language = "en".into();
    provenance.licence = "CC BY-SA 4.0".into();
    provenance.training_data = "UD_English-EWT 15d613d8, train: Silveira, Dozat, Manning, \
        Schuster, Schneider et al.; and public text, model-labelled by RoBERTa (Liu et al.), \
        whose sources models/en_neural.md credits"
        .into();
    let model = Model::from_network(&fs::read(network)?, [&train, &dictionary, &dev], provenance)?;
    Ok(fs::write(output, model.to_bytes())?)
}
