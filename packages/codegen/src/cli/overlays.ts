import { loadOverlay, type Overlay } from "../overlay/index.js";

/** Several overlay files as one, whose actions run in the order of the files. */
export async function loadOverlays(files: readonly string[]): Promise<Overlay | undefined> {
  const overlays = await Promise.all(files.map((file) => loadOverlay(file)));
  return overlays[0] && { ...overlays[0], actions: overlays.flatMap((overlay) => overlay.actions) };
}
