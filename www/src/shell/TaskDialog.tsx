import { task } from "../state/task";
import { Dialog } from "../ui/Dialog";

/** The progress of a long job. Closing it cancels the job. */
export function TaskDialog() {
  const job = task.value;
  if (!job) return null;
  return (
    <Dialog title={job.title} open onClose={job.cancel}>
      <progress class="task-progress" value={job.share} aria-label={job.title} />
      <div class="row spread">
        <p class="muted">{job.detail}</p>
        <button type="button" class="button" onClick={job.cancel}>
          Cancel
        </button>
      </div>
    </Dialog>
  );
}
