export { applyOverlay } from "./apply.js";
export {
  actionLabel,
  hasReason,
  isCorrections,
  loadOverlay,
  loadOverlays,
  type Overlay,
  type OverlayAction,
  type OverlayInput,
  parseOverlay,
  targetOf,
} from "./overlay.js";
