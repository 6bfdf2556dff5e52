import { dismiss, type Notice, notices } from "../state/notices";
import { Callout } from "../ui/Callout";
import { Icon } from "../ui/Icon";

export function Toasts() {
  return (
    <aside class="toasts" aria-label="Messages" aria-live="polite">
      {notices.value.map((notice) => (
        <Callout key={notice.text} kind={notice.kind} actions={<Actions notice={notice} />}>
          {notice.text}
        </Callout>
      ))}
    </aside>
  );
}

function Actions({ notice }: { notice: Notice }) {
  function act() {
    dismiss(notice);
    notice.action?.run();
  }
  return (
    <>
      {notice.action && (
        <button type="button" class="button small" onClick={act}>
          {notice.action.label}
        </button>
      )}
      <button
        type="button"
        class="button quiet small"
        aria-label="Dismiss"
        onClick={() => dismiss(notice)}
      >
        <Icon name="close" />
      </button>
    </>
  );
}
