import { createHash } from "node:crypto";
import type { Plugin } from "vite";

/** The data that the main job and the lessons need. */
const INSIDE =
  /^(models\/(en_neural\.(regraft|counts)|en_ewt_transition\.regraft|en_ewt\.(regraft|counts|profile))|domains\/.*\.(conllu|txt))$/;

const hashOf = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** Folds the script, the styles, the data and the licences into `index.html`. */
export function oneFile(): Plugin {
  return {
    name: "one-file",
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const page = bundle["index.html"];
        if (page?.type !== "asset") throw new Error("the build has no page");
        const files = Object.values(bundle).map((file) => ({
          path: file.fileName,
          content: Buffer.from(file.type === "chunk" ? file.code : file.source),
        }));
        const textOf = (pattern: RegExp) =>
          files
            .flatMap(({ path, content }) => (pattern.test(path) ? String(content) : []))
            .join("\n");

        // Inside a script element, these would end it or hide its end.
        const script = textOf(/\.js$/).replace(/<(?=\/script|!--)/gi, "\\x3c");
        const style = textOf(/\.css$/);
        const data = files
          .filter(({ path }) => INSIDE.test(path))
          .map(
            ({ path, content }) =>
              `<script type="text/plain" data-path="${path}">${content.toString("base64")}</script>`,
          );
        const licences = textOf(
          /^licenses\/|^models\/en_(neural|ewt|ewt_transition)\.md$/,
        ).replaceAll("--", "- -");
        const folded = [
          `<style>${style}</style>`,
          ...data,
          `<script type="module">${script}</script>`,
          `<!--\n${licences}\n-->`,
        ];
        page.source = String(page.source)
          .replace(/\s*<(script|link rel="(stylesheet|modulepreload)")[^>]*>(<\/script>)?/g, "")
          .replace(/[^"]*\.svg(?=")/, `data:image/svg+xml;base64,${btoa(textOf(/\.svg$/))}`)
          .replace("script-src 'self'", `script-src ${hashOf(script)}`)
          .replace("style-src 'self'", `style-src ${hashOf(style)}`)
          .replace(/'self'( data:)?/g, "data:")
          .replace("</body>", () => `${folded.join("\n")}\n</body>`);
        for (const { path } of files) if (path !== "index.html") delete bundle[path];
      },
    },
  };
}
