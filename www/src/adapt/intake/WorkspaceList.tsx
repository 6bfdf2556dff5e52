import { useEffect, useState } from "preact/hooks";
import { attempt } from "../../state/attempt";
import { Icon } from "../../ui/Icon";
import { count } from "../../ui/words";
import { entries, mergeStored, open, refreshEntries, remove, session } from "../workspace/library";

const when = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

/** This browser's workspaces, to open, merge or delete. `onChosen` hears of the first two. */
export function WorkspaceList({ onChosen }: { onChosen?: () => void }) {
  const [doomed, setDoomed] = useState<string>();
  const openId = session.value?.saver.id.value;
  useEffect(() => {
    refreshEntries();
  }, []);

  const choose = (work: () => Promise<void>) => attempt(work).then(onChosen);
  return (
    <ul class="workspaces">
      {entries.value.map(({ id, name, approved, sentences, updated, unsaved }) => (
        <li key={id}>
          <div>
            <strong dir="auto">{name}</strong>
            <p class="note">
              {approved.toLocaleString("en")} of {count(sentences, "sentence")} approved ·{" "}
              {unsaved ? <span class="danger">not saved</span> : when.format(updated)}
              {id === openId && " · open now"}
            </p>
          </div>
          {doomed === id ? (
            <div class="row">
              <button type="button" class="button small danger" onClick={() => remove(id)}>
                Delete for good
              </button>
              <button
                type="button"
                class="button small"
                ref={focus}
                onClick={() => setDoomed(undefined)}
              >
                Keep
              </button>
            </div>
          ) : (
            <div class="row">
              {id !== openId && (
                <button
                  type="button"
                  class="button small"
                  aria-label={`Open ${name}`}
                  onClick={() => choose(() => open(id))}
                >
                  Open
                </button>
              )}
              {openId && id !== openId && (
                <button
                  type="button"
                  class="button small"
                  aria-label={`Merge in ${name}`}
                  onClick={() => choose(() => mergeStored(id))}
                >
                  Merge in
                </button>
              )}
              <button
                type="button"
                class="button small quiet"
                aria-label={`Delete ${name}`}
                onClick={() => setDoomed(id)}
              >
                <Icon name="trash" />
              </button>
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}

function focus(button: HTMLButtonElement | null) {
  button?.focus();
}
