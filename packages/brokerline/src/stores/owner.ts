import { randomBytes } from "node:crypto";
import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { digest } from "../core/digest.js";
import { hasCode } from "./errors.js";

const OWNER = /^([0-9a-f]{16})-([1-9]\d*)-(\d+)-[0-9a-f]{12}$/;

let self: { readonly machine: string; readonly started: string } | undefined;

function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return "";
  }
}

/** Linux tells when a process started, which exposes a reused id, and whether it is only waiting to be reaped. */
function processFacts(pid: number): { state: string | undefined; started: string | undefined } {
  const stat = orEmpty(() => readFileSync(`/proc/${pid}/stat`, "latin1"));
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return { state: fields[0], started: fields[19] };
}

/** Process ids can be compared only within one boot of one host, and one container. */
function thisProcess(): NonNullable<typeof self> {
  if (self) return self;
  const boot = orEmpty(() => readFileSync("/proc/sys/kernel/random/boot_id", "latin1"));
  const container = orEmpty(() => readlinkSync("/proc/self/ns/pid"));
  self = {
    machine: digest([hostname(), boot, container].join(), 16),
    started: processFacts(process.pid).started ?? "0",
  };
  return self;
}

/** A name for one holder of a lock. It is never used twice, and tells others which process to look for. */
export function newOwner(): string {
  const { machine, started } = thisProcess();
  return [machine, process.pid, started, randomBytes(6).toString("hex")].join("-");
}

export function fateOf(owner: string): "alive" | "dead" | "unknown" {
  const [, machine, pid, started] = OWNER.exec(owner) ?? [];
  if (machine !== thisProcess().machine) return "unknown";
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if (hasCode(error, "ESRCH")) return "dead";
  }
  const facts = processFacts(Number(pid));
  if (facts.started === undefined || started === "0") return "alive";
  return facts.state === "Z" || facts.started !== started ? "dead" : "alive";
}
