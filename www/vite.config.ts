import { defineConfig } from "vite";
import { compressWasm } from "./build/compress.ts";
import { offline } from "./build/offline.ts";
import { oneFile } from "./build/one-file.ts";
import { securityPolicy } from "./build/policy.ts";
import { siteData } from "./build/site-data.ts";

// `--mode one-file` builds the page that runs from disk, in place of the site.
export default defineConfig(({ mode }) => {
  const folded = mode === "one-file";
  return {
    // Relative addresses, so that the site works from any sub-folder.
    base: "./",
    appType: "mpa",
    plugins: [siteData(), securityPolicy(), compressWasm(), folded ? oneFile() : offline()],
    build: {
      outDir: folded ? "../target/one-file" : "../dist",
      emptyOutDir: true,
      license: { fileName: "licenses/scripts.md" },
      ...(folded && {
        assetsInlineLimit: () => true,
        chunkSizeWarningLimit: Infinity,
        cssCodeSplit: false,
        modulePreload: false,
        rolldownOptions: { output: { codeSplitting: false } },
      }),
    },
    preview: { host: "127.0.0.1", port: Number(process.env.REGRAFT_PORT ?? 4173) },
  };
});
