import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { SaveWarning } from "../adapt/bench/SaveStatus";
import { TrainerFailure } from "../adapt/bench/TrainerFailure";
import { useShortcuts } from "../adapt/sentence/shortcuts";
import type { Session } from "../adapt/workspace/session";
import { domainById, domains } from "../engine/domains";
import { navigate } from "../state/route";
import { useShown } from "../state/shown";
import { Pending } from "../ui/Pending";
import { keepLesson, lessonSession, switchLesson } from "./lessonSession";

interface Props {
  domain: string;
  children: (session: Session) => ComponentChildren;
}

/** Panels of the Adapt view, on a workspace that the lesson keeps for itself. */
export function LiveWorkspace({ domain: id, children }: Props) {
  const domain = domainById.read(id) ?? domains[0];
  const inSight = useShown();
  // From one step to the next, these two calls fall together, and the workspace stays open.
  useLayoutEffect(() => {
    if (!inSight) return;
    switchLesson(domain);
    return () => void switchLesson();
  }, [inSight, domain]);

  const { session, error, domain: current } = lessonSession.value;
  if (!session || current !== domain) {
    return <Pending answer={{ error, retry: () => switchLesson(domain) }} />;
  }
  return (
    <Working key={session} session={session}>
      {children(session)}
      <Inspect session={session} />
      <p class="note">
        These are the Adapt view’s own panels. Your own work there is untouched, and this is saved
        beside it as “{session.summary.value.title.name}”. The right trees are model-labelled: a
        language model drew them, and may have slipped.
      </p>
    </Working>
  );
}

/** Takes what the lesson has taught the parser to the other views. */
function Inspect({ session }: { session: Session }) {
  if (session.trainer.learned.value === 0 && !session.raw.active.value) return null;
  const open = (view: string) => () => {
    keepLesson();
    navigate(view);
    scrollTo(0, 0);
  };
  return (
    <p class="row">
      <button type="button" class="button small" onClick={open("parse")}>
        Use this parser in Parse
      </button>
      <button type="button" class="button small" onClick={open("why")}>
        Inspect it in Why
      </button>
    </p>
  );
}

function Working({ session, children }: { session: Session; children: ComponentChildren }) {
  useShortcuts(session);
  return (
    <div class="adapt stack">
      <SaveWarning session={session} />
      <TrainerFailure session={session} />
      {children}
    </div>
  );
}
