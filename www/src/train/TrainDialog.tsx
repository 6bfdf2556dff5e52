import { attempt } from "../state/attempt";
import { Dialog } from "../ui/Dialog";
import { DropZone } from "../ui/DropZone";
import { trainModel } from "./train";

/** Asks for the treebank of a new model. */
export function TrainDialog({ open, onClose }: { open: boolean; onClose: () => void }) {
  function train(files: File[]) {
    onClose();
    attempt(() => trainModel(files));
  }
  return (
    <Dialog title="Train a model for any language" open={open} onClose={onClose}>
      <DropZone action="Choose a treebank" onFiles={train}>
        Drop a CoNLL-U file with tags and trees here, such as a <i>train</i> file of Universal
        Dependencies.
      </DropZone>
      <p class="note">
        A thousand sentences take under a minute on a laptop, and ten thousand several minutes and
        about a gigabyte of memory. This browser keeps the last model that you trained or loaded.
      </p>
    </Dialog>
  );
}
