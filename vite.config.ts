import { defineConfig } from "vite";
import { siteData } from "./scripts/site-data.ts";

export default defineConfig({
  root: "www",
  // Relative addresses, so that the site works from any sub-folder.
  base: "./",
  appType: "mpa",
  plugins: [siteData()],
  worker: { format: "es" },
  build: {
    outDir: "../dist",
    emptyOutDir: true,
    license: { fileName: "licenses/scripts.md" },
  },
  preview: { host: "127.0.0.1", port: Number(process.env.REGRAFT_PORT ?? 4173) },
});
