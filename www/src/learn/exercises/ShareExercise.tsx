import { useMemo } from "preact/hooks";
import { Exercise, type Sentence } from "#wasm";
import { fileStem } from "../../adapt/storage/files";
import { ONE_FILE } from "../../engine/fetch";
import { messageOf } from "../../state/errors";
import { linkTo } from "../../state/route";
import { Callout } from "../../ui/Callout";
import { CopyField } from "../../ui/CopyField";
import { download } from "../../ui/download";
import { Icon } from "../../ui/Icon";
import { Segmented } from "../../ui/Segmented";
import { addressIn, place } from "../address";

/** Some mail and chat programs cut off a longer link. */
const SAFE_LENGTH = 2000;
const TASKS = [
  { value: "heads", label: "Heads only" },
  { value: "labels", label: "Heads and labels" },
] as const;

export interface Settings {
  title: string;
  labelsGiven: boolean;
  /** Whether the students get it without its answers. */
  withheld?: boolean;
}

interface Props {
  answers: Sentence[];
  settings: Settings;
  onChange: (changes: Partial<Settings>) => void;
}

/** An exercise's name and task, and its link and file. */
export function ShareExercise({ answers, settings, onChange }: Props) {
  const { title, labelsGiven, withheld } = settings;
  const made = useMemo(() => make(answers, settings), [answers, title, labelsGiven, withheld]);
  return (
    <>
      <div class="row">
        <input
          class="field"
          aria-label="Title of the exercise"
          placeholder="Title"
          maxLength={80}
          value={title}
          onInput={({ currentTarget }) => onChange({ title: currentTarget.value })}
        />
        <Segmented
          label="What the students choose"
          options={TASKS}
          value={labelsGiven ? "heads" : "labels"}
          onChange={(task) => onChange({ labelsGiven: task === "heads" })}
        />
        <label class="button quiet">
          <input
            type="checkbox"
            checked={withheld}
            onChange={() => onChange({ withheld: !withheld })}
          />
          Leave the answers out
        </label>
      </div>
      {typeof made === "string" ? <Callout kind="error">{made}</Callout> : <Ways {...made} />}
    </>
  );
}

function make(answers: Sentence[], { title, labelsGiven, withheld }: Settings) {
  try {
    const exercise = new Exercise(title, answers, labelsGiven);
    const blank = withheld ? exercise.withoutAnswers() : undefined;
    const made = {
      name: exercise.title(),
      code: (blank ?? exercise).toLink(),
      file: exercise.toFile(),
      blankFile: blank?.toFile(),
    };
    exercise.free();
    blank?.free();
    return made;
  } catch (error) {
    return messageOf(error);
  }
}

function Ways({ name, code, file, blankFile }: Exclude<ReturnType<typeof make>, string>) {
  const link = linkTo("learn", place({ exercise: code, model: undefined, projector: undefined }));
  return (
    <>
      {!ONE_FILE && <CopyField label="Link for your students" text={link} />}
      <div class="row">
        <button
          type="button"
          class="button"
          onClick={() => download(`${fileStem(name)}.conllu`, file, "text/plain")}
        >
          <Icon name="download" /> {blankFile ? "Save it with its answers" : "Save it as a file"}
        </button>
        {blankFile && (
          <button
            type="button"
            class="button"
            onClick={() =>
              download(`${fileStem(name)}-for-students.conllu`, blankFile, "text/plain")
            }
          >
            <Icon name="download" /> Save it for students
          </button>
        )}
        <a class="button" href={addressIn({ exercise: code })}>
          Try it as a student
        </a>
      </div>
      <p class="note">
        {blankFile
          ? "The link holds no answers, so students see no marks. Keep the file with the answers: it marks the work that you collect."
          : "The whole exercise travels with its answers, so it is for practice and not for exams. Keep the file: it scores the work that you collect."}{" "}
        {!ONE_FILE &&
          link.length > SAFE_LENGTH &&
          "This link is long, and some programs may cut it off."}
      </p>
    </>
  );
}
