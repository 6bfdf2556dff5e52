import { useEffect, useState } from "preact/hooks";
import { attempt } from "../../state/attempt";
import { Dialog } from "../../ui/Dialog";
import { Icon } from "../../ui/Icon";
import type { searchOf } from "../search/TreebankSearch";
import { handToAdapt, type WholeText } from "./handoff";

interface Props extends WholeText {
  /** Whether the text has trees of its own. */
  annotated: boolean;
}

/** What the Parse view offers for its text as a whole. */
export function TextActions({ annotated, ...whole }: Props) {
  const [search, setSearch] = useState<Awaited<ReturnType<typeof searchOf>>>();
  const [searching, setSearching] = useState(false);
  useEffect(() => () => search?.workspace.free(), [search]);

  async function startSearch() {
    const { searchOf } = await import("../search/TreebankSearch");
    const ready = search?.text === whole.text ? search : await searchOf(whole);
    setSearch(ready);
    setSearching(ready !== undefined);
  }

  return (
    <>
      {annotated && (
        <button type="button" class="button small" onClick={() => attempt(startSearch)}>
          <Icon name="search" /> Search
        </button>
      )}
      <button type="button" class="button small" onClick={() => handToAdapt(whole)}>
        <Icon name="edit" /> {annotated ? "Edit" : "Correct"} all in Adapt
      </button>
      <Dialog title="Search these trees" open={searching} onClose={() => setSearching(false)}>
        {search?.panel}
      </Dialog>
    </>
  );
}
