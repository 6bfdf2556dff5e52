import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { isNamed, openDomain } from "../adapt/domains";
import { session as open } from "../adapt/library";
import { SaveWarning } from "../adapt/SaveStatus";
import type { Session } from "../adapt/session";
import { useShortcuts } from "../adapt/shortcuts";
import { TrainerFailure } from "../adapt/TrainerFailure";
import { domainById, domains } from "../engine/domains";
import { latestOnly } from "../engine/latest";
import { useShown } from "../shell/shown";
import { messageOf } from "../ui/errors";
import { Pending } from "../why/parts";

interface Props {
  domain: string;
  children: (session: Session) => ComponentChildren;
}

const openInTurn = latestOnly(openDomain);

/** Panels of the Adapt view, on a workspace that the lesson keeps for itself. */
export function LiveWorkspace({ domain: id, children }: Props) {
  const domain = domainById.read(id) ?? domains[0];
  const name = `Lesson: ${domain.name}`;
  const inSight = useShown();
  const [error, setError] = useState<string>();
  const start = () => {
    setError(undefined);
    openInTurn(domain, name).catch((cause) => setError(messageOf(cause)));
  };
  useEffect(() => void (inSight && start()), [inSight, name]);

  const session = open.value;
  if (!session || !isNamed(session.summary.value.title.name, name)) {
    return <Pending answer={{ busy: true, error, retry: start }} />;
  }
  return (
    <Working key={session} session={session}>
      {children(session)}
      <p class="note">
        These are the Adapt view’s own panels, on a workspace called “{name}”. Your other work is
        unchanged, under Adapt, Workspaces. {domain.credit}
      </p>
    </Working>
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
