export { type ClockOptions, SimulatedClock, type TimeMode } from "./kit/clock.js";
