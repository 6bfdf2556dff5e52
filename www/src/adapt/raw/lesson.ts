import { computed, signal } from "@preact/signals";
import { engine } from "../../engine/client";
import { notify } from "../../state/notices";
import { database, type StoredLesson } from "../storage/database";
import type { Saver } from "../storage/saver";

/** What a workspace's parser has learned from raw text: a model that approvals are grafted onto. */
export class RawLesson {
  readonly #kept = signal<StoredLesson | undefined>(undefined);
  /** The lesson, unless it was learned by another base model than the present one. */
  readonly active = computed(() => {
    const lesson = this.#kept.value;
    return lesson?.base === engine.base.value?.checksum ? lesson : undefined;
  });
  readonly #saver: Saver;
  readonly #loaded: Promise<void>;

  constructor(saver: Saver) {
    this.#saver = saver;
    this.#loaded = this.#load();
    // A workspace that becomes a copy takes its lesson along.
    saver.id.subscribe(() => this.#kept.peek() && this.#save());
  }

  /** Replaces the lesson, or forgets it. Resolves once storage has had its chance. */
  async set(lesson: StoredLesson | undefined): Promise<void> {
    await this.#loaded;
    this.#kept.value = lesson;
    await this.#save();
  }

  /** Resolves once `active` is known, for which the lesson and the base model must have loaded. */
  async ready(): Promise<void> {
    await engine.call(() => this.#loaded);
  }

  async #load() {
    // With storage blocked there is none to find, and the workspace's own save says so.
    this.#kept.value = await database()
      .then((opened) => opened.get("lessons", this.#saver.id.peek()))
      .catch(() => undefined);
  }

  async #save() {
    const [lesson, id] = [this.#kept.peek(), this.#saver.id.peek()];
    try {
      const opened = await database();
      await (lesson ? opened.put("lessons", lesson, id) : opened.delete("lessons", id));
    } catch {
      if (!lesson) return;
      notify({
        kind: "warning",
        text: "What was learned from raw text could not be saved, and will go when this page closes. Export the adapted model to keep it.",
      });
    }
  }
}
