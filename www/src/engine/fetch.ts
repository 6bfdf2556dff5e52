/** Whether this is the one-file page, which holds its files in `script` elements. */
export const ONE_FILE = import.meta.env.MODE === "one-file";

const inside = (path: string) => document.querySelector(`script[data-path="${CSS.escape(path)}"]`);

/** Whether the page can get one of the site's files. */
export const hasFile = (path: string): boolean => !ONE_FILE || inside(path) !== null;

function addressOf(path: string): string {
  if (!ONE_FILE || path.startsWith("data:")) return new URL(path, document.baseURI).href;
  const content = inside(path)?.textContent;
  if (!content) throw new Error(`The one-file page lacks ${path}. Use the full site for this.`);
  return `data:;base64,${content}`;
}

/** Downloads one of the site's own files. `onProgress` hears the share done, from 0 to 1. */
export async function fetchBytes(
  path: string,
  onProgress?: (share: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const name = path.split("/").at(-1);
  const lost = (): never => {
    throw new Error(`Could not download ${name}. Check your connection.`);
  };
  const response = await fetch(addressOf(path)).catch(lost);
  if (!response.ok || !response.body) {
    throw new Error(`Could not download ${name}: the server answered ${response.status}.`);
  }

  const total = Number(response.headers.get("content-length"));
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      received += chunk.length;
      if (total > 0) onProgress?.(Math.min(1, received / total));
      output.enqueue(chunk);
    },
  });
  return new Uint8Array(
    await new Response(response.body.pipeThrough(counter)).arrayBuffer().catch(lost),
  );
}
