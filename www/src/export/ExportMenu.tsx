import { type Exported, exportSentences, type Format, type Sentence } from "#wasm";
import { messageOf } from "../state/errors";
import { notify } from "../state/notices";
import { download } from "../ui/download";
import { Menu, type MenuItem } from "../ui/Menu";
import { svgToPng } from "./picture";

const DATA = [
  { format: "conllu", label: "CoNLL-U", hint: "The Universal Dependencies format" },
  { format: "conllx", label: "CoNLL-X", hint: "For older tools" },
  { format: "json", label: "JSON", hint: "For your own programs" },
] as const;

const PICTURES = [
  { format: "svg", label: "SVG", hint: "A picture that scales to any size" },
  { format: "svg", label: "PNG", hint: "A picture for slides and documents", painted: true },
  { format: "tikz", label: "TikZ", hint: "For LaTeX, with tikz-dependency" },
] as const;

/** Writes a file. It gives nothing if the user has cancelled. */
type Write = (format: Format) => Exported | undefined | Promise<Exported | undefined>;

type Props = {
  /** The stem of the file's name. */
  name: string;
  label?: string;
  /** What the data holds, if that needs saying. It stands under the first format. */
  holds?: string;
  /** The tree to offer as a picture. */
  picture?: Sentence;
  extra?: readonly MenuItem[];
} & ({ sentences: () => Sentence[] } | { write: Write });

/** Offers sentences as a file in every format. */
export function ExportMenu({
  name,
  label = "Export",
  holds,
  picture,
  extra = [],
  ...source
}: Props) {
  const writeData: Write =
    "write" in source ? source.write : (format) => exportSentences(source.sentences(), format);

  const item = (
    kind: { format: Format; label: string; hint: string; painted?: boolean },
    write: Write,
  ) => ({
    label: kind.label,
    hint: kind.hint,
    async run() {
      try {
        const file = await write(kind.format);
        if (file && kind.painted) download(`${name}.png`, await svgToPng(file.text), "image/png");
        else if (file) download(`${name}.${file.extension}`, file.text, file.mediaType);
      } catch (error) {
        notify({ kind: "error", text: `The ${kind.label} file was not made. ${messageOf(error)}` });
      }
    },
  });

  const items = [
    ...DATA.map((kind) =>
      item(holds && kind.format === "conllu" ? { ...kind, hint: holds } : kind, writeData),
    ),
    ...(picture
      ? PICTURES.map((kind) => item(kind, (format) => exportSentences([picture], format)))
      : []),
    ...extra,
  ];
  return <Menu label={label} icon="download" items={items} />;
}
