export { applyOverlay } from "./apply.js";
export { loadOverlay, type Overlay, type OverlayAction, parseOverlay, targetOf } from "./overlay.js";
