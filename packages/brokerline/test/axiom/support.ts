import { axiom } from "brokerline/axiom";
import { start } from "../support/broker.js";

export const startAxiom = (sim = {}, client = {}) => start("axiom", axiom, { sim, client });

/** Takes the means of a password log-in out of `sim.options`. */
export const NO_PASSWORD = { passwordHash: undefined, otp: undefined };

export const callsTo = (sim, path) => sim.requests.filter((request) => request.path === path);

export const failureOf = (call) =>
  call.then(
    () => Promise.reject(new Error("The call succeeded")),
    (error) => error,
  );
