#!/usr/bin/env bash
# models/rebuild.sh NAME...   trains shipped models again, from the folder REGRAFT_TREEBANKS.
# Unchanged code and data give a linear model the same bytes. en_neural also needs REGRAFT_RAW_TEXT.
set -euo pipefail
source "$(dirname "$0")/../scripts/common.sh"

[ $# -gt 0 ] || fail "usage: models/rebuild.sh NAME..., with names such as en_ewt"
[ -n "${REGRAFT_TREEBANKS:-}" ] || fail "set REGRAFT_TREEBANKS to the folder of treebanks"

# REGRAFT names a command to use in place of a fresh release build.
regraft() {
  if [ -n "${REGRAFT:-}" ]; then "$REGRAFT" "$@"; else cargo run --quiet --release -- "$@"; fi
}

# train NAME TREEBANK OPTION...
train() {
  regraft train "$REGRAFT_TREEBANKS/$2.conllu" -o "models/$1.regraft" "${@:3}"
}

# counts NAME   They fit one model only, so they are made again whenever it is.
counts() {
  regraft analyze counts "$REGRAFT_TREEBANKS/en_ewt-train.conllu" --model "models/$1.regraft" \
    --control "$REGRAFT_TREEBANKS/en_ewt-dev.conllu" -o "models/$1.counts"
}

# Each stage resumes from what it left in target/neural. Delete that folder to start afresh.
neural() {
  local work=target/neural text
  local data=("$REGRAFT_TREEBANKS"/en_ewt-{train,dev}.conllu)
  [ -d "${REGRAFT_RAW_TEXT:-}" ] || fail "set REGRAFT_RAW_TEXT to the full path of the texts on the card"
  pip_install $work/venv -r models/neural/requirements.txt
  mkdir -p $work/tokens
  for text in "$REGRAFT_RAW_TEXT"/*.txt; do
    sed G "$text" | regraft parse --from text >"$work/tokens/$(basename "$text" .txt).conllu"
  done
  python models/neural/teacher.py "${data[@]}" $work
  python models/neural/student.py "${data[@]}" $work
  python models/neural/export.py "${data[0]}" $work models/neural/samples.jsonl
  cargo run --quiet --release --example pack -- $work/network.json \
    "${data[0]}" models/en_irregular.conllu "${data[1]}" models/en_neural.regraft
}

# thinned TREEBANK N   writes every Nth sentence to a file, and prints its path.
thinned() {
  mkdir -p target
  awk -v RS= -v ORS='\n\n' "NR % $2 == 1" "$REGRAFT_TREEBANKS/$1.conllu" >"target/$1.conllu"
  echo "target/$1.conllu"
}

# profile NAME TREEBANK...
profile() {
  local files=("${@:2}")
  files=("${files[@]/#/$REGRAFT_TREEBANKS/}")
  regraft profile "${files[@]/%/.conllu}" -o "models/$1.profile"
}

for name in "$@"; do
  say "Rebuilding $name"
  case $name in
    en_ewt)
      train en_ewt en_ewt-train --runs 4 --language en --licence "CC BY-SA 4.0" \
        --credit "UD_English-EWT 15d613d8, train: Silveira, Dozat, Manning, Schuster, Schneider et al."
      counts en_ewt
      ;;
    en_neural)
      neural
      counts en_neural
      ;;
    en_ewt.counts | en_neural.counts) counts "${name%.counts}" ;;
    en_genia)
      train en_genia en_genia-train --runs 1 --features 65536 --language en --licence "CC BY 3.0" \
        --credit "GENIA dependency trees a155b14, future_use split: annotations (c) GENIA Project"
      ;;
    en_atis)
      train en_atis en_atis-train --runs 1 --features 65536 --language en --licence "CC BY-SA 4.0" \
        --credit "UD_English-Atis d1b43fe, train: Kuzgun, Cesur and Yıldız"
      ;;
    en_ewt_transition)
      train en_ewt_transition en_ewt-train --parser transition --language en --licence "CC BY-SA 4.0" \
        --credit "UD_English-EWT 15d613d8, train: Silveira, Dozat, Manning, Schuster, Schneider et al."
      ;;
    en_craft)
      regraft train "$(thinned en_craft-train 6)" -o models/en_craft.regraft --runs 1 --features 131072 \
        --language en --licence "CC BY 3.0" \
        --credit "The CRAFT corpus, UCDenver-ccp/CRAFT 2abe82b8: every sixth sentence of the train part"
      ;;
    ko_gsd)
      train ko_gsd ko_gsd-train --features 131072 --language ko --licence "CC BY-SA 4.0" \
        --credit "UD_Korean-GSD r2.10, train: McDonald, Nivre, Zeman, Choi, Han, Hwang and Chun"
      ;;
    nl_lassysmall)
      train nl_lassysmall nl_lassysmall-dev "$REGRAFT_TREEBANKS/nl_alpino-dev.conllu" --features 131072 \
        --language nl --licence "CC BY-SA 4.0" \
        --credit "UD_Dutch-LassySmall 7880e0b and UD_Dutch-Alpino 95e374a, dev: Bouma, van Noord, Zeman and Žabokrtský"
      ;;
    zh_gsdsimp)
      train zh_gsdsimp zh_gsdsimp-dev --features 131072 --language zh --licence "CC BY-SA 4.0" \
        --credit "UD_Chinese-GSDSimp eb3aed3, dev: Qi and Yasuoka"
      ;;
    en_ewt-en_craft)
      regraft joint --model models/en_ewt.regraft --model models/en_craft.regraft \
        --held-out "$(thinned en_ewt-dev 2)" --held-out "$(thinned en_craft-dev 2)" \
        --save-weights models/en_ewt-en_craft.joint
      ;;
    profiles)
      for treebank in en_ewt en_atis en_genia en_craft ko_gsd; do profile $treebank $treebank-train; done
      profile nl_lassysmall nl_lassysmall-dev nl_alpino-dev
      profile zh_gsdsimp zh_gsdsimp-dev
      ;;
    *) fail "no model is called $name" ;;
  esac
done
