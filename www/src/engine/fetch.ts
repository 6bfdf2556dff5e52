/** Downloads one of the site's own files. `onProgress` hears the share done, from 0 to 1. */
export async function fetchBytes(
  path: string,
  onProgress?: (share: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const name = path.split("/").at(-1);
  const lost = (): never => {
    throw new Error(`Could not download ${name}. Check your connection.`);
  };
  const response = await fetch(new URL(path, document.baseURI)).catch(lost);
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
