export { type Capture, type CaptureTarget, isSkipped, isStatus, type SkippedCapture } from "./capture.js";
export { readCaptures } from "./captures/read.js";
export { type Learned, type LearnOptions, learn } from "./learn.js";
