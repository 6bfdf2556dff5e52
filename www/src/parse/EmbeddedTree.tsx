import { TreeView } from "../tree/TreeView";
import { NoTrees } from "./NoTrees";
import { splitting, text } from "./text";
import { useParse } from "./useParse";

/** The first tree of the Parse view's text, alone. */
export function EmbeddedTree() {
  const empty = text.value.trim() === "";
  const request = {
    text: text.value,
    from: splitting.value,
    adapted: false,
    preferGiven: true,
    start: 0,
  };
  const { result, error } = useParse(empty ? undefined : request);
  const tree = result?.trees[0];
  return (
    <div class="sentence">
      <h1 class="visually-hidden">Dependency tree</h1>
      {tree && !empty ? (
        <TreeView
          sentence={tree.sentence}
          confidence={tree.confidence}
          tone={result.tone}
          hint="Point at a word to read what its arc means."
        />
      ) : (
        <NoTrees empty={empty} error={error} />
      )}
    </div>
  );
}
